package org.pifit.rig;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.pifit.base.Cancellation;
import org.pifit.base.Fault;
import org.pifit.base.Numbers;
import org.pifit.base.Refusal;
import org.pifit.base.Rows;
import org.pifit.data.Column;
import org.pifit.read.Clock;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.columns.numbers.NumberRollingColumn;

/**
 * Finds the steady stretches of one file. The samples are averaged in blocks of a twentieth of the window, so that noise does
 * not count as unsteadiness. A window is steady if every watched channel's blocks stay within its limit of their mean.
 */
final class Steadiness {
    private static final int BLOCKS = 20;
    private static final int FEWEST_SAMPLES = 3;
    /** The ends of a stretch are cut back to within so many standard deviations of its middle. */
    private static final double SETTLED = 3;

    /** A channel with its limit at each reading. */
    record Watched(Tolerance tolerance, Column column, DoubleUnaryOperator limit) {}

    private final List<Watched> watched;
    private final int block;
    private final int window;
    /** For each channel, the least share of its limit that any window has used. */
    private final double[] closest;

    Steadiness(List<Watched> watched, double seconds, Clock clock, String source) {
        if (clock.step() < 0) {
            throw Fault.TIME_RUNS_BACKWARDS.in(source);
        }
        int samples = (int) Math.min(Integer.MAX_VALUE, Math.round(seconds / clock.step()));
        if (samples < FEWEST_SAMPLES) {
            throw Fault.SHORT_WINDOW.in(source, seconds, FEWEST_SAMPLES, clock.step());
        }
        this.watched = watched;
        this.block = Math.max(1, samples / BLOCKS);
        this.window = Math.round((float) samples / block);
        this.closest = new double[watched.size()];
        Arrays.fill(closest, Double.POSITIVE_INFINITY);
    }

    /** Gives the rows of each stretch among these, which have no gap between them. */
    List<int[]> within(int[] rows) {
        int count = rows.length / block;
        if (count < window) {
            return List.of();
        }
        double[][] means = watched.stream()
                .map(channel -> IntStream.range(0, count)
                        .mapToDouble(b -> Rows.mean(
                                channel.column.numbers(), Arrays.copyOfRange(rows, b * block, (b + 1) * block)))
                        .toArray())
                .toArray(double[][]::new);
        Stream.of(means).forEach(this::bridge);
        BitSet steady = steadyWindows(means, count);
        List<int[]> spans = new ArrayList<>();
        for (int end = steady.nextSetBit(0); end >= 0; ) {
            int last = end;
            for (int next = last; next >= 0 && next - last < window; next = steady.nextSetBit(next + 1)) {
                last = next;
            }
            settle(means, end + 1 - window, last + 1, count, spans);
            end = steady.nextSetBit(last + 1);
        }
        return spans.stream()
                .map(span ->
                        Arrays.copyOfRange(rows, span[0] * block, span[1] == count ? rows.length : span[1] * block))
                .toList();
    }

    /** A few bad cells must not cut a stretch in two, so they stand for the reading beside them. */
    private void bridge(double[] means) {
        for (int from = 0, to = 0; from < means.length; from = ++to) {
            while (to < means.length && Double.isNaN(means[to])) {
                to++;
            }
            if (to - from <= Math.max(2, window / 10) && to - from < means.length) {
                Arrays.fill(means, from, to, means[from > 0 ? from - 1 : to]);
            }
        }
    }
    /** Marks each steady window by its last block. */
    private BitSet steadyWindows(double[][] means, int count) {
        BitSet steady = new BitSet();
        steady.set(window - 1, count);
        for (int c = 0; c < means.length; c++) {
            Cancellation.check();
            NumberRollingColumn windows = DoubleColumn.create("", means[c]).rolling(window);
            DoubleColumn sum = windows.sum();
            DoubleColumn least = windows.min();
            DoubleColumn most = windows.max();
            int lastMissing = -1;
            for (int b = 0; b < count; b++) {
                lastMissing = Double.isNaN(means[c][b]) ? b : lastMissing;
                double used = b - lastMissing < window
                        ? Double.POSITIVE_INFINITY
                        : used(c, sum.getDouble(b) / window, least.getDouble(b), most.getDouble(b));
                closest[c] = Math.min(closest[c], used);
                steady.set(b, steady.get(b) && used <= 1);
            }
        }
        return steady;
    }

