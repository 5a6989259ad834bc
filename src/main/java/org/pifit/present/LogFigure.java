package org.pifit.present;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pifit.data.Column;
import org.pifit.document.Figure;
import org.pifit.read.Clock;
import org.pifit.rig.Log;

/** A log's channels over time, with the stretches that were averaged. */
final class LogFigure {
    /** Each part of the time is drawn by its least and its greatest sample, so that no spike is lost. */
    private static final int PARTS = 500;

    private LogFigure() {}

    static Optional<Figure> of(Log.File file, String name) {
        int size = file.sheet().size();
        Optional<double[]> seconds = file.clock()
                .map(Clock::seconds)
                .filter(times -> IntStream.range(1, size).allMatch(row -> times[row] >= times[row - 1]));
        double span = seconds.map(times -> times[size - 1]).orElse(0.0);
        double unit = span > 4 * 3600 ? 3600 : span > 600 ? 60 : 1;
        IntToDoubleFunction time = row -> seconds.map(times -> times[row] / unit)
                .orElse((double) file.sheet().line(row));
        Figure.Axis across = new Figure.Axis(
                seconds.isEmpty() ? "line" : "time [" + (unit == 3600 ? "h" : unit == 60 ? "min" : "s") + "]",
                Figure.Scale.LINEAR,
                time.applyAsDouble(0),
                Math.max(time.applyAsDouble(size - 1), time.applyAsDouble(0) + 1e-3));
        List<Figure.Panel> panels = new ArrayList<>();
        for (Column channel : file.shown()) {
            BitSet drifting = file.drifting().getOrDefault(channel.heading().name(), new BitSet());
            List<Figure.Series> series = new ArrayList<>();
            for (boolean drifts : new boolean[] {false, true}) {
                double[] ends = IntStream.range(0, file.runs().length)
                        .filter(run -> drifting.get(run) == drifts)
                        .flatMap(run -> ends(file.runs()[run]))
                        .mapToDouble(time)
                        .toArray();
                if (ends.length > 0) {
                    series.add(new Figure.Series(
                            drifts ? "averaged, but drifting" : "averaged",
                            Figure.Style.STRIPS,
                            drifts ? 1 : 0,
                            ends,
                            new double[0]));
                }
            }
            int[] rows = outline(channel.numbers(), seconds.flatMap(any -> file.clock()));
            series.add(new Figure.Series(
                    "",
                    Figure.Style.TRACE,
                    0,
                    Arrays.stream(rows)
                            .mapToDouble(row -> row < 0 ? Double.NaN : time.applyAsDouble(row))
                            .toArray(),
                    Arrays.stream(rows)
                            .mapToDouble(row -> row < 0 ? Double.NaN : channel.number(row))
                            .toArray()));
            panels.add(new Figure.Panel(
                    "",
                    across,
                    new Figure.Axis(
                            channel.heading().name()
                                    + (channel.unitText().isEmpty() ? "" : " [" + channel.unitText() + "]"),
                            Figure.Scale.LINEAR),
                    series));
        }
        return panels.isEmpty()
                ? Optional.empty()
                : Optional.of(new Figure(
                        name,
                        "The log " + file.parts().source() + ". Each shaded stretch is averaged to one row.",
                        panels));
    }

    /** Gives the first and the last row of each unbroken part of a run. */
    private static IntStream ends(int[] run) {
        return IntStream.range(0, run.length)
                .flatMap(i -> IntStream.concat(
                        i == 0 || run[i - 1] + 1 != run[i] ? IntStream.of(run[i]) : IntStream.empty(),
                        i == run.length - 1 || run[i] + 1 != run[i + 1] ? IntStream.of(run[i]) : IntStream.empty()));
    }

    /** Lists the rows to join, with -1 where the line is to break. */
    private static int[] outline(double[] values, Optional<Clock> clock) {
        IntStream.Builder rows = IntStream.builder();
        int length = (values.length + PARTS - 1) / PARTS;
        for (int row = 0; row < values.length; ) {
            int start = row;
            int least = row;
            int most = row;
            if (clock.isPresent() && clock.get().breaksBefore(row)) {
                rows.add(-1);
            }
            for (row++;
                    row < Math.min(values.length, start + length)
                            && !(clock.isPresent() && clock.get().breaksBefore(row));
                    row++) {
                least = values[row] < values[least] || Double.isNaN(values[least]) ? row : least;
                most = values[row] > values[most] || Double.isNaN(values[most]) ? row : most;
            }
            rows.add(Math.min(least, most)).add(Math.max(least, most));
        }
        return rows.build().toArray();
    }
}
