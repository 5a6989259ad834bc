package org.pifit.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.pifit.calibration.Layout.Site;

/**
 * All that depends on where some rows lie, and not on an equation or a measurement, so that many equations share it.
 * Each rig's features are turned into modes that its rows tell apart, which makes that rig's miss diagonal.
 */
public final class Design {
    /** A mode with less than this share of the strongest's eigenvalue is rounding error. */
    private static final double EMPTY = 1e-10;

    /**
     * A direction among a rig's features.
     *
     * @param values each of the rig's rows along it, weighted
     */
    record Mode(double eigenvalue, double[] direction, double[] values) {}

    /**
     * A weighted column of the rows, with its products.
     *
     * @param byMode with each mode of each rig
     * @param byRig with each rig's constant
     * @param products with the earlier columns and itself
     */
    record Column(double[] values, double[] byMode, double[] byRig, double[] products) {}

    final Layout layout;
    final List<Site> sites;
    final List<Mode> modes = new ArrayList<>();

    /** Where each rig's modes begin, and then where the last one's end. */
    final int[] firstMode;

    /** The constant, and then the features of the common miss. */
    final List<Column> shared = new ArrayList<>();

    private final double[] weights;
    private final int[][] rowsOfRig;

    /**
     * Prepares rows of known rigs.
     *
     * @param weights what the noise of each is divided by
     */
    public Design(Layout layout, List<Site> sites, double[] weights) {
        this.layout = layout;
        this.sites = sites;
        this.weights = weights;
        int rigs = layout.rigs().size();
        List<IntStream.Builder> members =
                IntStream.range(0, rigs).mapToObj(rig -> IntStream.builder()).toList();
        for (int row = 0; row < sites.size(); row++) {
            members.get(sites.get(row).rig()).add(row);
        }
        this.rowsOfRig = members.stream().map(rows -> rows.build().toArray()).toArray(int[][]::new);
        this.firstMode = new int[rigs + 1];
        for (int rig = 0; rig < rigs; rig++) {
            if (rowsOfRig[rig].length > 0) {
                addModes(layout.rigs().get(rig).centres(), rowsOfRig[rig]);
            }
            firstMode[rig + 1] = modes.size();
        }
        double[][] values = new double[1 + layout.common().size()][sites.size()];
        for (int row = 0; row < sites.size(); row++) {
            double[] features = layout.common().features(sites.get(row).common());
            values[0][row] = 1;
            for (int j = 0; j < features.length; j++) {
                values[j + 1][row] = features[j];
            }
        }
        for (double[] column : values) {
            shared.add(column(column, shared));
        }
    }

    /** Lets each rig's centres stand for its rows. */
    public static Design ofCentres(Layout layout) {
        List<Site> centres = layout.centres();
        return new Design(
                layout,
                centres,
                centres.stream()
                        .map(site -> layout.rigs().get(site.rig()))
                        .mapToDouble(rig -> Math.sqrt(rig.rows() / rig.centres().size()))
                        .toArray());
    }

    public List<Site> sites() {
        return sites;
    }

    private void addModes(Centres centres, int[] rows) {
        double[][] features = new double[rows.length][];
        double[][] products = new double[centres.size()][centres.size()];
        for (int i = 0; i < rows.length; i++) {
            double[] ofRow = centres.features(sites.get(rows[i]).own());
            for (int a = 0; a < ofRow.length; a++) {
                ofRow[a] *= weights[rows[i]];
            }
            for (int a = 0; a < ofRow.length; a++) {
                for (int b = 0; b < ofRow.length; b++) {
                    products[a][b] += ofRow[a] * ofRow[b];
                }
            }
            features[i] = ofRow;
        }
        EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(products, false));
        for (int k = 0; k < products.length && eigen.getRealEigenvalue(k) > EMPTY * eigen.getRealEigenvalue(0); k++) {
            double[] direction = eigen.getEigenvector(k).toArray();
            double[] values = new double[rows.length];
            Arrays.setAll(values, i -> Cholesky.dot(features[i], direction));
            modes.add(new Mode(eigen.getRealEigenvalue(k), direction, values));
        }
    }

    Column column(double[] unweighted, List<Column> earlier) {
        double[] values = new double[unweighted.length];
        double[] byMode = new double[modes.size()];
        double[] byRig = new double[rowsOfRig.length];
        for (int rig = 0; rig < rowsOfRig.length; rig++) {
            int[] rows = rowsOfRig[rig];
            double[] ofRig = new double[rows.length];
            for (int i = 0; i < rows.length; i++) {
                ofRig[i] = weights[rows[i]] * unweighted[rows[i]];
                values[rows[i]] = ofRig[i];
                byRig[rig] += weights[rows[i]] * ofRig[i];
            }
            for (int k = firstMode[rig]; k < firstMode[rig + 1]; k++) {
                byMode[k] = Cholesky.dot(modes.get(k).values, ofRig);
            }
        }
        double[] products = new double[earlier.size() + 1];
        for (int j = 0; j < products.length; j++) {
            products[j] = Cholesky.dot(values, j < earlier.size() ? earlier.get(j).values : values);
        }
        return new Column(values, byMode, byRig, products);
    }
}
