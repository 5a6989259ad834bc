package org.pifit.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pifit.calibration.Design.Column;

/**
 * One linearised equation on a design. The unknowns that all rigs share have this order: the overall level, the weights of
 * the common miss, the coefficients, the fluids' levels and the sources' levels.
 */
public final class Observations {
    final Design design;
    final int firstCoefficient;
    final int firstFluid;
    final int firstSource;
    final int unknowns;
    final double[][] alongModes;

    /** A column for each unknown before the levels, and then the residuals. */
    private final List<Column> columns;

    /**
     * Pairs the design's rows with their residuals.
     *
     * @param slopes for each coefficient, how far its unit moves each row
     */
    public Observations(Design design, double[][] slopes, double[] residuals) {
        this.design = design;
        this.columns = new ArrayList<>(design.shared);
        for (double[] slope : slopes) {
            columns.add(design.column(slope, columns));
        }
        this.firstCoefficient = design.shared.size();
        this.firstFluid = columns.size();
        this.firstSource = firstFluid + design.layout.fluids();
        this.unknowns = firstSource + design.layout.sources();
        columns.add(design.column(residuals, columns));
        this.alongModes = alongModes();
    }

    /** Gives each unknown's standard deviation before the data. */
    double[] scales(Spreads spreads) {
        double[] scales = new double[unknowns];
        scales[0] = spreads.overall();
        Arrays.fill(scales, 1, firstCoefficient, spreads.common());
        Arrays.fill(scales, firstCoefficient, firstFluid, spreads.coefficients());
        Arrays.fill(scales, firstFluid, firstSource, spreads.fluid());
        Arrays.fill(scales, firstSource, unknowns, spreads.source());
        return scales;
    }

    double residualAlong(int mode) {
        return columns.get(firstFluid).byMode()[mode];
    }

    /** Gives, for each mode, the products of the unknowns' columns with it. */
    private double[][] alongModes() {
        double[][] products = new double[design.modes.size()][unknowns];
        List<Layout.Rig> rigs = design.layout.rigs();
        for (int rig = 0; rig < rigs.size(); rig++) {
            for (int k = design.firstMode[rig]; k < design.firstMode[rig + 1]; k++) {
                for (int j = 0; j < firstFluid; j++) {
                    products[k][j] = columns.get(j).byMode()[k];
                }
                products[k][firstFluid + rigs.get(rig).fluid()] = products[k][0];
                products[k][firstSource + rigs.get(rig).source()] = products[k][0];
            }
        }
        return products;
    }

    /**
     * Gives the lower triangle of the unknowns' products, with those of the residuals in a last row.
     *
     * @param ofRows the weight of the products over the rows
     * @param ofModes that of the products along each mode
     */
    double[][] products(double ofRows, double[] ofModes) {
        double[][] matrix = new double[unknowns + 1][];
        Arrays.setAll(matrix, i -> new double[i + 1]);
        double[] weighted = new double[ofModes.length];
        for (int a = 0; a <= firstFluid; a++) {
            Column column = columns.get(a);
            double[] byMode = column.byMode();
            for (int k = 0; k < weighted.length; k++) {
                weighted[k] = ofModes[k] * byMode[k];
            }
            int place = a < firstFluid ? a : unknowns;
            for (int b = 0; b <= a; b++) {
                matrix[place][b < firstFluid ? b : unknowns] = ofRows * column.products()[b]
                        + Cholesky.dot(weighted, columns.get(b).byMode());
            }
            addLevels(matrix, place, ofRows, column, weighted);
        }
        return matrix;
    }

    /** Within a rig, the columns of its fluid and its source are the constant. */
    private void addLevels(double[][] matrix, int place, double ofRows, Column column, double[] weighted) {
        double[] constant = columns.get(0).byMode();
        List<Layout.Rig> rigs = design.layout.rigs();
        for (int rig = 0; rig < rigs.size(); rig++) {
            double product = ofRows * column.byRig()[rig]
                    + Cholesky.dot(weighted, constant, design.firstMode[rig], design.firstMode[rig + 1]);
            int fluid = firstFluid + rigs.get(rig).fluid();
            int source = firstSource + rigs.get(rig).source();
            matrix[Math.max(fluid, place)][Math.min(fluid, place)] += product;
            matrix[Math.max(source, place)][Math.min(source, place)] += product;
            if (place == 0) {
                matrix[fluid][fluid] += product;
                matrix[source][source] += product;
                matrix[source][fluid] += product;
            }
        }
    }
}
