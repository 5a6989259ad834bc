package org.pifit.rig;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.pifit.base.Fault;
import org.pifit.base.Place;
import org.pifit.base.Rows;
import org.pifit.data.Column;
import org.pifit.data.Sheet;
import org.pifit.read.TimeStamps;
import org.pifit.units.Dimension;
import org.pifit.units.Unit;

/**
 * When each sample of one file was taken.
 *
 * @param columns those that the time was read from
 * @param seconds from the first sample
 * @param step the usual time between samples
 */
public record Clock(List<String> columns, double[] seconds, double step) {
    private static final Pattern TIME = Pattern.compile(
            "(?iu)t|x_value|(elapsed|run|log)?[ _]?(time|zeit|temps|tiempo|시간|时间|時間)[ _]?(stamp|elapsed)?|elapsed|epoch|seconds?");
    private static final Dimension DURATION = Unit.parse("s").dimension();
    /** So many missing samples make a gap. */
    private static final double GAP = 5;

    /** Finds the columns that tell the time: a date and a time of day, a stamp, or elapsed time. */
    public static List<String> find(Sheet sheet, Optional<String> named) {
        List<Column> stamps = sheet.columns().stream()
                .filter(column ->
                        !column.isNumeric() && sheet.size() > 0 && TimeStamps.isOne(column.text(sheet.size() / 2)))
                .toList();
        Optional<Column> chosen = named.isPresent()
                ? sheet.first(named.get())
                : stamps.stream()
                        .filter(Clock::hasTimeOfDay)
                        .findFirst()
                        .or(() -> sheet.columns().stream()
                                .filter(column -> column.isNumeric()
                                        && column.heading().position() > 0
                                        && !column.heading().isKnown()
                                        && TIME.matcher(column.heading().name()).matches()
                                        && (column.unitText().isEmpty() || secondsPerUnit(column) > 0))
                                .findFirst())
                        .or(() -> sheet.columns().stream()
                                .filter(column -> column.isNumeric()
                                        && column.heading().position() > 0
                                        && !column.unitText().isEmpty()
                                        && secondsPerUnit(column) > 0)
                                .findFirst());
        return chosen.map(time -> Stream.concat(
                                stamps.stream()
                                        .filter(date -> !hasTimeOfDay(date)
                                                && stamps.contains(time)
                                                && time.text(0).matches("\\D*\\d{1,2}[:H].*"))
                                        .limit(1),
                                Stream.of(time))
                        .map(column -> column.heading().name())
                        .toList())
                .orElse(List.of());
    }

    private static boolean hasTimeOfDay(Column column) {
        return column.texts().stream().limit(4).anyMatch(text -> text.contains(":") || text.startsWith("PT"));
    }

    /** Gives 0 for a unit that is none of time. */
    private static double secondsPerUnit(Column column) {
        return switch (column.unitText().toLowerCase(Locale.ROOT)) {
            // Elsewhere, as in kg/ms, these letters are a metre and a second.
            case "ms", "msec" -> 1e-3;
            case "second", "seconds", "secs" -> 1;
            case "minutes" -> 60;
            case "hours" -> 3600;
            case "d", "day", "days" -> 86_400;
            case "" ->
                column.heading().name().matches("(?i)x_value|seconds?")
                                || (column.number(0) > 1e9 && column.number(0) < 4e9)
                        ? 1
                        : 0;
            default ->
                column.knownUnit()
                        .filter(unit -> unit.dimension().matches(DURATION))
                        .map(Unit::factor)
                        .orElse(0.0);
        };
    }

    static Clock of(Sheet sheet, List<String> names) {
        List<Column> columns =
                names.stream().map(name -> sheet.first(name).orElseThrow()).toList();
        Column time = columns.get(columns.size() - 1);
        double unit = secondsPerUnit(time);
        if (time.isNumeric() && unit == 0) {
            throw Fault.TIME_WITHOUT_UNIT.in(sheet.source(), time.heading().text());
        }
        double[] seconds = time.isNumeric()
                ? Arrays.stream(time.numbers()).map(typed -> typed * unit).toArray()
                : TimeStamps.of(
                        sheet.size(),
                        row -> columns.size() == 1
                                ? time.text(row)
                                : columns.get(0).text(row) + " " + time.text(row));
        double start = seconds[0];
        for (int row = 0; row < seconds.length; row++) {
            seconds[row] -= start;
            if (Double.isNaN(seconds[row])) {
                throw Fault.NOT_A_TIME.at(
                        Place.of(sheet.source(), sheet.line(row)),
                        time.text(row),
                        time.heading().name());
            }
        }
        if (median(seconds) == 0) {
            spread(seconds);
        }
        return new Clock(names, seconds, median(seconds));
    }

    private static double median(double[] seconds) {
        return seconds.length < 2
                ? 0
                : new Median()
                        .evaluate(IntStream.range(1, seconds.length)
                                .mapToDouble(row -> seconds[row] - seconds[row - 1])
                                .toArray());
    }

    /** Spaces samples evenly where the stamps are coarser than the sampling, as when Excel has dropped the seconds. */
    private static void spread(double[] seconds) {
        int[] starts = Rows.where(
                seconds.length + 1, row -> row == 0 || row == seconds.length || seconds[row] != seconds[row - 1]);
        double tick = median(Arrays.stream(starts, 0, starts.length - 1)
                .mapToDouble(row -> seconds[row])
                .toArray());
        for (int i = 1; i < starts.length; i++) {
            for (int row = starts[i - 1]; row < starts[i]; row++) {
                seconds[row] += tick * (row - starts[i - 1]) / (starts[i] - starts[i - 1]);
            }
        }
    }

    /** Tells whether the log stops, or its time runs backwards, just before a row. */
    public boolean breaksBefore(int row) {
        return row > 0 && (seconds[row] < seconds[row - 1] || seconds[row] - seconds[row - 1] > GAP * step);
    }
}
