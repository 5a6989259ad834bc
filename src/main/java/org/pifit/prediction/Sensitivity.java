package org.pifit.prediction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifit.base.Rows;
import org.pifit.correlation.Model;
import org.pifit.data.RowSet;
import org.pifit.derive.Conditions;
import org.pifit.derive.Disturbance;
import org.pifit.fluid.PropertySource;
import org.pifit.units.Vocabulary;

/** Runs a model again with each approximate property raised by its measured error. */
final class Sensitivity {
    private static final int SAMPLE = 300;

    private Sensitivity() {}

    static List<ModelCaution> of(Prediction prediction) {
        Map<List<Object>, List<PropertySource>> approximate = new LinkedHashMap<>();
        prediction.sources().stream()
                .filter(source -> source.origin().isApproximate())
                .forEach(source -> approximate
                        .computeIfAbsent(
                                List.of(source.property(), source.origin().kind()), any -> new ArrayList<>())
                        .add(source));
        int[] sample = approximate.isEmpty() ? new int[0] : sample(prediction);
        return approximate.values().stream()
                .map(alike -> of(prediction, sample, alike))
                .toList();
    }

    private static ModelCaution of(Prediction prediction, int[] sample, List<PropertySource> alike) {
        Conditions conditions = prediction.binding().conditions();
        String property = alike.get(0).property();
        List<String> fluids =
                alike.stream().map(PropertySource::fluid).distinct().toList();
        int[] rows = Rows.where(
                sample,
                row -> Optional.ofNullable(conditions.fluid(row))
                        .map(fluid -> fluids.contains(fluid.name()))
                        .orElse(true));
        double[] shifts = shifts(prediction, rows, () -> conditions.raised(rows, property));
        double[] sorted =
                Arrays.stream(shifts).filter(Double::isFinite).sorted().toArray();
        double shift = sorted.length == 0 ? 0 : sorted[sorted.length - 1];
        double typical = sorted.length == 0 ? 0 : sorted[sorted.length / 2];
        Optional<RowSet> jump = IntStream.range(0, rows.length)
                .filter(i -> shifts[i] == shift && shift > Math.max(1, 3 * typical))
                .limit(1)
                .mapToObj(i -> new int[] {rows[i]})
                .filter(row -> !Arrays.equals(
                        branches(prediction, row, Disturbance.NONE),
                        branches(prediction, row, Disturbance.byError(property))))
                .findFirst()
                .map(row -> new RowSet(prediction.data(), row));
        return new ModelCaution.ApproximateProperty(
                prediction.model().id(),
                property,
                fluids,
                alike.get(0).origin().kind(),
                alike.stream()
                        .mapToDouble(source -> source.origin().error())
                        .max()
                        .orElseThrow(),
                shift,
                typical,
                jump);
    }

    /** Tells which way each of the model's conditions goes in one row. A solver's are not known. */
    private static double[] branches(Prediction prediction, int[] row, Disturbance disturbance) {
        Model model = prediction.model();
        Binding binding =
                prediction.binding().on(prediction.binding().conditions().disturbed(row, disturbance));
        return model.correlation().needsSolver()
                ? new double[0]
                : Stream.of(binding.points().evaluate(model.graph().switches(model.output())))
                        .mapToDouble(holds -> holds[0])
                        .toArray();
    }

    /** Gives the greatest change of these rows' predictions, in per cent. */
    static double shift(Prediction prediction, int[] rows, Disturbance disturbance) {
        return Arrays.stream(shifts(
                        prediction,
                        rows,
                        () -> prediction.binding().conditions().disturbed(rows, disturbance)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private static double[] shifts(Prediction prediction, int[] rows, Supplier<Conditions> disturbed) {
        double[] moved = rows.length == 0
                ? new double[0]
                : prediction.binding().on(disturbed.get()).predict().predicted();
        return IntStream.range(0, rows.length)
                .mapToDouble(i -> 100 * Math.abs(moved[i] / prediction.predicted()[rows[i]] - 1))
                .toArray();
    }

    /** Takes rows of every fluid, however few it has. */
    static int[] sample(Prediction prediction) {
        double[] predicted = prediction.predicted();
        return Stream.of(prediction.data().labels(Vocabulary.FLUID).members())
                .map(rows -> Rows.where(rows, row -> !Double.isNaN(predicted[row])))
                .flatMapToInt(rows -> IntStream.iterate(0, i -> i < rows.length, i -> i + 1 + rows.length / SAMPLE)
                        .map(i -> rows[i]))
                .sorted()
                .toArray();
    }
}
