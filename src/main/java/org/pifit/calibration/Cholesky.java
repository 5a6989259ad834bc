package org.pifit.calibration;

import java.util.Arrays;

/** The lower root of a small positive matrix, on plain arrays. Commons Math's has no half solve, which each row needs. */
public final class Cholesky {
    private final double[][] lower;

    /** Reads only the lower triangle. A matrix that is not positive gives NaN. */
    public Cholesky(double[][] matrix) {
        lower = new double[matrix.length][];
        for (int i = 0; i < lower.length; i++) {
            double[] row = Arrays.copyOf(matrix[i], i + 1);
            for (int j = 0; j < i; j++) {
                row[j] = (row[j] - dot(row, lower[j], 0, j)) / lower[j][j];
            }
            row[i] = Math.sqrt(row[i] - dot(row, row, 0, i));
            lower[i] = row;
        }
    }

    static double dot(double[] a, double[] b) {
        return dot(a, b, 0, a.length);
    }

    /** Two sums, since the processor would wait for each addition to a single one. */
    static double dot(double[] a, double[] b, int from, int to) {
        double even = 0;
        double odd = 0;
        int i = from;
        for (; i < to - 1; i += 2) {
            even += a[i] * b[i];
            odd += a[i + 1] * b[i + 1];
        }
        return even + odd + (i < to ? a[i] * b[i] : 0);
    }

    /** Solves L x = b. */
    double[] forward(double[] b) {
        double[] x = new double[lower.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = (b[i] - dot(lower[i], x, 0, i)) / lower[i][i];
        }
        return x;
    }

    /** Solves L' x = b. */
    double[] backward(double[] b) {
        double[] x = b.clone();
        for (int i = x.length - 1; i >= 0; i--) {
            double[] row = lower[i];
            double value = x[i] / row[i];
            x[i] = value;
            for (int j = 0; j < i; j++) {
                x[j] -= row[j] * value;
            }
        }
        return x;
    }

    public double[] solve(double[] b) {
        return backward(forward(b));
    }

    /** Gives the lower triangle of the matrix's inverse. */
    public double[][] inverse() {
        int size = lower.length;
        double[][] columns = new double[size][size];
        for (int j = 0; j < size; j++) {
            for (int i = j; i < size; i++) {
                columns[j][i] = ((i == j ? 1 : 0) - dot(lower[i], columns[j], j, i)) / lower[i][i];
            }
        }
        double[][] inverse = new double[size][];
        for (int i = 0; i < size; i++) {
            inverse[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                inverse[i][j] = dot(columns[i], columns[j], i, size);
            }
        }
        return inverse;
    }

    double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < lower.length; i++) {
            sum += 2 * Math.log(lower[i][i]);
        }
        return sum;
    }
}
