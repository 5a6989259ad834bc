package org.pifit.rig;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.pifit.base.Fault;
import org.pifit.base.Rows;
import org.pifit.prediction.Intermediate;
import org.pifit.stats.Cause;
import org.pifit.stats.Effects;
import org.pifit.stats.Uncertain;

/** A least-squares line through all rows, as in a Wilson plot. */
public record StraightLine(Intermediate x, Intermediate y, Uncertain slope, Uncertain intercept) {
    private static final int FEWEST_ROWS = 3;

    /** An instrument's error moves every point at once. All that differs from row to row shows in the scatter about the line. */
    static StraightLine through(Intermediate x, Intermediate y) {
        int size = x.si().length;
        int[] rows = Rows.where(size, row -> Double.isFinite(x.si()[row] + y.si()[row]));
        SimpleRegression line = new SimpleRegression();
        Arrays.stream(rows).forEach(row -> line.addData(x.si()[row], y.si()[row]));
        double meanX = Rows.mean(x.si(), rows);
        double meanY = Rows.mean(y.si(), rows);
        if (rows.length < FEWEST_ROWS || !(line.getXSumSquares() > 1e-12 * meanX * meanX)) {
            throw Fault.TOO_FEW_FOR_A_LINE.of(FEWEST_ROWS, x.quantity().name(), rows.length);
        }
        double slope = line.getSlope();
        Map<Cause, double[]> onSlope = new LinkedHashMap<>();
        Map<Cause, double[]> onIntercept = new LinkedHashMap<>();
        for (Cause cause : x.effects().plus(y.effects()).byCause().keySet()) {
            if (cause.kind() == Cause.Kind.INSTRUMENT) {
                double[] dx = x.effects().byCause().getOrDefault(cause, new double[size]);
                double[] dy = y.effects().byCause().getOrDefault(cause, new double[size]);
                double turn = Arrays.stream(rows)
                                .mapToDouble(row -> (x.si()[row] - meanX) * (dy[row] - 2 * slope * dx[row])
                                        + (y.si()[row] - meanY) * dx[row])
                                .sum()
                        / line.getXSumSquares();
                onSlope.put(cause, constant(size, turn));
                onIntercept.put(
                        cause, constant(size, Rows.mean(dy, rows) - slope * Rows.mean(dx, rows) - turn * meanX));
            }
        }
        // With few rows, 95 % takes more than two standard errors.
        double widening = new TDistribution(rows.length - 2.0).inverseCumulativeProbability(0.975) / 2;
        onSlope.put(new Cause(Cause.Kind.LINE, "", 0), constant(size, widening * line.getSlopeStdErr()));
        onIntercept.put(new Cause(Cause.Kind.LINE, "", 0), constant(size, -meanX * widening * line.getSlopeStdErr()));
        onIntercept.put(
                new Cause(Cause.Kind.LINE, "", 1),
                constant(size, widening * Math.sqrt(line.getMeanSquareError() / rows.length)));
        BitSet unsound = new BitSet();
        unsound.set(
                0,
                size,
                Arrays.stream(rows)
                        .anyMatch(row -> x.effects().unsound().get(row)
                                || y.effects().unsound().get(row)));
        return new StraightLine(
                x,
                y,
                new Uncertain(constant(size, slope), new Effects(onSlope, unsound)),
                new Uncertain(constant(size, line.getIntercept()), new Effects(onIntercept, unsound)));
    }

    private static double[] constant(int size, double value) {
        double[] column = new double[size];
        Arrays.fill(column, value);
        return column;
    }

    /** Gives the line's height, in SI. */
    public double at(double across) {
        return intercept.si()[0] + slope.si()[0] * across;
    }
}
