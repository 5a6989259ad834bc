package org.pifit.prediction;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pifit.correlation.Predictor;

/** A predictor whose overall factor multiplies the result of a sum along a tube or of a solver, and not the equation inside. */
record OuterFactor(Predictor inner, int factor, int[] free) implements Predictor {
    /**
     * Wraps one.
     *
     * @param factor its place among the model's coefficients
     * @param inner makes the predictor of the equation, for given free coefficients
     */
    static Predictor of(int factor, int[] free, Function<int[], Predictor> inner) {
        // Beside free coefficients the others count as fixed, so the factor must be free to be set to 1.
        int[] moving = free.length == 0
                ? free
                : IntStream.concat(Arrays.stream(free), IntStream.of(factor))
                        .distinct()
                        .toArray();
        return new OuterFactor(inner.apply(moving), factor, free);
    }

    @Override
    public int size() {
        return inner.size();
    }

    @Override
    public Worker worker() {
        Worker worker = inner.worker();
        return (from, count, coefficients) -> {
            double[] unscaled = coefficients.clone();
            unscaled[factor] = 1;
            double[][] block = worker.run(from, count, unscaled);
            double[][] scaled = new double[free.length + 1][count];
            for (int j = 0; j < scaled.length; j++) {
                boolean byFactor = j > 0 && free[j - 1] == factor;
                for (int i = 0; i < count; i++) {
                    scaled[j][i] = byFactor ? block[0][i] : coefficients[factor] * block[j][i];
                }
            }
            return scaled;
        };
    }
}
