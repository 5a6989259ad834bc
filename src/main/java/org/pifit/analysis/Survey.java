package org.pifit.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifit.base.InputException;
import org.pifit.base.Rows;
import org.pifit.data.Dataset;
import org.pifit.data.Labels;
import org.pifit.derive.Conditions;
import org.pifit.fluid.Fluids;
import org.pifit.prediction.Intermediate;
import org.pifit.prediction.Prediction;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/**
 * What each source of a database holds.
 *
 * @param by the column that names the sources
 */
public record Survey(String by, List<Quantity> quantities, List<Source> sources) {

    private static final List<String> STATES = List.of("T_sat", "p_sat", "T_cond", "p_in", "T", "p");

    /** One source, with the least and the greatest value of each quantity. The last of several is all of them, and has no name. */
    public record Source(String name, List<String> fluids, List<double[]> ranges, int n) {}

    /** Gives what an experimenter sets: the model's inputs but for properties, and the state as the table has it. */
    static List<Intermediate> conditions(Prediction prediction) {
        Dataset data = prediction.data();
        Map<String, Intermediate> conditions = new LinkedHashMap<>();
        prediction.inputs().stream()
                .filter(input -> !Conditions.isProperty(input.quantity().name())
                        && !STATES.contains(input.quantity().name()))
                .forEach(input -> conditions.put(input.quantity().name(), input));
        for (String name : Stream.concat(
                        Stream.of("q"), STATES.stream().filter(data::has).limit(1))
                .filter(data::has)
                .toList()) {
            try {
                conditions.putIfAbsent(name, new Intermediate(Vocabulary.get(name), data.values(Vocabulary.get(name))));
            } catch (InputException unreadable) {
                // The model does not need the column, so its fault must not stop the report.
            }
        }
        List<Quantity> order = List.copyOf(Vocabulary.all());
        return conditions.values().stream()
                .sorted(Comparator.comparingInt(
                        condition -> Math.floorMod(order.indexOf(condition.quantity()), order.size() + 1)))
                .toList();
    }

    public static Survey of(Prediction prediction) {
        Dataset data = prediction.data();
        String by = Stream.of(data.sourceColumn(), "sheet")
                .filter(data::has)
                .findFirst()
                .orElse(data.sheets().size() == 1 && data.has(Vocabulary.FLUID) ? Vocabulary.FLUID : Dataset.SOURCE);
        List<Intermediate> columns = new ArrayList<>(conditions(prediction));
        if (prediction.isMeasured()) {
            columns.add(new Intermediate(prediction.target(), prediction.measured()));
        }
        BiFunction<String, int[], Source> source = (name, rows) -> new Source(
                name,
                prediction.binding().conditions().fluidsOn(rows).stream()
                        .filter(fluid -> !fluid.isEmpty())
                        .toList(),
                columns.stream()
                        .map(column -> Rows.span(Rows.pick(column.si(), rows)))
                        .toList(),
                rows.length);
        Labels labels = by.equals(Vocabulary.FLUID) ? data.labels(by).merged(Fluids::key) : data.labels(by);
        int[][] members = labels.members();
        List<Source> sources = new ArrayList<>(IntStream.range(0, members.length)
                .mapToObj(i -> source.apply(labels.names().get(i), members[i]))
                .toList());
        if (sources.size() > 1) {
            sources.add(new Source(
                    "",
                    sources.stream()
                            .flatMap(one -> one.fluids.stream())
                            .distinct()
                            .toList(),
                    IntStream.range(0, columns.size())
                            .mapToObj(c -> Rows.span(sources.stream()
                                    .flatMapToDouble(one -> Arrays.stream(one.ranges.get(c)))
                                    .toArray()))
                            .toList(),
                    data.size()));
        }
        return new Survey(by, columns.stream().map(Intermediate::quantity).toList(), sources);
    }
}
