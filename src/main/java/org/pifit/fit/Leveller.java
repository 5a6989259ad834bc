package org.pifit.fit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pifit.base.Rows;
import org.pifit.correlation.Levels;
import org.pifit.correlation.Residual;
import org.pifit.correlation.Uncertainty;

/** Finds the levels of fluids and sources that a shape leaves. Arrays are by the table's rows. */
record Leveller(Strata strata, double[] measured, double[] weights) {
    /** How far a fluid's own shape may part from the common one where one test is all that shows it. It was set on ORNL's compressor. */
    private static final double OWN_SHAPE = 0.035;

    Offsets.Means means(double[] shape, IntPredicate training) {
        double[] residuals = new double[shape.length];
        Arrays.setAll(residuals, row -> training.test(row) ? Math.log(shape[row] / measured[row]) : Double.NaN);
        return Offsets.Means.of(strata, residuals, weights);
    }

    Levels levels(double[] shape, Refit.Way way, IntPredicate training) {
        if (strata.count() == 1) {
            return Levels.NONE;
        }
        Offsets.Means means = means(shape, training);
        return Offsets.of(strata, means, way != Refit.Way.UNCHANGED).levels(means);
    }

    /** Gives the shape times each fluid's level. A source's level is left out, since a prediction is for no one rig. */
    double[] apply(double[] shape, Refit.Way way, IntPredicate training) {
        if (strata.fluids().names().size() == 1) {
            return shape;
        }
        Levels levels = levels(shape, way, training);
        double[] factors = IntStream.range(0, strata.count())
                .mapToDouble(own ->
                        Math.exp(levels.fluids().getOrDefault(strata.fluids().get(own), 0.0)))
                .toArray();
        double[] levelled = new double[shape.length];
        Arrays.setAll(levelled, row -> shape[row] * factors[strata.codes()[row]]);
        return levelled;
    }

    /**
     * Gives what a saved model needs for its intervals, where its fluids or sources have levels or its coefficients no covariance.
     *
     * @param paid the number of coefficients that the data have set
     */
    Uncertainty uncertainty(double[] shape, Residual residual, Levels levels, double paid) {
        int[] rows = Rows.where(shape.length, row -> Double.isFinite(residual.of(shape[row], measured[row])));
        double[] ones = Arrays.stream(strata.codes())
                .mapToDouble(own -> Math.sqrt(strata.worth()[own]))
                .toArray();
        double count =
                Arrays.stream(rows).mapToDouble(row -> ones[row] * ones[row]).sum();
        double squares = Arrays.stream(rows)
                .mapToDouble(row -> {
                    int own = strata.codes()[row];
                    double level = levels.fluids().getOrDefault(strata.fluids().get(own), 0.0)
                            + levels.sources().getOrDefault(strata.sources().get(own), 0.0);
                    return Math.pow(ones[row] * residual.of(shape[row] * Math.exp(level), measured[row]), 2);
                })
                .sum();
        double freedom = Math.max(1, count - paid - (strata.count() - 1));
        return new Uncertainty(
                residual,
                Math.sqrt(squares / freedom * (1 + paid / count)),
                freedom,
                List.of(),
                new double[0][],
                List.of(),
                withShape(levels, rows));
    }

    private Levels withShape(Levels levels, int[] rows) {
        Map<String, Double> errors = new LinkedHashMap<>(levels.errors());
        errors.replaceAll((fluid, error) -> Math.hypot(
                error,
                OWN_SHAPE
                        / Math.sqrt(Math.max(
                                1,
                                Rows.where(
                                                rows,
                                                row -> strata.fluids()
                                                        .get(strata.codes()[row])
                                                        .equals(fluid))
                                        .length))));
        return new Levels(levels.fluids(), errors, levels.sources(), levels.betweenFluids(), levels.betweenSources());
    }
}
