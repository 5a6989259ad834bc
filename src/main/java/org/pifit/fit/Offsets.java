package org.pifit.fit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.pifit.base.Rows;
import org.pifit.correlation.Levels;
import org.pifit.data.Labels;

/**
 * The random effects of fluids and sources on logarithmic residuals, as standard deviations.
 *
 * @param noise that of a weighted residual within a stratum
 */
record Offsets(Strata strata, double noise, double fluid, double source) {
    /** Few groups hardly tell their own spread, so it has a wide log-normal prior about this. */
    private static final double USUAL = 0.1;

    private static final double DOUBT = 1.5;
    private static final double[] TRIED = IntStream.range(0, 17)
            .mapToDouble(i -> 0.005 * Math.pow(2, i / 2.0))
            .toArray();

    /** The standard deviation of a level that all strata share, where the refit sets it. */
    private static final double FREE = 3;

    private static final double LEAST_NOISE = 1e-3;
    private static final double USUAL_NOISE = 0.03;

    /** The strata's weighted mean residuals, their summed squared weights, and the scatter about those means. */
    record Means(int[] occupied, double[] mean, double[] mass, double noise) {
        /** Sums up residuals. A row with no weight or no value is left out. */
        static Means of(Strata strata, double[] residuals, double[] weights) {
            int[] rows = Rows.where(weights.length, row -> weights[row] > 0 && Double.isFinite(residuals[row]));
            double[] mean = new double[strata.count()];
            double[] mass = new double[strata.count()];
            double squares = 0;
            double count = 0;
            for (int row : rows) {
                int own = strata.codes()[row];
                double weight = weights[row] * weights[row];
                double distance = residuals[row] - mean[own];
                mass[own] += weight;
                mean[own] += distance * weight / mass[own];
                squares += weight * distance * (residuals[row] - mean[own]);
                count += strata.worth()[own];
            }
            int[] occupied = Rows.where(mass.length, own -> mass[own] > 0);
            double unit = Math.sqrt(Arrays.stream(mass).sum() / count);
            return new Means(
                    occupied,
                    Rows.pick(mean, occupied),
                    Rows.pick(mass, occupied),
                    count - occupied.length < 1.5
                            ? USUAL_NOISE * unit
                            : Math.max(LEAST_NOISE * unit, Math.sqrt(squares / (count - occupied.length))));
        }
    }

    /**
     * Finds the most probable spreads, by restricted maximum likelihood with their prior.
     *
     * @param centred whether the residuals are of a refit that has set their common level
     */
    static Offsets of(Strata strata, Means means, boolean centred) {
        ToDoubleFunction<Offsets> badness = tried -> tried.deviance(means, centred ? FREE : 0);
        Offsets best = new Offsets(
                strata, means.noise, strata.fluids().names().size() > 1 ? USUAL : 0, strata.tellsSources() ? USUAL : 0);
        for (int round = 0; round < (best.fluid > 0 && best.source > 0 ? 4 : 2) && means.occupied.length > 0; round++) {
            Offsets last = best;
            boolean ofFluids = round % 2 == 1;
            if ((ofFluids ? last.fluid : last.source) > 0) {
                best = Arrays.stream(TRIED)
                        .mapToObj(spread -> new Offsets(
                                strata, means.noise, ofFluids ? spread : last.fluid, ofFluids ? last.source : spread))
                        .map(tried -> Map.entry(tried, badness.applyAsDouble(tried)))
                        .min(Map.Entry.comparingByValue())
                        .orElseThrow()
                        .getKey();
            }
        }
        return best;
    }

    private double deviance(Means means, double common) {
        RealMatrix root = root(means.occupied, means.mass, common);
        return Math.pow(whitened(root, means.mean).getNorm() / noise, 2)
                + 2
                        * IntStream.range(0, means.mean.length)
                                .mapToDouble(i -> Math.log(root.getEntry(i, i)))
                                .sum()
                + DoubleStream.of(fluid, source)
                        .filter(spread -> spread > 0)
                        .map(spread -> Math.pow(Math.log(spread / USUAL) / DOUBT, 2))
                        .sum();
    }

    /** Gives the Cholesky factor of the covariance of the strata's means, in units of the noise. */
    RealMatrix root(int[] occupied, double[] mass, double common) {
        int[] fluids = strata.fluids().codes();
        int[] sources = strata.sources().codes();
        double[][] covariance = new double[occupied.length][occupied.length];
        for (int a = 0; a < occupied.length; a++) {
            for (int b = 0; b < occupied.length; b++) {
                covariance[a][b] = (common * common
                                + (fluids[occupied[a]] == fluids[occupied[b]] ? fluid * fluid : 0)
                                + (sources[occupied[a]] == sources[occupied[b]] ? source * source : 0))
                        / (noise * noise);
            }
            covariance[a][a] += 1 / mass[a] + 1e-12 * covariance[a][a];
        }
        return new CholeskyDecomposition(new Array2DRowRealMatrix(covariance, false), 0, 0).getL();
    }

    static RealVector whitened(RealMatrix root, double[] means) {
        RealVector solved = new ArrayRealVector(means);
        MatrixUtils.solveLowerTriangularSystem(root, solved);
        return solved;
    }

    /** Gives the best linear unbiased predictions of the levels, each shrunk by how little its rows show. */
    Levels levels(Means means) {
        if (means.occupied.length == 0) {
            return Levels.NONE;
        }
        RealMatrix root = root(means.occupied, means.mass, 0);
        RealVector seen = whitened(root, means.mean);
        Map<String, Double> fluids = new LinkedHashMap<>();
        Map<String, Double> errors = new LinkedHashMap<>();
        Map<String, Double> sources = new LinkedHashMap<>();
        for (boolean ofFluids : new boolean[] {true, false}) {
            double spread = ofFluids ? fluid : source;
            Labels groups = (ofFluids ? strata.fluids() : strata.sources()).select(means.occupied);
            for (String name : spread > 0 ? groups.names() : List.<String>of()) {
                RealVector tie = whitened(
                        root,
                        IntStream.range(0, means.mean.length)
                                .mapToDouble(i -> groups.get(i).equals(name) ? Math.pow(spread / noise, 2) : 0)
                                .toArray());
                if (!name.isEmpty()) {
                    (ofFluids ? fluids : sources).put(name, -tie.dotProduct(seen));
                    errors.computeIfAbsent(
                            name,
                            any -> ofFluids
                                    ? Math.sqrt(Math.max(0, spread * spread - Math.pow(noise * tie.getNorm(), 2)))
                                    : null);
                }
            }
        }
        return new Levels(fluids, errors, sources, fluid, source);
    }
}
