package org.pifit.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pifit.base.InputException;
import org.pifit.base.Rows;
import org.pifit.correlation.Model;
import org.pifit.data.Dataset;
import org.pifit.data.Proposals;
import org.pifit.fluid.ShippedTables;
import org.pifit.prediction.TestMatrix;
import org.pifit.units.Vocabulary;

/**
 * How a table was understood, and which correlations it allows.
 *
 * @param ranges the least and the greatest value of each known quantity, in SI
 * @param faults what must be settled before a column can be used
 * @param unknownFluids why each such name in the column of fluids is refused
 * @param proposals values for --column, if no correlation can be compared as the columns are named
 */
public record Inspection(
        Dataset data,
        Map<String, double[]> ranges,
        List<InputException> faults,
        Map<String, InputException> unknownFluids,
        List<String> proposals,
        List<Suitability> models) {
    /** What a model could do with the table. */
    public record Suitability(String id, String predicts, boolean measured, List<String> lacks) {}

    public static Inspection of(TestMatrix tests, List<Model> catalogue) {
        Dataset data = tests.data();
        Map<String, double[]> ranges = new LinkedHashMap<>();
        List<InputException> faults = new ArrayList<>();
        Vocabulary.all().stream()
                .filter(known -> data.has(known.name()))
                .forEach(quantity ->
                        attempt(faults, () -> ranges.put(quantity.name(), Rows.span(data.values(quantity)))));
        attempt(faults, () -> tests.conditions(false).fluid(0));
        List<Suitability> models = catalogue.stream()
                .map(tests::bind)
                .map(binding -> new Suitability(
                        binding.model().id(), binding.target().name(), binding.isMeasured(), binding.lacking()))
                .toList();
        List<String> proposals = models.stream().anyMatch(model -> model.measured && model.lacks.isEmpty())
                ? List.of()
                : Proposals.of(
                        data.sheets().get(0),
                        name -> ShippedTables.canonical(name).isPresent());
        return new Inspection(data, ranges, faults, tests.conditions(false).unknownFluids(), proposals, models);
    }

    private static void attempt(List<InputException> faults, Runnable reading) {
        try {
            reading.run();
        } catch (InputException e) {
            faults.add(e);
        }
    }
}
