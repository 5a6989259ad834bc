package org.pifit.fit;

import java.util.Arrays;
import java.util.stream.IntStream;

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
}
