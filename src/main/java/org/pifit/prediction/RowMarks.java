package org.pifit.prediction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pifit.base.Rows;
import org.pifit.data.Dataset;
import org.pifit.data.Labels;
import org.pifit.derive.Conditions;
import org.pifit.fluid.Fluids;
import org.pifit.units.Vocabulary;

/** Recognises rows by their numbers, whatever their file is called and wherever they stand in it. */
public final class RowMarks {
    /** A saved model keeps the lowest marks, which are a random sample of its rows. */
    private static final int KEPT = 200;

    /** The last bits of a number that a mark ignores, which leaves about four digits. Saved files rest on this. */
    private static final int IGNORED_BITS = 40;

    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private RowMarks() {}

    /** Marks each of the table's rows by its fluid, its source and the inputs of some models, but not by its measurement. */
    public static long[] ofConditions(List<Prediction> models) {
        Dataset data = models.get(0).data();
        long[] marks = new long[data.size()];
        Map<String, double[]> inputs = new TreeMap<>();
        models.forEach(model -> model.inputs()
                .forEach(input -> inputs.putIfAbsent(input.quantity().name(), input.si())));
        inputs.values()
                .forEach(column ->
                        Arrays.setAll(marks, row -> mixed(marks[row], Float.floatToIntBits((float) column[row]))));
        for (String name : List.of(Vocabulary.FLUID, data.sourceColumn())) {
            if (data.has(name)) {
                Labels labels = data.labels(name);
                int[] hashes = labels.names().stream()
                        .mapToInt(label -> Fluids.key(label).hashCode())
                        .toArray();
                Arrays.setAll(marks, row -> mixed(marks[row], hashes[labels.codes()[row]]));
            }
        }
        return marks;
    }

    /** Stirs a value into a mark. */
    public static long mixed(long mark, long value) {
        long stirred = (mark + value + 1) * GOLDEN;
        stirred = (stirred ^ (stirred >>> 29)) * GOLDEN;
        return stirred ^ (stirred >>> 32);
    }

    /** Gives the marks for a model fitted to these rows, with those of the rows that its start was fitted to. */
    public static List<Integer> of(Prediction fitted, int[] rows) {
        int[] marks = coarse(fitted, rows);
        Arrays.sort(marks);
        return Stream.concat(
                        Arrays.stream(marks).limit(10 * KEPT).boxed().distinct().limit(KEPT),
                        fitted.model().correlation().fitting().stream().flatMap(fit -> fit.data().rows().stream()))
                .distinct()
                .toList();
    }

    /** Tells about how many of the table's rows a saved model was fitted to. A file without marks knows only whole files. */
    public static int shared(Prediction prediction) {
        return prediction
                .model()
                .correlation()
                .fitting()
                .map(fit -> {
                    int[] rows = prediction.pairedRows();
                    Dataset data = prediction.data();
                    if (fit.data().rows().isEmpty()) {
                        return Rows.where(
                                        rows,
                                        row -> !data.sheets()
                                                        .get(data.sheetOf(row))
                                                        .sha256()
                                                        .isEmpty()
                                                && fit.data()
                                                        .sha256()
                                                        .contains(data.sheets()
                                                                .get(data.sheetOf(row))
                                                                .sha256()))
                                .length;
                    }
                    Set<Integer> saved = Set.copyOf(fit.data().rows());
                    long found = Arrays.stream(coarse(prediction, rows))
                            .filter(saved::contains)
                            .distinct()
                            .count();
                    return (int) Math.min(
                            rows.length,
                            Math.round(found * Math.max(1, fit.deviations().n() / saved.size())));
                })
                .orElse(0);
    }

    /** Lists those of the rows that repeat an earlier one in every input and in the measurement. */
    public static int[] repeats(Prediction prediction, int[] rows) {
        long[] marks = marks(prediction, rows, prediction.inputs().stream(), 8);
        long[] seen = new long[4 * Integer.highestOneBit(rows.length + 1)];
        return Arrays.stream(Rows.where(rows.length, i -> {
                    int slot = (int) (marks[i] >>> 33) % seen.length;
                    while (seen[slot] != 0 && seen[slot] != marks[i]) {
                        slot = (slot + 1) % seen.length;
                    }
                    boolean repeated = seen[slot] != 0;
                    seen[slot] = marks[i];
                    return repeated;
                }))
                .map(i -> rows[i])
                .toArray();
    }

    /** Leaves out the properties, which a later release may correct. */
    private static int[] coarse(Prediction prediction, int[] rows) {
        return Arrays.stream(marks(
                        prediction,
                        rows,
                        prediction.inputs().stream()
                                .filter(input ->
                                        !Conditions.isProperty(input.quantity().name())),
                        IGNORED_BITS))
                .mapToInt(mark -> (int) (mark >>> 33))
                .toArray();
    }

    private static long[] marks(Prediction prediction, int[] rows, Stream<Intermediate> inputs, int ignored) {
        long[] marks = new long[rows.length];
        Stream.concat(
                        inputs.sorted(Comparator.comparing(
                                        input -> input.quantity().name()))
                                .map(Intermediate::si),
                        Stream.of(prediction.measured()))
                .forEachOrdered(column -> Arrays.setAll(marks, i -> {
                    long rounded = (Double.doubleToLongBits(column[rows[i]]) + (1L << (ignored - 1))) >>> ignored;
                    return (Long.rotateLeft(marks[i], 29) + rounded + 1) * GOLDEN;
                }));
        return marks;
    }
}
