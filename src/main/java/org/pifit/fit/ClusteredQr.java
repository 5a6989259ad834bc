package org.pifit.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.pifit.base.Rows;

/**
 * The Jacobian and the residuals at one point, split into what varies within clusters and the clusters' means.
 */
final class ClusteredQr {
    private final IncrementalQr within;
    private final double[][] means;
    private final double[] masses;

    ClusteredQr(int columns, int clusters) {
        this(new IncrementalQr(columns), new double[clusters][columns], new double[clusters]);
    }

    private ClusteredQr(IncrementalQr within, double[][] means, double[] masses) {
        this.within = within;
        this.means = means;
        this.masses = masses;
    }

    ClusteredQr copy() {
        double[][] own = means.clone();
        Arrays.setAll(own, cluster -> means[cluster].clone());
        return new ClusteredQr(within.copy(), own, masses.clone());
    }

    IncrementalQr within() {
        return within;
    }

    /** Gives a cluster's weighted mean of each column. */
    double[] mean(int cluster) {
        return means[cluster];
    }

    /** Gives the sum of a cluster's squared weights. */
    double mass(int cluster) {
        return masses[cluster];
    }

    int[] occupied() {
        return IntStream.range(0, masses.length)
                .filter(cluster -> masses[cluster] > 0)
                .toArray();
    }

    /** Moves a weighted row into its cluster's mean, and leaves in its place what it adds within the cluster (Helmert). */
    void centre(int cluster, double weight, double[][] columns, int at) {
        double added = weight * weight;
        double total = masses[cluster] + added;
        double scale = Math.sqrt(masses[cluster] * added / total);
        double share = added / total;
        double unweighted = 1 / weight;
        double[] mean = means[cluster];
        for (int j = 0; j < mean.length; j++) {
            double distance = columns[j][at] * unweighted - mean[j];
            columns[j][at] = scale * distance;
            mean[j] += distance * share;
        }
        masses[cluster] = total;
    }

    void absorb(ClusteredQr other) {
        within.absorb(other.within);
        int[] clusters = other.occupied();
        double[][] columns = new double[within.size()][clusters.length];
        for (int i = 0; i < clusters.length; i++) {
            double weight = Math.sqrt(other.masses[clusters[i]]);
            for (int j = 0; j < columns.length; j++) {
                columns[j][i] = weight * other.means[clusters[i]][j];
            }
            centre(clusters[i], weight, columns, i);
        }
        within.absorb(columns, clusters.length);
    }

    private double[] column(int[] occupied, int j) {
        return Arrays.stream(occupied).mapToDouble(cluster -> means[cluster][j]).toArray();
    }

    /** Takes in the clusters' means, with the weight that their offsets leave them. */
    IncrementalQr generalised(Offsets offsets) {
        int[] occupied = occupied();
        RealMatrix root = offsets.root(occupied, Rows.pick(masses, occupied), 0);
        within.absorb(
                IntStream.range(0, within.size())
                        .mapToObj(
                                j -> Offsets.whitened(root, column(occupied, j)).toArray())
                        .toArray(double[][]::new),
                occupied.length);
        return within;
    }

    /** Gives the part of each cluster's mean, in each column, that its offset accounts for. */
    double[][] explained(Offsets offsets) {
        int[] occupied = occupied();
        RealMatrix root = offsets.root(occupied, Rows.pick(masses, occupied), 0);
        double[][] explained = new double[means.length][within.size()];
        for (int j = 0; j < within.size(); j++) {
            RealVector left = Offsets.whitened(root, column(occupied, j));
            MatrixUtils.solveUpperTriangularSystem(root.transpose(), left);
            for (int i = 0; i < occupied.length; i++) {
                explained[occupied[i]][j] = means[occupied[i]][j] - left.getEntry(i) / masses[occupied[i]];
            }
        }
        return explained;
    }
}