    private double used(int channel, double mean, double least, double most) {
        return least == most
                ? 0
                : Math.max(most - mean, mean - least)
                        / watched.get(channel).limit.applyAsDouble(mean);
    }

    /** Cuts off a span's unsettled ends. Windows may each be steady while the whole is not; it is then split where its level changes. */
    private void settle(double[][] means, int start, int end, int count, List<int[]> spans) {
        if (end - start < window) {
            return;
        }
        for (int c = 0; c < means.length; c++) {
            DoubleSummaryStatistics whole = Arrays.stream(means[c], start, end).summaryStatistics();
            int[] core = core(means, start, end);
            DoubleSummaryStatistics kept =
                    Arrays.stream(means[c], core[0], core[1]).summaryStatistics();
            if (used(c, kept.getAverage(), kept.getMin(), kept.getMax()) > 1) {
                int cut = step(means[c], start, end, whole.getAverage());
                settle(means, start, cut, count, spans);
                settle(means, cut, end, count, spans);
                return;
            }
        }
        int[] core = core(means, start, end);
        // An end block may hold a few samples of what came before or after.
        int margin = block > 1 ? 1 : 0;
        spans.add(new int[] {core[0] + (core[0] > 0 ? margin : 0), core[1] - (core[1] < count ? margin : 0)});
    }

    private static int[] core(double[][] means, int start, int end) {
        int from = start;
        int to = end;
        int most = (end - start) / 4;
        for (double[] channel : means) {
            double middle = new Median().evaluate(channel, start, end - start);
            double reach = SETTLED
                    * 1.4826
                    * new Median()
                            .evaluate(Arrays.stream(channel, start, end)
                                    .map(value -> Math.abs(value - middle))
                                    .toArray());
            while (from < start + most && Math.abs(channel[from] - middle) > reach) {
                from++;
            }
            while (to > end - most && Math.abs(channel[to - 1] - middle) > reach) {
                to--;
            }
        }
        return new int[] {from, to};
    }

    /** Finds where the cumulative sum of deviations is greatest. */
    private static int step(double[] channel, int start, int end, double mean) {
        int cut = start + 1;
        double sum = 0;
        double greatest = 0;
        for (int b = start; b + 1 < end; b++) {
            sum += channel[b] - mean;
            if (Math.abs(sum) > greatest) {
                greatest = Math.abs(sum);
                cut = b + 1;
            }
        }
        return cut;
    }

    /** Says why nothing was steady. */
    Refusal whyNone() {
        for (int c = 0; c < closest.length; c++) {
            Watched channel = watched.get(c);
            DoubleSummaryStatistics range = channel.column.range();
            if (closest[c] > 1
                    && channel.tolerance.fixed().isEmpty()
                    && range.getMin() <= 0
                    && range.getMax() >= 0
                    && Math.abs(range.getAverage()) < (range.getMax() - range.getMin()) / 2) {
                return Fault.SHARE_OF_ZERO.with(
                        channel.column.heading().name(),
                        channel.column.unitText(),
                        Numbers.significant(range.getMax() - range.getMin(), 1));
            }
        }
        List<Refusal> never = IntStream.range(0, closest.length)
                .filter(c -> closest[c] > 1 && Double.isFinite(closest[c]))
                .mapToObj(c -> Fault.MOVES.with(
                        watched.get(c).column.heading().name(),
                        Numbers.significant(closest[c], 3),
                        watched.get(c).tolerance.limit()))
                .toList();
        if (!never.isEmpty()) {
            return Fault.ALWAYS_MOVING.with(never);
        }
        List<String> unseen = IntStream.range(0, closest.length)
                .filter(c -> !Double.isFinite(closest[c]))
                .mapToObj(c -> watched.get(c).column.heading().name())
                .toList();
        return unseen.isEmpty() ? Fault.NEVER_ALL_STEADY.with() : Fault.NO_WHOLE_WINDOW.with(unseen);
    }
}
