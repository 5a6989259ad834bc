package org.pifit.render;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifit.base.Numbers;
import org.pifit.document.Figure;
import org.pifit.document.Typeset;

/** The extent and ticks of an axis. On a logarithmic one, positions are logarithms. */
record AxisScale(boolean log, double low, double high, List<Double> ticks, List<Double> minorTicks) {
    private static final double DECADES_RATIO = 30;

    /** Spans the values, unless the axis has ends of its own. */
    static AxisScale of(Figure.Axis axis, DoubleStream values) {
        if (Double.isNaN(axis.min())) {
            return of(axis.scale(), values);
        }
        if (axis.min() > 0
                && (axis.scale() == Figure.Scale.LOG
                        || (axis.scale() == Figure.Scale.AUTO && axis.max() > DECADES_RATIO * axis.min()))) {
            return between(Math.log10(axis.min()), Math.log10(axis.max()));
        }
        return new AxisScale(
                false,
                axis.min(),
                axis.max(),
                multiples(step(axis.max() - axis.min()), axis.min(), axis.max()),
                List.of());
    }

    private static AxisScale of(Figure.Scale scale, DoubleStream values) {
        double[] all = values.filter(Double::isFinite).toArray();
        DoubleSummaryStatistics span = Arrays.stream(all).summaryStatistics();
        DoubleSummaryStatistics positive =
                Arrays.stream(all).filter(value -> value > 0).summaryStatistics();
        boolean log = positive.getCount() > 0
                && (scale == Figure.Scale.LOG
                        || (scale == Figure.Scale.AUTO
                                && positive.getCount() > 0.9 * all.length
                                && positive.getMax() > DECADES_RATIO * positive.getMin()));
        if (log) {
            return logarithmic(positive.getMin(), positive.getMax());
        }
        return all.length == 0 ? linear(0, 1) : linear(span.getMin(), span.getMax());
    }

    private static AxisScale linear(double min, double max) {
        double margin = max - min > 1e-9 * Math.abs(max) ? 0.04 * (max - min) : max == 0 ? 1 : 0.1 * Math.abs(max);
        double from = min >= 0 && min < 0.3 * max ? 0 : min - margin;
        double step = step(max + margin - from);
        double low = Math.floor(from / step) * step;
        double high = Math.ceil((max + margin) / step) * step;
        high = max <= 1 && high > 1 && min >= 0 && max - min > 0.2 ? 1 : high;
        return new AxisScale(false, low, high, multiples(step, low, high), List.of());
    }

    private static double step(double width) {
        return Numbers.roundStep(width / 6);
    }

    private static List<Double> multiples(double step, double from, double to) {
        long first = (long) Math.ceil(from / step - 1e-9);
        return IntStream.rangeClosed(0, 20)
                .mapToObj(i -> (first + i) * step)
                .filter(value -> value <= to + 1e-9 * step)
                .toList();
    }

    private static AxisScale logarithmic(double min, double max) {
        double margin = Math.max(0.05 * (Math.log10(max) - Math.log10(min)), max > 1.0001 * min ? 0 : 0.05);
        return between(Math.log10(min) - margin, Math.log10(max) + margin);
    }

    private static AxisScale between(double low, double high) {
        if (high - low < 0.9) {
            double from = Math.pow(10, low);
            double to = Math.pow(10, high);
            return new AxisScale(true, low, high, multiples(step(to - from), from, to), List.of());
        }
        List<Double> ticks = new ArrayList<>();
        List<Double> minor = new ArrayList<>();
        int every = (int) Math.ceil((high - low) / 7);
        for (int decade = (int) Math.floor(low); decade <= high; decade++) {
            for (int digit = 1; digit <= (every > 1 ? 1 : 9); digit++) {
                double place = decade + Math.log10(digit);
                boolean labelled = digit == 1 ? decade % every == 0 : high - low < 2.8 && (digit == 2 || digit == 5);
                if (place >= low - 1e-9 && place <= high + 1e-9) {
                    (labelled ? ticks : minor).add(digit * Math.pow(10, decade));
                }
            }
        }
        return new AxisScale(true, low, high, ticks, minor);
    }

    List<Double> allTicks() {
        return Stream.concat(ticks.stream(), minorTicks.stream()).toList();
    }
    /** Gives a value's place from 0 to 1; it is not finite if the axis cannot show the value. */
    double share(double value) {
        return ((log ? Math.log10(value) : value) - low) / (high - low);
    }

    double value(double share) {
        double place = low + share * (high - low);
        return log ? Math.pow(10, place) : place;
    }

    static String label(double tick) {
        // A short decimal is written out, so that one axis does not mix two notations.
        String text = Math.abs(tick) >= 1e-5
                ? new BigDecimal(Numbers.significant(tick, 10)).toPlainString()
                : Numbers.significant(tick, 10);
        int decade = (int) Math.floor(Math.log10(Math.abs(tick)) + 1e-9);
        return Typeset.number(decade >= 5 ? Numbers.significant(tick / Math.pow(10, decade), 10) + "e" + decade : text)
                .replace(" ", "");
    }
}
