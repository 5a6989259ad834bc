package org.pifit.rig;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pifit.base.Rows;

/**
 * Finds the samples of a channel that cannot be readings, since they lie far from all their neighbours in time: a logger's
 * code for a failed reading, whatever its number, a drop-out, or a number that has lost a digit.
 */
final class WildValues {
    /** So many changes of value on each side are a sample's neighbours. */
    private static final int NEIGHBOURS = 7;

    /** A wild value lies so many times their scatter from them, and also half their level. */
    private static final double FAR = 50;

    /** A value that lasts longer may be a state of the rig, such as a heater that is off. */
    private static final int BRIEF = 3;

    private final double[] values;

    /** The row at which each stretch of one repeated value begins, and then the end. */
    private final int[] starts;

    private final int[] rows;

    private WildValues(double[] values) {
        this.values = values;
        this.rows = Rows.where(values.length, row -> !Double.isNaN(values[row]));
        this.starts =
                Rows.where(rows.length + 1, i -> i == 0 || i == rows.length || values[rows[i]] != values[rows[i - 1]]);
    }

    /**
     * Lists the wild samples.
     *
     * @param runs each sample's run; a value that fills a run of its own was set
     */
    static int[] in(double[] values, int[] runs) {
        WildValues channel = new WildValues(values);
        IntStream.Builder wild = IntStream.builder();

        for (int stretch = 0; stretch + 1 < channel.starts.length && channel.rows.length > 3; stretch++) {
            if (channel.jumps(stretch) && channel.isWild(stretch, runs)) {
                IntStream.range(channel.starts[stretch], channel.starts[stretch + 1])
                        .forEach(i -> wild.add(channel.rows[i]));
            }
        }
        return wild.build().toArray();
    }

    private double value(int stretch) {
        return values[rows[starts[stretch]]];
    }

    /** Nearly every sample ends here, since it is near both of its next neighbours. */
    private boolean jumps(int stretch) {
        double own = value(stretch);
        return (stretch > 0 && Math.abs(own - value(stretch - 1)) > Math.abs(value(stretch - 1)) / 4)
                || (stretch + 2 < starts.length
                        && Math.abs(own - value(stretch + 1)) > Math.abs(value(stretch + 1)) / 4);
    }

    private boolean isWild(int stretch, int[] runs) {
        double own = value(stretch);
        int first = rows[starts[stretch]];
        int last = rows[starts[stretch + 1] - 1];
        boolean wholeRuns = (first == 0 || runs[first - 1] != runs[first])
                && (last + 1 == runs.length || runs[last + 1] != runs[last]);
        boolean brief = starts[stretch + 1] - starts[stretch] <= BRIEF && !wholeRuns;
        int witnesses = 0;
        boolean noisy = false;
        boolean absurd = true;
        for (int side = -1; side <= 1; side += 2) {
            double[] near = new double[NEIGHBOURS];
            int count = 0;
            for (int other = stretch + side;
                    other >= 0
                            && other + 1 < starts.length
                            && count < NEIGHBOURS
                            && Math.abs(other - stretch) <= 3 * NEIGHBOURS;
                    other += side) {
                near[count] = value(other);
                count += near[count] == own ? 0 : 1;
                witnesses += value(other) == own ? 0 : starts[other + 1] - starts[other];
            }
            if (count > 0) {
                Arrays.sort(near, 0, count);
                // Of two in the middle, the one farther from the suspect is taken, since the nearer may be wild too.
                double level = near[own < near[count / 2] ? count / 2 : (count - 1) / 2];
                for (int i = 0; i < count; i++) {
                    near[i] = Math.abs(near[i] - level);
                }
                Arrays.sort(near, 0, count);
                double scatter = near[count < 3 ? 0 : count / 2] > 0
                        ? near[count / 2]
                        : count > 2 && near[count - 1] < Math.abs(own - level) / FAR ? near[count - 1] : 0;
                if (Math.abs(own - level) <= Math.max(FAR * scatter, Math.abs(level) / 2)) {
                    return false;
                }
                noisy |= scatter > 0;
                absurd &= level != 0 && (Math.abs(own) > 10 * Math.abs(level) || own / level < -1);
            }
        }
        return witnesses > 2 && ((brief && noisy) || (absurd && (brief || noisy)));
    }
}
