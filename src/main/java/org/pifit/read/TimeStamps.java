package org.pifit.read;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The one parser of time stamps, in the spellings of loggers and spreadsheets. For one thread. */
public final class TimeStamps {
    public static final double DAY = 86_400;

    private static final Pattern TIME = Pattern.compile(
            "(?iu)(?:(오전|오후|上午|下午|午前|午後) ?)?(?<![\\d:])(\\d{1,4})(?::|[h時时시] ?)(\\d\\d?)(?:(?::|m(?:in)? ?|[分분] ?)(\\d\\d?))?([.,:]\\d+)?[s秒초分분]?(?: ?([ap])\\.? ?m\\b\\.?)?"
                    + "(?: ?(?:Z|UTC|GMT)?([-+]\\d\\d?):?(\\d\\d)?(?![-/.\\d]))?");
    private static final Pattern DATE_PART = Pattern.compile("\\d+|[\\p{L}&&[^年月日년월일]]+");
    private static final Pattern COMPACT =
            Pattern.compile("^((?:19|20)\\d\\d)-?(\\d\\d)-?(\\d\\d)[T _-]?(\\d\\d)[-.]?(\\d\\d)[-.]?(\\d\\d)(?!\\d)");
    private static final Pattern DOTTED = Pattern.compile("(?<=\\d{2} )(\\d\\d?)\\.(\\d\\d)\\.(\\d\\d)(?!\\d)");

    private static final Pattern YEAR_COLON = Pattern.compile("(?<=[-/.])(\\d{4}):(?=\\d\\d:)");
    /** An OpenDocument sheet stores a time of day as a duration. */
    private static final Pattern DURATION = Pattern.compile("PT(\\d+)H(\\d+)M([\\d.]+)S");

    /** How the months begin in English, German, French, Spanish, Italian, Portuguese and Dutch. */
    private static final List<Pattern> MONTHS = Stream.of(
                    "j[aä]n|ene|gen",
                    "f[eé][bv]",
                    "m[aä]r|mrz|mrt",
                    "a[pvb]r",
                    "ma[yig]|mei",
                    "jun|juin|giu",
                    "jul|juil|lug",
                    "aug|ao[uû]|ago",
                    "se[pt]",
                    "o[ckut]t",
                    "nov",
                    "d[eé][cz]|dic")
            .map(start -> Pattern.compile("(?iu)(" + start + ").{0,7}"))
            .toList();

    /** Only the change of the clocks matters, so any zone of summer time is an hour ahead, and any other none. */
    private static final Pattern SUMMER = Pattern.compile("[A-Z]{1,2}DT|[CEWM]ES[TZ]|BST");

    /**
     * A stamp, taken apart.
     *
     * @param day counted from 1970; NaN if it has no date
     * @param second from midnight, as the clock showed it; NaN if it has no time
     * @param ahead the seconds by which its zone is ahead
     * @param twoFields whether it could be hours and minutes, or minutes and seconds
     */
    public record Stamp(double day, double second, double ahead, boolean twoFields) {
        /** Gives the seconds on the clock, in whatever zone. */
        public double shown() {
            return (Double.isNaN(day) ? 0 : DAY * day) + (Double.isNaN(second) ? 0 : second);
        }
    }

    private record Date(double day, double ahead) {}

    private final boolean dayFirst;
    private final boolean minutesFirst;
    private final Map<String, Optional<Date>> dates = new HashMap<>();

    TimeStamps(boolean dayFirst, boolean minutesFirst) {
        this.dayFirst = dayFirst;
        this.minutesFirst = minutesFirst;
    }

    /** Reads a text that may have its day or its month first. */
    static Optional<Stamp> any(String text) {
        return new TimeStamps(true, false).read(text).or(() -> new TimeStamps(false, false).read(text));
    }

    static boolean isOne(String text) {
        // A whole line of cells is asked about too, and the patterns are slow.
        return text.length() > 3 && text.split(",", 6).length < 5 && any(text).isPresent();
    }

    public Optional<Stamp> read(String typed) {
        if (typed.length() > 80) {
            return Optional.empty();
        }
        // Most loggers end a stamp with hh:mm:ss, which needs none of the slow patterns.
        int at = typed.length() - 8;
        if (at > 0
                && typed.charAt(at - 1) == ' '
                && Character.isDigit(typed.charAt(Math.max(0, at - 2)))
                && typed.indexOf(':') == at + 2
                && typed.charAt(at + 5) == ':') {
            int seconds = 3600 * twoDigits(typed, at) + 60 * twoDigits(typed, at + 3) + twoDigits(typed, at + 6);
            if (seconds >= 0 && typed.charAt(at + 3) < '6') {
                return date(typed.substring(0, at)).map(date -> new Stamp(date.day, seconds, date.ahead, false));
            }
        }
        String text = typed.indexOf(':') >= 0
                ? YEAR_COLON.matcher(typed).replaceFirst("$1 ")
                : DOTTED.matcher(COMPACT.matcher(DURATION.matcher(typed).replaceFirst("$1:$2:$3"))
                                .replaceFirst("$1-$2-$3 $4:$5:$6"))
                        .replaceFirst("$1:$2:$3");
        Matcher time = TIME.matcher(text.replace('\u202f', ' '));
        if (!time.find()) {
            return date(text)
                    .filter(date -> !Double.isNaN(date.day))
                    .map(date -> new Stamp(date.day, Double.NaN, 0, false));
        }
        return date(text.substring(0, time.start()) + " " + text.substring(time.end()))
                .filter(any -> Integer.parseInt(time.group(3)) < 60)
                .map(date -> stamp(date, time));
    }

