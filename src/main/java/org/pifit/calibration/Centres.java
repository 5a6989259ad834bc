package org.pifit.calibration;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The inducing points of a miss, which is a weighted sum of one Matern 3/2 kernel about each. */
public final class Centres {
    /** The root of 3 over the kernel's length of 1.5. Saved models rest on it. */
    public static final double DECAY = Math.sqrt(3) / 1.5;

    /** A point of whose variance the centres leave less than this share is covered. */
    private static final double COVERED = 1e-3;

    private static final double JITTER = 1e-9;

    private final double[][] points;
    private final Cholesky root;

    public Centres(double[][] points) {
        this.points = points;
        double[][] covariance = covariance(points);
        for (int i = 0; i < points.length; i++) {
            covariance[i][i] += JITTER;
        }
        this.root = new Cholesky(covariance);
    }

    /** Picks points one at a time, each the one that explains the most of what the earlier ones leave of all. */
    public static int[] choose(double[][] candidates, int most) {
        double[][] left = covariance(candidates);
        IntStream.Builder chosen = IntStream.builder();
        for (int count = 0; count < most; count++) {
            int best = mostTelling(left);
            if (best < 0) {
                break;
            }
            chosen.add(best);
            double[] pivot = left[best].clone();
            for (int i = 0; i < left.length; i++) {
                double share = pivot[i] / pivot[best];
                double[] row = left[i];
                for (int j = 0; j < row.length; j++) {
                    row[j] -= share * pivot[j];
                }
            }
        }
        return chosen.build().toArray();
    }

    private static int mostTelling(double[][] left) {
        int best = -1;
        double most = 0;
        for (int i = 0; i < left.length; i++) {
            double explained = left[i][i] > COVERED ? Cholesky.dot(left[i], left[i]) / left[i][i] : 0;
            if (explained > most) {
                best = i;
                most = explained;
            }
        }
        return best;
    }

    private static double[][] covariance(double[][] points) {
        double[][] matrix = new double[points.length][points.length];
        for (int i = 0; i < points.length; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = kernel(points[i], points[j]);
                matrix[j][i] = matrix[i][j];
            }
        }
        return matrix;
    }

    /** A point with an unknown or infinite coordinate is far from every other. */
    private static double kernel(double[] a, double[] b) {
        double squares = 0;
        for (int i = 0; i < a.length; i++) {
            squares += (a[i] - b[i]) * (a[i] - b[i]);
        }
        double distance = DECAY * Math.sqrt(squares);
        return Double.isFinite(distance) ? (1 + distance) * Math.exp(-distance) : 0;
    }

    public double[][] points() {
        return points;
    }

    public int size() {
        return points.length;
    }

    double[] kernels(double[] point) {
        double[] kernels = new double[points.length];
        Arrays.setAll(kernels, i -> kernel(points[i], point));
        return kernels;
    }

    /** Turns a point's kernels into features whose weights are independent, with a variance of 1. */
    double[] features(double[] kernels) {
        return root.forward(kernels);
    }

    /** Turns weights of the features into those of the kernels. */
    double[] weights(double[] ofFeatures) {
        return root.backward(ofFeatures);
    }
}
