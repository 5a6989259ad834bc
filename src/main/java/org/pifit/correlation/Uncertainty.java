package org.pifit.correlation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.pifit.base.Fault;
import org.pifit.toml.Toml;

/**
 * What a plain fit knows of its own errors, as a saved model carries it. Before release 0.4.0 every refit had this.
 *
 * @param scatter the standard deviation of a new measurement's residual
 * @param peers only in a file of release 0.2.0 or 0.3.0
 * @param free the coefficients to which the covariance belongs
 */
public record Uncertainty(
        Residual residual,
        double scatter,
        double degreesOfFreedom,
        List<String> free,
        double[][] covariance,
        List<Peer> peers,
        Levels levels) {
    static Optional<Uncertainty> read(Toml file, Residual residual) {
        Toml fit = file.table("fit");
        if (!fit.has("covariance")) {
            return Optional.empty();
        }
        List<String> free = fit.texts("free");
        double[][] covariance = fit.list("covariance").stream()
                .map(row -> row instanceof List<?> list
                        ? list.stream()
                                .mapToDouble(x -> x instanceof Double number ? number : Double.NaN)
                                .toArray()
                        : new double[0])
                .toArray(double[][]::new);
        double scatter = fit.number("scatter", -1);
        double freedom = fit.number("degrees_of_freedom", 0);
        if (covariance.length != free.size()
                || !(scatter >= 0 && freedom >= 0.5 && Double.isFinite(scatter + freedom))
                || Stream.of(covariance)
                        .anyMatch(row -> row.length != free.size()
                                || !Double.isFinite(Arrays.stream(row).sum()))) {
            throw Fault.DAMAGED_COVARIANCE.at(fit.where("covariance"));
        }
        return Optional.of(new Uncertainty(
                residual,
                scatter,
                freedom,
                free,
                covariance,
                Peer.read(file.table("peers"), fit.table("peer_levels")),
                Levels.read(fit.table("levels"))));
    }

    /** Gives Student's t for a two-sided interval of 95 %. */
    public static double t95(double degreesOfFreedom) {
        return student(degreesOfFreedom, 0.975);
    }

    public static double student(double degreesOfFreedom, double probability) {
        return new TDistribution((RandomGenerator) null, Math.min(degreesOfFreedom, 1e7))
                .inverseCumulativeProbability(probability);
    }

    /** Gives the standard deviation of a new measurement's residual, if the form is right, from the prediction's slopes. */
    public double deviation(double predicted, double[] slopes) {
        double variance = 0;
        for (int i = 0; i < slopes.length; i++) {
            for (int j = 0; j < slopes.length; j++) {
                variance += slopes[i] * covariance[i][j] * slopes[j];
            }
        }
        return Math.hypot(
                scatter, Math.sqrt(Math.max(0, variance)) / (residual == Residual.ABSOLUTE ? 1 : Math.abs(predicted)));
    }
}
