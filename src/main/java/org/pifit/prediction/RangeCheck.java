package org.pifit.prediction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pifit.base.Rows;
import org.pifit.correlation.Limit;
import org.pifit.correlation.Model;
import org.pifit.data.Dataset;
import org.pifit.data.Labels;
import org.pifit.data.RowSet;
import org.pifit.fluid.Fluids;
import org.pifit.units.Vocabulary;

/**
 * Which predicted rows lie outside what a correlation was made for.
 *
 * @param stated whether the file states any range that the data allow to be checked
 * @param reach how far each row lies outside: the root of the summed squares of {@link Limit#reach}
 * @param newFluid the rows whose fluid the correlation was not made for
 */
public record RangeCheck(boolean stated, BitSet outside, double[] reach, BitSet newFluid, List<ModelCaution> cautions) {
    private static final double LARGE_DROP = 0.2;

    static RangeCheck of(Prediction prediction) {
        Model model = prediction.model();
        Binding binding = prediction.binding();
        Dataset data = prediction.data();
        int[] rows = prediction.predictedRows();
        BitSet outside = new BitSet();
        BitSet newFluid = new BitSet();
        double[] reach = new double[data.size()];
        List<ModelCaution.Breach> breaches = new ArrayList<>();
        boolean stated = false;
        for (Limit limit : model.range()) {
            Optional<double[]> values =
                    binding.column(model.term(limit.quantity().name()).node());
            stated |= values.isPresent();
            int[] beyond = values.map(column -> Rows.where(rows, row -> limit.excludes(column[row])))
                    .orElse(new int[0]);
            for (int row : beyond) {
                outside.set(row);
                reach[row] = Math.hypot(reach[row], limit.reach(values.orElseThrow()[row]));
            }
            if (beyond.length > 0) {
                breaches.add(new ModelCaution.Breach(limit, new RowSet(data, beyond)));
            }
        }
        List<ModelCaution> notes = new ArrayList<>();
        if (!outside.isEmpty()) {
            notes.add(new ModelCaution.Extrapolated(model.id(), outside.cardinality(), rows.length, breaches));
        }
        if (!model.correlation().fluids().isEmpty() && data.has(Vocabulary.FLUID)) {
            Set<String> own =
                    model.correlation().fluids().stream().map(Fluids::key).collect(Collectors.toSet());
            List<String> others = binding.conditions().fluidsOn(rows).stream()
                    .filter(name -> !name.isEmpty() && !own.contains(Fluids.key(name)))
                    .toList();
            if (!others.isEmpty()) {
                Labels labels = data.labels(Vocabulary.FLUID);
                List<Boolean> strange = labels.names().stream()
                        .map(name -> !name.isEmpty() && !own.contains(Fluids.key(name)))
                        .toList();
                Arrays.stream(rows)
                        .filter(row -> strange.get(labels.codes()[row]))
                        .forEach(newFluid::set);
                notes.add(new ModelCaution.OtherFluids(
                        model.id(), model.correlation().fluids(), others));
            }
        }
        notes.addAll(Apparatus.cautions(prediction, newFluid));
        Apparatus.wallOnOtherSide(prediction).ifPresent(wrong -> {
            Arrays.stream(wrong.rows().rows()).forEach(outside::set);
            notes.add(wrong);
        });
        model.uses().keySet().stream()
                .sorted()
                .filter(slot -> model.isForTubes(slot) && !binding.isAlongTube())
                .forEach(slot -> notes.add(new ModelCaution.IdleSlot(model.id(), slot)));
        if (binding.isTotal()) {
            binding.column(model.term("p_sat").node())
                    .map(pressure -> Rows.where(rows, row -> prediction.predicted()[row] > LARGE_DROP * pressure[row]))
                    .filter(large -> large.length > 0)
                    .ifPresent(large -> notes.add(new ModelCaution.LargeDrop(model.id(), new RowSet(data, large))));
        }
        for (Model.Check check : model.assumptions()) {
            int[] against = binding.column(check.node())
                    .map(holds -> Rows.where(rows, row -> holds[row] == 0))
                    .orElse(new int[0]);
            Arrays.stream(against).forEach(outside::set);
            if (against.length > 0) {
                notes.add(new ModelCaution.AssumptionFails(model.id(), check, new RowSet(data, against)));
            }
        }
        return new RangeCheck(stated, outside, reach, newFluid, notes);
    }
}
