package org.pifit.calibration;

import java.util.Arrays;
import java.util.List;

/** Where the data were: their fluids, sources and rigs, which go by numbers, and the centres of the misses. */
public final class Layout {
    /** The number of a fluid, a source or a rig that the data did not have. */
    public static final int UNKNOWN = -1;

    /** One fluid of one source, with its count of rows and the centres of its own miss. */
    public record Rig(int fluid, int source, double rows, Centres centres) {}

    /**
     * A row as the model sees it.
     *
     * @param common its kernels with the common centres
     * @param own those with its rig's; none if that is unknown
     */
    public record Site(int fluid, int source, int rig, double[] common, double[] own) {
        /** Gives the greatest of some kernels, which is that of the nearest centre. */
        static double nearest(double[] kernels) {
            double nearest = 0;
            for (double kernel : kernels) {
                nearest = Math.max(nearest, kernel);
            }
            return nearest;
        }
    }

    private final Centres common;
    private final List<Rig> rigs;
    private final int[][] rigOf;

    public Layout(Centres common, List<Rig> rigs) {
        this.common = common;
        this.rigs = List.copyOf(rigs);
        this.rigOf = new int[rigs.stream().mapToInt(Rig::fluid).max().orElseThrow() + 1]
                [rigs.stream().mapToInt(Rig::source).max().orElseThrow() + 1];
        for (int[] ofFluid : rigOf) {
            Arrays.fill(ofFluid, UNKNOWN);
        }
        for (int number = 0; number < rigs.size(); number++) {
            rigOf[rigs.get(number).fluid][rigs.get(number).source] = number;
        }
    }

    public Centres common() {
        return common;
    }

    public List<Rig> rigs() {
        return rigs;
    }

    public int fluids() {
        return rigOf.length;
    }

    public int sources() {
        return rigOf[0].length;
    }

    public double rows() {
        return rigs.stream().mapToDouble(Rig::rows).sum();
    }

    public int rig(int fluid, int source) {
        return fluid == UNKNOWN || source == UNKNOWN ? UNKNOWN : rigOf[fluid][source];
    }

    public Site site(double[] groups, int fluid, int source) {
        int rig = rig(fluid, source);
        return new Site(
                fluid,
                source,
                rig,
                common.kernels(groups),
                rig == UNKNOWN ? new double[0] : rigs.get(rig).centres.kernels(groups));
    }

    /** Lists the rigs' centres, which stand for the data in a saved model. */
    List<Site> centres() {
        return rigs.stream()
                .flatMap(rig -> Arrays.stream(rig.centres.points()).map(point -> site(point, rig.fluid, rig.source)))
                .toList();
    }
}
