package org.pifit.read;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads time stamps in the spellings of loggers and spreadsheets. Only their differences matter. */
public final class TimeStamps {
    private static final double DAY = 86_400;
    private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";
    private static final Pattern STAMP = Pattern.compile(
            "(?i)(?:\\p{L}{3},? (?=\\p{L}|\\d\\d? \\p{L}))?"
                    + "(?:(\\d{1,4}|[a-z]{3,9})[-/.年 ] ?(\\d{1,2}|[a-z]{3,9})[-/.月, ] ?(\\d{1,4})[.日]?)?[T ,_]*"
                    + "(?:(오전|오후|上午|下午|午前|午後)? ?(\\d{1,3}):(\\d\\d)(?::(\\d\\d))?([.,:]\\d+)? ?([ap])?(?:\\.?m\\.?)? ?(?:Z|UTC|GMT)?([-+]\\d\\d:?\\d\\d)?)?");
    /** An OpenDocument sheet stores a time of day as a duration. */
    private static final Pattern DURATION = Pattern.compile("PT(\\d+)H(\\d+)M([\\d.]+)S");

    private TimeStamps() {}

    public static boolean isOne(String text) {
        return !Double.isNaN(seconds(text, true)) || !Double.isNaN(seconds(text, false));
    }

    /** Gives seconds, or NaN for a text that is no stamp. Day and month are taken in the order that makes time run most evenly. */
    public static double[] of(int rows, IntFunction<String> text) {
        double[] dayFirst = read(rows, text, true);
        if (rows == 0 || text.apply(0).matches("\\d{4}.*|\\d+:.*")) {
            return dayFirst;
        }
        double[] monthFirst = read(rows, text, false);
        return unevenness(monthFirst) < unevenness(dayFirst) ? monthFirst : dayFirst;
    }

    private static double unevenness(double[] seconds) {
        double sum = 0;
        for (int i = 0; i < seconds.length; i++) {
            double step = i == 0 ? 0 : seconds[i] - seconds[i - 1];
            sum += Double.isNaN(seconds[i]) ? 1e9 : Double.isNaN(step) ? 0 : Math.abs(step);
        }
        return sum;
    }

    private static double[] read(int rows, IntFunction<String> text, boolean dayFirst) {
        double[] seconds = new double[rows];
        double passed = 0;
        double last = Double.NaN;
        for (int row = 0; row < rows; row++) {
            String stamp = text.apply(row);
            double now = seconds(stamp, dayFirst);
            // A time without a date starts again at midnight, and minutes without an hour at the hour.
            if (now < last && last < DAY) {
                passed += last - now > DAY / 2
                        ? DAY
                        : last - now > 1800 && last < 3600 && stamp.indexOf(':') == stamp.lastIndexOf(':') ? 3600 : 0;
            }
            last = Double.isNaN(now) ? last : now;
            seconds[row] = now + passed;
        }
        return seconds;
    }

    private static double seconds(String typed, boolean dayFirst) {
        String text = typed.startsWith("PT") ? DURATION.matcher(typed).replaceFirst("$1:$2:$3") : typed;
        Matcher stamp = STAMP.matcher(text);
        if (!stamp.matches() || (stamp.group(1) == null && stamp.group(5) == null)) {
            return Double.NaN;
        }
        return (stamp.group(1) == null ? 0 : DAY * day(stamp.group(1), stamp.group(2), stamp.group(3), dayFirst))
                + (stamp.group(5) == null ? 0 : timeOfDay(stamp));
    }

    private static double timeOfDay(Matcher stamp) {
        int hour = Integer.parseInt(stamp.group(5));
        int minute = Integer.parseInt(stamp.group(6));
        double fraction = stamp.group(8) == null
                ? 0
                : Double.parseDouble("0." + stamp.group(8).substring(1));
        if (stamp.group(7) == null && stamp.group(8) != null) {
            // Excel shows a time with fractions of a second as mm:ss.0.
            return 60 * hour + minute + fraction;
        }
        String half = stamp.group(4) != null ? stamp.group(4) : stamp.group(9);
        if (half != null) {
            hour = hour % 12 + (half.matches("[pP]|오후|下午|午後") ? 12 : 0);
        }
        int zone =
                stamp.group(10) == null ? 0 : Integer.parseInt(stamp.group(10).replace(":", ""));
        int minutes = 60 * (hour - zone / 100) + minute - zone % 100;
        return 60.0 * minutes + (stamp.group(7) == null ? 0 : Integer.parseInt(stamp.group(7))) + fraction;
    }

    private static double day(String first, String second, String third, boolean dayFirst) {
        boolean named = Character.isLetter(first.charAt(0));
        boolean yearFirst = !named && first.length() == 4;
        boolean monthFirst = named || (!yearFirst && !dayFirst && Character.isDigit(second.charAt(0)));
        int year = Integer.parseInt(yearFirst ? first : third);
        try {
            return (double) LocalDate.of(
                            year < 100 ? 2000 + year : year,
                            number(monthFirst ? first : second),
                            number(yearFirst ? third : monthFirst ? second : first))
                    .toEpochDay();
        } catch (DateTimeException noSuchDay) {
            return Double.NaN;
        }
    }

    private static int number(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return Integer.parseInt(text);
        }
        int place = MONTHS.indexOf(text.substring(0, 3).toLowerCase(Locale.ROOT));
        return place % 3 == 0 ? place / 3 + 1 : 0;
    }
}
