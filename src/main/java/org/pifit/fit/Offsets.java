package org.pifit.fit;

import java.util.stream.Stream;
import org.pifit.calibration.Cholesky;
import org.pifit.calibration.Layout;
import org.pifit.calibration.Spreads;

/**
 * The levels of fluids and sources in a least-squares problem on logarithms. They are linear, so they are solved for at
 * every point and never reach the optimiser. A lone fluid or source has none: its level is the overall factor's.
 *
 * @param scatter the standard deviation of a weighted residual
 */
record Offsets(Layout layout, Spreads spreads, double scatter) {
    private int fluids() {
        return layout.fluids() > 1 ? layout.fluids() : 0;
    }

    private int size() {
        return fluids() + (layout.sources() > 1 ? layout.sources() : 0);
    }

    private double stiffness(int level) {
        return scatter / (level < fluids() ? spreads.fluid() : spreads.source());
    }

    /** Lists the levels that a rig has. */
    private int[] ofRig(int number) {
        Layout.Rig rig = layout.rigs().get(number);
        if (layout.sources() == 1) {
            return new int[] {rig.fluid()};
        }
        return fluids() == 0 ? new int[] {rig.source()} : new int[] {rig.fluid(), fluids() + rig.source()};
    }

    private Cholesky normal(ClusteredQr rigs) {
        double[][] normal = new double[size()][size()];
        for (int level = 0; level < normal.length; level++) {
            normal[level][level] = stiffness(level) * stiffness(level);
        }
        for (int rig = 0; rig < layout.rigs().size(); rig++) {
            int[] levels = ofRig(rig);
            for (int a : levels) {
                for (int b : levels) {
                    normal[a][b] += rigs.mass(rig);
                }
            }
        }
        return new Cholesky(normal);
    }

    /** Gives, for each column, the levels that best account for the rigs' means. */
    private double[][] levels(ClusteredQr rigs) {
        double[][] sums = new double[rigs.within().size()][size()];
        for (int rig = 0; rig < layout.rigs().size(); rig++) {
            for (int level : ofRig(rig)) {
                for (int j = 0; j < sums.length; j++) {
                    sums[j][level] += rigs.mass(rig) * rigs.mean(rig)[j];
                }
            }
        }
        return Stream.of(sums).map(normal(rigs)::solve).toArray(double[][]::new);
    }

    /** Gives the part of each rig's mean, in each column, that its levels account for. */
    double[][] explained(ClusteredQr rigs) {
        return explained(levels(rigs));
    }

    private double[][] explained(double[][] levels) {
        double[][] explained = new double[layout.rigs().size()][levels.length];
        for (int rig = 0; rig < explained.length; rig++) {
            for (int level : ofRig(rig)) {
                for (int j = 0; j < levels.length; j++) {
                    explained[rig][j] += levels[j][level];
                }
            }
        }
        return explained;
    }

    /** Takes into the rows within the rigs what the levels leave of the rigs' means, and what the levels cost. */
    IncrementalQr generalised(ClusteredQr rigs) {
        double[][] levels = levels(rigs);
        double[][] explained = explained(levels);
        double[][] columns = new double[levels.length][explained.length + size()];
        for (int j = 0; j < levels.length; j++) {
            for (int rig = 0; rig < explained.length; rig++) {
                columns[j][rig] = Math.sqrt(rigs.mass(rig)) * (rigs.mean(rig)[j] - explained[rig][j]);
            }
            for (int level = 0; level < size(); level++) {
                columns[j][explained.length + level] = stiffness(level) * levels[j][level];
            }
        }
        rigs.within().absorb(columns, explained.length + size());
        return rigs.within();
    }

    /**
     * The levels, as logarithms of factors on the equation.
     *
     * @param errors the standard error of each fluid's, for the coefficients as they are
     */
    record Found(double[] fluids, double[] sources, double[] errors) {
        static Found none(Layout layout) {
            return new Found(new double[layout.fluids()], new double[layout.sources()], new double[layout.fluids()]);
        }
    }

    Found find(ClusteredQr rigs) {
        double[] levels = levels(rigs)[rigs.within().size() - 1];
        double[][] inverse = normal(rigs).inverse();
        Found found = Found.none(layout);
        for (int level = 0; level < levels.length; level++) {
            if (level < fluids()) {
                found.fluids[level] = -levels[level];
                found.errors[level] = scatter * Math.sqrt(inverse[level][level]);
            } else {
                found.sources[level - fluids()] = -levels[level];
            }
        }
        return found;
    }
}
