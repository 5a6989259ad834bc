package org.pifit.read;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pifit.base.Fault;
import org.pifit.base.Rows;
import org.pifit.data.Column;
import org.pifit.data.Sheet;

/**
 * A column of times, with the date beside it if that has a column of its own.
 *
 * @param shown each row's seconds on the clock, from 1970 if it is dated; NaN where the cell is no time
 * @param elapsed the same, running on through midnight and through a change of the clocks
 * @param parser reads a further stamp as the column's own were read
 */
public record Times(double[] shown, double[] elapsed, boolean dated, TimeStamps parser) {
    private static final double EXCEL_1970 = 25_569;

    /** Reads a column of stamps or of numbers, or gives nothing if it has neither. */
    public static Optional<Times> of(Sheet sheet, Column column) {
        if (column.isNumeric()) {
            return numbers(column);
        }
        Optional<TimeStamps.Stamp> sample = sample(column);
        Optional<Column> date =
                sample.filter(stamp -> Double.isNaN(stamp.day())).flatMap(any -> dates(sheet));
        IntFunction<String> text =
                row -> date.isPresent() ? date.get().text(row) + " " + column.text(row) : column.text(row);
        return sample.map(stamp -> {
            boolean minutesFirst = stamp.twoFields() && date.isEmpty() && hasMinutesFirst(sheet, column);
            Times dayFirst = stamps(sheet.size(), text, new TimeStamps(true, minutesFirst));
            if ((Double.isNaN(stamp.day()) && date.isEmpty())
                    || text.apply(sheet.size() / 2).matches("\\d{4}.*")) {
                return dayFirst;
            }
            // Day and month are taken in the order that makes time run most evenly; a tie goes by the custom of AM and
            // PM.
            Times monthFirst = stamps(sheet.size(), text, new TimeStamps(false, false));
            double gain = dayFirst.unevenness() - monthFirst.unevenness();
            return gain > 0 || (gain == 0 && text.apply(0).matches("(?i).*/.*[ap]m")) ? monthFirst : dayFirst;
        });
    }

    /** Gives a stamp from the middle of a column, or from near there if that cell is damaged. */
    static Optional<TimeStamps.Stamp> sample(Column column) {
        int size = column.numbers().length;
        return column.isNumeric()
                ? Optional.empty()
                : IntStream.of(size / 2, size / 3, size - 1)
                        .filter(row -> size > 0)
                        .boxed()
                        .flatMap(row -> TimeStamps.any(column.text(row)).stream())
                        .findFirst();
    }

    static Optional<Column> dates(Sheet sheet) {
        return sheet.columns().stream()
                .filter(column -> sample(column)
                        .filter(stamp -> Double.isNaN(stamp.second()))
                        .isPresent())
                .findFirst();
    }

    /** 00:10 may be ten minutes or ten seconds. It is a time of day only if it runs like one. */
    private static boolean hasMinutesFirst(Sheet sheet, Column column) {
        String said = column.heading().unit().contains(":")
                ? column.heading().unit()
                : column.heading().text();
        if (said.matches("(?i).*\\b(m+|min|h+):(s+|sec|m+|min)\\b.*")) {
            return said.matches("(?i).*\\b(m+|min):(s+|sec)\\b.*");
        }
        double[] hours = Arrays.stream(stamps(sheet.size(), column::text, new TimeStamps(true, false)).shown)
                .filter(Double::isFinite)
                .map(second -> second / 3600)
                .toArray();
        double latest = Rows.span(hours)[1];
        if (latest >= 59 && latest < 60 && hours[hours.length - 1] < latest) {
            return true;
        }
        if (latest > 24 || (hours[0] < 0.2 && latest < 23) || said.matches("(?i).*(elapsed|duration|dauer).*")) {
            throw Fault.MINUTES_OR_HOURS.in(
                    sheet.source(),
                    column.heading().text(),
                    column.text(sheet.size() - 1),
                    column.heading().address());
        }
        return false;
    }

    private static Times stamps(int rows, IntFunction<String> text, TimeStamps parser) {
        double[] shown = new double[rows];
        double[] elapsed = new double[rows];
        boolean dated = false;
        double passed = 0;
        double last = Double.NaN;
        for (int row = 0; row < rows; row++) {
            Optional<TimeStamps.Stamp> stamp = parser.read(text.apply(row));
            double now = stamp.isEmpty() ? Double.NaN : stamp.get().shown();
            dated |= stamp.isPresent() && !Double.isNaN(stamp.get().day());
            // A time without a date starts again at midnight, and minutes without an hour at the hour.
            if (now < last && !dated) {
                passed += last - now > TimeStamps.DAY / 2
                        ? TimeStamps.DAY
                        : last - now > 1800 && last < 3600 && text.apply(row).split(":", -1).length == 2 ? 3600 : 0;
            }
            last = Double.isNaN(now) ? last : now;
            shown[row] = now;
            elapsed[row] = now + passed - (stamp.isEmpty() ? 0 : stamp.get().ahead());
        }
        return new Times(shown, elapsed, dated, parser);
    }

    /** Without a unit, only numbers that can be nothing but a date tell what they count. */
    private static Optional<Times> numbers(Column column) {
        DoubleSummaryStatistics range = column.range();
        double first = range.getMin();
        double unit = Clock.secondsPer(
                column.unitText().isEmpty() && column.heading().name().matches("(?i)x_value|seconds?")
                        ? "s"
                        : column.unitText());
        boolean serial = first > 30_000
                && first < 70_000
                && (unit == TimeStamps.DAY
                        || (column.unitText().isEmpty() && range.getMax() - first < 0.05 * (double) range.getCount()));
        boolean epoch = !serial
                && column.unitText().isEmpty()
                && ((first > 1e9 && first < 4e9) || (first > 1e12 && first < 4e12));
        TimeStamps parser = new TimeStamps(true, false);
        if (column.unitText().isEmpty() && first > 1.97e13 && first < 2.1e13) {
            return Optional.of(
                    stamps(column.numbers().length, row -> String.valueOf((long) column.number(row)), parser));
        }
        double[] seconds = Arrays.stream(column.numbers())
                .map(typed -> serial
                        ? TimeStamps.DAY * (typed - EXCEL_1970)
                        : epoch ? typed / (first > 1e12 ? 1e3 : 1) : typed * unit)
                .toArray();
        return Optional.of(new Times(seconds, seconds, serial || epoch, parser))
                .filter(any -> serial || epoch || unit > 0);
    }

    private double unevenness() {
        double sum = 0;
        for (int i = 0; i < shown.length; i++) {
            double step = i == 0 ? 0 : shown[i] - shown[i - 1];
            sum += Double.isNaN(shown[i]) ? 1e9 : Double.isNaN(step) ? 0 : Math.abs(step);
        }
        return sum;
    }

    /** Gives the seconds by which each row is later than a stamp. A time alone is set against the time of day, and a date alone against the day. */
    public Optional<double[]> after(String typed) {
        return parser.read(typed)
                .filter(stamp -> dated || Double.isNaN(stamp.day()))
                .map(stamp -> Arrays.stream(shown)
                        .map(second -> Math.rint(10 * second) / 10)
                        .map(second -> (Double.isNaN(stamp.second())
                                        ? TimeStamps.DAY * Math.floor(second / TimeStamps.DAY)
                                        : Double.isNaN(stamp.day()) && dated ? second % TimeStamps.DAY : second)
                                - stamp.shown())
                        .toArray());
    }
}
