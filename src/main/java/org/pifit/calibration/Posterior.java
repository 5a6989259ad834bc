package org.pifit.calibration;

import java.util.Arrays;
import java.util.List;
import org.pifit.calibration.Layout.Rig;
import org.pifit.calibration.Layout.Site;

/** What observations say of the levels, the coefficients and the misses, for given spreads. */
public final class Posterior {
    /**
     * What each of the seven terms takes of the data. The evidence is greatest where the two are equal.
     *
     * @param freedom the degrees of freedom that it takes
     * @param squares the sum of squares of its values, in its own standard deviations
     */
    record Shares(double[] freedom, double[] squares) {}

    /** The drift ends at so many times the variance of the misses. */
    private static final double MOST_DRIFT = 3;

    private final Observations observations;
    private final Design design;
    private final Spreads spreads;
    private final double[] scales;
    private final Cholesky root;

    /** For each mode, the variance of a rig's miss over that of the miss and the noise along it. */
    private final double[] gains;

    /** The shared unknowns, each over its scale. */
    private final double[] means;

    private final double misfit;

    public Posterior(Observations observations, Spreads spreads) {
        this.observations = observations;
        this.design = observations.design;
        this.spreads = spreads;
        this.scales = observations.scales(spreads);
        double noise = square(spreads.noise());
        double rig = square(spreads.rig());
        this.gains = new double[design.modes.size()];
        double[] ofModes = new double[gains.length];
        for (int k = 0; k < gains.length; k++) {
            gains[k] = rig / (noise + rig * design.modes.get(k).eigenvalue());
            ofModes[k] = -gains[k] / noise;
        }
        int size = scales.length;
        double[][] matrix = observations.products(1 / noise, ofModes);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] *= scales[i] * scales[j];
            }
            matrix[i][i] += 1;
            matrix[size][i] *= scales[i];
        }
        this.root = new Cholesky(Arrays.copyOf(matrix, size));
        double[] half = root.forward(matrix[size]);
        this.means = root.backward(half);
        this.misfit = matrix[size][size] - Cholesky.dot(half, half);
    }

    private static double square(double value) {
        return value * value;
    }

    public Spreads spreads() {
        return spreads;
    }

    /** Gives minus the logarithm of the marginal likelihood, but for a constant. */
    double cost() {
        double determinant = root.logDeterminant() + design.sites.size() * Math.log(square(spreads.noise()));
        for (Design.Mode mode : design.modes) {
            determinant += Math.log1p(square(spreads.rig() / spreads.noise()) * mode.eigenvalue());
        }
        return (misfit + determinant) / 2;
    }

    private double[] values() {
        double[] values = new double[means.length];
        Arrays.setAll(values, j -> means[j] * scales[j]);
        return values;
    }

    /** Gives the rigs' misses along their modes. */
    private double[] ofModes() {
        double[] values = values();
        double[] weights = new double[gains.length];
        Arrays.setAll(
                weights,
                k -> gains[k] * (observations.residualAlong(k) - Cholesky.dot(observations.alongModes[k], values)));
        return weights;
    }

    public Departure departure() {
        double[] values = values();
        double[] ofModes = ofModes();
        List<Rig> rigs = design.layout.rigs();
        double[][] ofRigs = new double[rigs.size()][];
        for (int rig = 0; rig < ofRigs.length; rig++) {
            double[] ofFeatures = new double[rigs.get(rig).centres().size()];
            for (int k = design.firstMode[rig]; k < design.firstMode[rig + 1]; k++) {
                add(ofFeatures, ofModes[k], design.modes.get(k).direction());
            }
            ofRigs[rig] = rigs.get(rig).centres().weights(ofFeatures);
        }
        return new Departure(
                Arrays.copyOfRange(values, observations.firstFluid, observations.firstSource),
                Arrays.copyOfRange(values, observations.firstSource, values.length),
                design.layout.common().weights(Arrays.copyOfRange(values, 1, observations.firstCoefficient)),
                ofRigs);
    }

    private static void add(double[] sum, double factor, double[] term) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += factor * term[j];
        }
    }

    /**
     * Gives the variance of a new measurement.
     *
     * @param slopes how far each coefficient's unit moves it
     */
    public double variance(Site site, double[] slopes) {
        double[] features = design.layout.common().features(site.common());
        double[] row = new double[scales.length];
        row[0] = 1;
        System.arraycopy(features, 0, row, 1, features.length);
        System.arraycopy(slopes, 0, row, observations.firstCoefficient, slopes.length);
        double variance = square(spreads.noise())
                + square(spreads.common()) * Math.max(0, 1 - Cholesky.dot(features, features))
                + level(row, observations.firstFluid, site.fluid(), spreads.fluid())
                + level(row, observations.firstSource, site.source(), spreads.source())
                + square(spreads.rig()) * (site.rig() == Layout.UNKNOWN ? 1 : leftOfRigsMiss(site, row));
        Arrays.setAll(row, j -> row[j] * scales[j]);
        double[] half = root.forward(row);
        return variance + Cholesky.dot(half, half);
    }

    /**
     * Gives what the variance about a bare equation gains beyond the data. A process's variance levels off there, but a
     * form's miss goes on growing for some way, as a random walk does with the distance.
     */
    public double drift(Site site) {
        double explained = square(Math.max(Site.nearest(site.common()), Site.nearest(site.own())));
        return (square(spreads.common()) + square(spreads.rig()))
                * (1 - explained)
                * Math.min(MOST_DRIFT, -Math.log(explained));
    }

    /** Marks a known level in a row, or gives the variance of an unknown one. */
    private static double level(double[] row, int first, int number, double spread) {
        if (number == Layout.UNKNOWN) {
            return square(spread);
        }
        row[first + number] = 1;
        return 0;
    }

    /** Gives the share of its variance that is left, and takes from the row what that miss makes up for. */
    private double leftOfRigsMiss(Site site, double[] row) {
        double[] features = design.layout.rigs().get(site.rig()).centres().features(site.own());
        double left = 1;
        for (int k = design.firstMode[site.rig()]; k < design.firstMode[site.rig() + 1]; k++) {
            double reach = Cholesky.dot(features, design.modes.get(k).direction());
            left -= reach * reach * gains[k] * design.modes.get(k).eigenvalue();
            add(row, -reach * gains[k], observations.alongModes[k]);
        }
        return Math.max(0, left);
    }

    /** Gives the shares in the order of {@link Spreads}. */
    Shares shares() {
        double[][] covariance = root.inverse();
        int[][] spans = {
            {0, 1},
            {observations.firstCoefficient, observations.firstFluid},
            {observations.firstFluid, observations.firstSource},
            {observations.firstSource, means.length},
            {1, observations.firstCoefficient}
        };
        int rig = spans.length;
        int noise = rig + 1;
        double[] freedom = new double[noise + 1];
        double[] squares = new double[noise + 1];
        for (int term = 0; term < rig; term++) {
            for (int j = spans[term][0]; j < spans[term][1]; j++) {
                freedom[term] += 1 - covariance[j][j];
                squares[term] += square(means[j]);
            }
        }
        double[] ofModes = ofModes();
        freedom[rig] = freedomOfRigs(covariance);
        squares[rig] = Cholesky.dot(ofModes, ofModes) / square(spreads.rig());
        freedom[noise] = design.sites.size() - Arrays.stream(freedom).sum();
        squares[noise] = Math.max(0, misfit - Arrays.stream(squares).sum());
        return new Shares(freedom, squares);
    }

    private double freedomOfRigs(double[][] covariance) {
        double freedom = 0;
        double[] ofModes = new double[gains.length];
        for (int k = 0; k < gains.length; k++) {
            freedom += gains[k] * design.modes.get(k).eigenvalue();
            ofModes[k] = square(gains[k] / spreads.rig());
        }
        double[][] shared = observations.products(0, ofModes);
        for (int i = 0; i < scales.length; i++) {
            for (int j = 0; j <= i; j++) {
                freedom -= (i == j ? 1 : 2) * covariance[i][j] * scales[i] * scales[j] * shared[i][j];
            }
        }
        return freedom;
    }
}
