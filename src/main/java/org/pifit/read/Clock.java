package org.pifit.read;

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
import org.pifit.data.Heading;
import org.pifit.data.ReadingNote;
import org.pifit.data.Sheet;
import org.pifit.units.Dimension;
import org.pifit.units.Unit;

/**
 * When each sample of one file was taken.
 *
 * @param start the first sample's time, by which two files can be put in order
 * @param seconds from the first sample
 * @param step the usual time between samples
 * @param unread the rows whose time could not be read, and was taken from those around
 */
public record Clock(double start, double[] seconds, double step, int[] unread) {
    private static final Pattern TIME = Pattern.compile(
            "(?iu)t|x_value|(elapsed|run|log|unix|excel|serial|date|datum|uhr)?[ _/]?(time|zeit|temps|heure|tiempo|hora|tempo|tijd|시간|时间|時間|時刻|日時)[ _]?(stamp|stempel|elapsed)?|date|datum|fecha|elapsed|epoch|seconds?");
    private static final Dimension DURATION = Unit.parse("s").dimension();
    /** So many missing samples make a gap. */
    private static final double GAP = 5;

    /** Finds the columns that tell the time: a date and a time of day, a stamp, or elapsed time. */
    public static List<String> find(Sheet sheet, Optional<String> named) {
        List<Column> numbers = sheet.columns().stream()
                .filter(column -> column.heading().position() > 0 && column.isNumeric())
                .toList();
        Optional<Column> chosen = named.isPresent()
                ? sheet.first(named.get())
                : Stream.of(
                                sheet.columns().stream()
                                        .filter(column -> Times.sample(column)
                                                .filter(stamp -> !Double.isNaN(stamp.second()))
                                                .isPresent()),
                                numbers.stream()
                                        .filter(column -> !column.heading().isKnown()
                                                && TIME.matcher(column.heading().name())
                                                        .matches()
                                                && (column.unitText().isEmpty() || secondsPer(column.unitText()) > 0)),
                                numbers.stream().filter(column -> secondsPer(column.unitText()) > 0))
                        .flatMap(kind -> kind)
                        .findFirst();
        return chosen.stream()
                .flatMap(time -> Stream.concat(
                        Times.sample(time)
                                .filter(stamp -> Double.isNaN(stamp.day()))
                                .flatMap(any -> Times.dates(sheet))
                                .stream(),
                        Stream.of(time)))
                .map(column -> column.heading().name())
                .toList();
    }

    /** Gives 0 for a unit that is none of time. */
    static double secondsPer(String unit) {
        return switch (unit.toLowerCase(Locale.ROOT)) {
            // Elsewhere, as in kg/ms, these letters are a metre and a second.
            case "ms", "msec" -> 1e-3;
            case "second", "seconds", "secs", "sek" -> 1;
            case "minute", "minutes" -> 60;
            case "hour", "hours" -> 3600;
            case "d", "day", "days" -> TimeStamps.DAY;
            default ->
                Heading.isUnit(unit) && Unit.parse(unit).dimension().matches(DURATION)
                        ? Unit.parse(unit).factor()
                        : 0;
        };
    }

    /** Reads the time from the column that {@link #find} finds, or else from an interval above the header. */
    public static Optional<Clock> of(Sheet sheet, Optional<String> named) {
        List<String> names = find(sheet, named);
        if (names.isEmpty()) {
            return sheet.notes().stream()
                    .flatMap(note ->
                            note instanceof ReadingNote.Interval given ? Stream.of(given.seconds()) : Stream.empty())
                    .findFirst()
                    .map(step -> new Clock(
                            Double.NaN,
                            IntStream.range(0, sheet.size())
                                    .mapToDouble(row -> row * step)
                                    .toArray(),
                            step,
                            new int[0]));
        }
        Column time = sheet.first(names.get(names.size() - 1)).orElseThrow();
        Optional<Times> times = Times.of(sheet, time);
        if (times.isEmpty() && time.isNumeric()) {
            throw Fault.TIME_WITHOUT_UNIT.in(sheet.source(), time.heading().text());
        }
        double[] seconds = times.map(read -> read.elapsed().clone()).orElseGet(time.numbers()::clone);
        int[] unread = Rows.where(seconds.length, row -> Double.isNaN(seconds[row]));
        if (unread.length > Math.max(1, seconds.length / 4) || unread.length == seconds.length) {
            throw Fault.NOT_A_TIME.at(
                    Place.of(sheet.source(), sheet.line(unread[0])),
                    time.text(unread[0]),
                    time.heading().name());
        }
        double usual = median(seconds);
        int first = Rows.where(seconds.length, row -> !Double.isNaN(seconds[row]))[0];
        for (int row : unread) {
            seconds[row] = row < first ? seconds[first] - usual * (first - row) : seconds[row - 1] + usual;
        }
        double start = seconds[0];
        Arrays.setAll(seconds, row -> seconds[row] - start);
        if (usual == 0) {
            spread(seconds);
        }
        return Optional.of(new Clock(start, seconds, median(seconds), unread));
    }

    /** Tells whether another file's samples go on where these end. */
    public boolean isFollowedBy(Clock next) {
        double pause = next.start - start - seconds[seconds.length - 1];
        return pause >= 0 && pause <= GAP * step && next.start > start;
    }

    private static double median(double[] seconds) {
        return seconds.length < 2
                ? 0
                : new Median()
                        .evaluate(IntStream.range(1, seconds.length)
                                .mapToDouble(row -> seconds[row] - seconds[row - 1])
                                .filter(Double::isFinite)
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