    private Stamp stamp(Date date, Matcher time) {
        int first = Integer.parseInt(time.group(2));
        int minute = Integer.parseInt(time.group(3));
        double fraction = time.group(5) == null
                ? 0
                : Double.parseDouble("0." + time.group(5).substring(1));
        String half = time.group(1) != null ? time.group(1) : time.group(6);
        boolean twoFields = time.group(4) == null
                && half == null
                && Double.isNaN(date.day)
                && time.group().contains(":");
        // Excel shows a time with fractions of a second as mm:ss.0.
        if (twoFields && (minutesFirst || time.group(5) != null)) {
            return new Stamp(Double.NaN, 60 * first + minute + fraction, 0, false);
        }
        int hour = half == null ? first : first % 12 + (half.matches("[pP]|오후|下午|午後") ? 12 : 0);
        double ahead = time.group(7) == null
                ? date.ahead
                : 3600 * Integer.parseInt(time.group(7))
                        + (time.group(7).startsWith("-") ? -60 : 60)
                                * (time.group(8) == null ? 0 : Integer.parseInt(time.group(8)));
        return new Stamp(
                date.day,
                3600.0 * hour + 60 * minute + (time.group(4) == null ? 0 : Integer.parseInt(time.group(4))) + fraction,
                ahead,
                twoFields);
    }

    /** Reads what stands around the time: a date with any weekday, a count of days, or nothing; and a zone. */
    private Optional<Date> date(String rest) {
        return dates.computeIfAbsent(rest, text -> {
            List<String> parts =
                    DATE_PART.matcher(text).results().map(MatchResult::group).toList();
            List<String> numbers = new ArrayList<>(parts.stream()
                    .filter(part -> Character.isDigit(part.charAt(0)))
                    .toList());
            List<String> words = parts.stream()
                    .filter(part -> !numbers.contains(part) && !part.matches("T|Z|[A-Z]{1,3}[TZ]|UTC|de|at|Uhr"))
                    .toList();
            double ahead = parts.stream().anyMatch(SUMMER.asMatchPredicate()) ? 3600 : 0;
            if (text.contains(";") || numbers.stream().anyMatch(number -> number.length() > 4) || words.size() > 2) {
                return Optional.empty();
            }
            if (numbers.size() < 2) {
                return numbers.isEmpty() && words.isEmpty() && text.matches("[ A-Za-z]*")
                        ? Optional.of(new Date(Double.NaN, ahead))
                        : text.matches("\\d+ ?(d|days?),? *")
                                ? Optional.of(new Date(Integer.parseInt(numbers.get(0)), 0))
                                : Optional.empty();
            }
            OptionalInt named = parts.stream()
                    .filter(any -> numbers.size() == 2)
                    .mapToInt(TimeStamps::month)
                    .filter(month -> month > 0)
                    .reduce((weekday, month) -> month);
            boolean yearFirst = numbers.get(0).length() == 4 || text.matches("\\d+[年년].*");
            named.ifPresent(month -> numbers.add(1, String.valueOf(month)));
            if (numbers.size() != 3
                    || (named.isEmpty()
                            && (words.size() > 1 || !text.matches(".*\\d([-/.]|[年년]) ?\\d+([-/.]|[月월]) ?\\d.*")))) {
                return Optional.empty();
            }
            boolean monthFirst = !yearFirst && named.isEmpty() && !dayFirst;
            int year = Integer.parseInt(numbers.get(yearFirst ? 0 : 2));
            try {
                return Optional.of(new Date(
                        (double) LocalDate.of(
                                        year < 100 ? 2000 + year : year,
                                        Integer.parseInt(numbers.get(monthFirst ? 0 : 1)),
                                        Integer.parseInt(numbers.get(yearFirst ? 2 : monthFirst ? 1 : 0)))
                                .toEpochDay(),
                        ahead));
            } catch (java.time.DateTimeException noSuchDay) {
                return Optional.empty();
            }
        });
    }

    private static int month(String word) {
        return IntStream.range(0, 12)
                        .filter(month -> MONTHS.get(month).matcher(word).matches())
                        .findFirst()
                        .orElse(-1)
                + 1;
    }

    /** Gives a negative number, even when multiplied, unless both are digits. */
    private static int twoDigits(String text, int at) {
        int tens = Character.digit(text.charAt(at), 10);
        int ones = Character.digit(text.charAt(at + 1), 10);
        return tens < 0 || ones < 0 ? -500_000 : 10 * tens + ones;
    }
}
