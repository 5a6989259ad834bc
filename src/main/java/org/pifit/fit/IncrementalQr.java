package org.pifit.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The R of a QR decomposition, built a block of rows at a time. With the residuals as its last column it holds all
 * that least squares needs, whatever the number of rows.
 */
final class IncrementalQr {
    private final double[][] r;

    IncrementalQr(int columns) {
        r = new double[columns][columns];
    }

    double get(int row, int column) {
        return r[row][column];
    }

    int size() {
        return r.length;
    }

    /** Takes in rows, given by column, by Householder reflections. It overwrites them. */
    void absorb(double[][] columns, int count) {
        for (int k = 0; k < r.length; k++) {
            double[] v = columns[k];
            double below = dot(v, v, count);
            if (below == 0) {
                continue;
            }
            double norm = Math.copySign(Math.sqrt(r[k][k] * r[k][k] + below), r[k][k]);
            double head = r[k][k] + norm;
            for (int j = k + 1; j < r.length; j++) {
                double[] column = columns[j];
                double share = (head * r[k][j] + dot(v, column, count)) / (norm * head);
                r[k][j] -= share * head;
                for (int i = 0; i < count; i++) {
                    column[i] -= share * v[i];
                }
            }
            r[k][k] = -norm;
        }
    }

    void absorb(IncrementalQr other) {
        absorb(other.columns(IntStream.range(0, r.length).toArray()), r.length);
    }

    private double[][] columns(int[] wanted) {
        double[][] columns = new double[wanted.length][r.length];
        for (int j = 0; j < wanted.length; j++) {
            for (int i = 0; i < r.length; i++) {
                columns[j][i] = r[i][wanted[j]];
            }
        }
        return columns;
    }

    /** Gives the triangle of these columns and the last. */
    IncrementalQr select(int[] wanted) {
        int[] kept = Arrays.copyOf(wanted, wanted.length + 1);
        kept[wanted.length] = r.length - 1;
        IncrementalQr smaller = new IncrementalQr(kept.length);
        smaller.absorb(columns(kept), r.length);
        return smaller;
    }

    /** Four sums, since the processor would wait for each addition to a single one. */
    private static double dot(double[] a, double[] b, int count) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i < count - 3; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < count; i++) {
            first += a[i] * b[i];
        }
        return (first + second) + (third + fourth);
    }

    double product(int first, int second) {
        double sum = 0;
        for (double[] row : r) {
            sum += row[first] * row[second];
        }
        return sum;
    }

    double norm(int column) {
        return Math.sqrt(product(column, column));
    }

    /** Gives the sum of squared residuals. */
    double cost() {
        return product(r.length - 1, r.length - 1);
    }

    /** Gives the sum of squares that a linear step would leave. */
    double floor() {
        return r[r.length - 1][r.length - 1] * r[r.length - 1][r.length - 1];
    }

    /** Gives the length of the part of the residuals that a linear step would remove. It is zero at a minimum. */
    double offset() {
        double sum = 0;
        for (int i = 0; i < r.length - 1; i++) {
            sum += r[i][r.length - 1] * r[i][r.length - 1];
        }
        return Math.sqrt(sum);
    }

    boolean isFinite() {
        double sum = 0;
        for (int column = 0; column < r.length; column++) {
            sum += product(column, column);
        }
        return Double.isFinite(sum);
    }

    /** Tells whether a column adds a direction of its own to those before it. */
    boolean isIndependent(int column) {
        return Math.abs(r[column][column]) > 1e-9 * norm(column);
    }

    boolean hasFullRank() {
        return IntStream.range(0, r.length - 1).allMatch(this::isIndependent);
    }

    /** Gives the weights with which the columns before this one best add up to it. */
    double[] solve(int column) {
        double[] x = new double[column];
        for (int i = column - 1; i >= 0; i--) {
            x[i] = r[i][column];
            for (int j = i + 1; j < column; j++) {
                x[i] -= r[i][j] * x[j];
            }
            x[i] /= r[i][i];
        }
        return x;
    }

    /** Gives the inverse of J'J, without ever forming J'J. */
    double[][] inverse() {
        int p = r.length - 1;
        if (p == 0) {
            return new double[0][];
        }
        RealMatrix root = new Array2DRowRealMatrix(p, p);
        for (int j = 0; j < p; j++) {
            double[] above = solve(j);
            for (int i = 0; i <= j; i++) {
                root.setEntry(i, j, (i == j ? 1 : -above[i]) / r[j][j]);
            }
        }
        return root.multiply(root.transpose()).getData();
    }

    IncrementalQr copy() {
        IncrementalQr copy = new IncrementalQr(r.length);
        Arrays.setAll(copy.r, i -> r[i].clone());
        return copy;
    }
}
