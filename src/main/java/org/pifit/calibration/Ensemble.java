package org.pifit.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pifit.calibration.Layout.Site;

/**
 * One calibrated equation, or several that predict together. Near the data the most probable ones answer, and far from
 * them those that were best as published.
 *
 * @param learned whether the misses are part of the prediction, or only widen its interval
 */
public record Ensemble(Layout layout, boolean learned, List<Member> members) {
    /** One equation, which may serve near the data, far from them, or both. */
    public record Member(Spreads spreads, Departure departure, boolean near, boolean far) {}

    /**
     * The weight of the far members is the sum of these, each times the share of it that the data have left at a row.
     *
     * @param levels that of the levels which the data lack, all of which is left
     */
    public record Doubt(double levels, double common, double rig) {}

    /** What each member's equation gives on each row of a table, without any level. */
    public record Columns(double[][] refitted, double[][] published) {}

    /** Tells whether the prediction, and not only its interval, depends on a row's groups. */
    public boolean needsKernels() {
        return learned || blends();
    }

    private boolean blends() {
        return members.stream().anyMatch(Member::far);
    }

    /** Gives the mean of those that have a value, without the highest and the lowest of three or more. */
    private static double trimmedMean(double[] values) {
        double[] known = values.clone();
        Arrays.sort(known);
        int count = known.length;
        while (count > 0 && Double.isNaN(known[count - 1])) {
            count--;
        }
        int trimmed = count < 3 ? 0 : 1;
        double sum = 0;
        for (int i = trimmed; i < count - trimmed; i++) {
            sum += known[i];
        }
        return sum / (count - 2 * trimmed);
    }

    /** Gives the logarithm of the factor on a member's equation. */
    private double correction(Member member, Site site) {
        return member.departure.levels(site) + (learned ? member.departure.miss(site) : 0);
    }

    private double[] near(Site site, Columns values, int row) {
        double[] near = new double[members.size()];
        for (int i = 0; i < near.length; i++) {
            Member member = members.get(i);
            near[i] = member.near ? values.refitted[i][row] * Math.exp(correction(member, site)) : Double.NaN;
        }
        return near;
    }

    /** A refit to other sources says little of a new one, so there the far members are taken as published. */
    private double[] far(Site site, Columns values, int row) {
        double[] far = new double[members.size()];
        for (int i = 0; i < far.length; i++) {
            Member member = members.get(i);
            if (!member.far) {
                far[i] = Double.NaN;
            } else if (site.source() == Layout.UNKNOWN) {
                far[i] = values.published[i][row];
            } else {
                far[i] = values.refitted[i][row] * Math.exp(correction(member, site));
            }
        }
        return far;
    }

    public double predict(Site site, Columns values, int row) {
        double near = trimmedMean(near(site, values, row));
        double far = trimmedMean(far(site, values, row));
        return far > 0 ? near * Math.pow(far / near, farWeight(site)) : near;
    }

    /** Gives the mean square of the members' distances from their joint prediction, as logarithms of ratios. */
    public double disagreement(Site site, Columns values, int row, double predicted) {
        double weight = blends() ? farWeight(site) : 0;
        return (1 - weight) * meanSquare(near(site, values, row), predicted)
                + weight * meanSquare(far(site, values, row), predicted);
    }

    private static double meanSquare(double[] values, double centre) {
        return Arrays.stream(values)
                .map(value -> Math.pow(Math.log(value / centre), 2))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    }

    /** Of a miss, the data leave what its nearest centre does not explain. */
    private double farWeight(Site site) {
        Doubt doubt = doubt(site.fluid(), site.source());
        return Math.min(1, doubt.levels + doubt.common * left(site.common()) + doubt.rig * left(site.own()));
    }

    private static double left(double[] kernels) {
        double nearest = Site.nearest(kernels);
        return 1 - nearest * nearest;
    }

    /** Gives shares of the prior's variance, as means over the near members. */
    public Doubt doubt(int fluid, int source) {
        double ofFluid = fluid == Layout.UNKNOWN ? ofNewOne(layout.fluids()) : 0;
        double ofSource = source == Layout.UNKNOWN ? ofNewOne(layout.sources()) : 0;
        double ofRig = layout.rig(fluid, source) == Layout.UNKNOWN
                ? ofNewOne(layout.rigs().size())
                : 1;
        return new Doubt(
                ofFluid * share(Spreads::fluid) + ofSource * share(Spreads::source),
                share(Spreads::common),
                ofRig * share(Spreads::rig));
    }

    /** A new one differs from the mean of the known ones by its own variance and by that mean's. */
    private static double ofNewOne(int known) {
        return 1 + 1.0 / known;
    }

    private double share(ToDoubleFunction<Spreads> term) {
        double sum = 0;
        int count = 0;
        for (Member member : members) {
            if (member.near) {
                double spread = term.applyAsDouble(member.spreads);
                sum += spread * spread / member.spreads.ofLevelsAndMisses();
                count++;
            }
        }
        return sum / count;
    }
}
