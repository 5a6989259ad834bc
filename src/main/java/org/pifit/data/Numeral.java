package org.pifit.data;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.pifit.base.Numbers;

/**
 * A number as typed, with what it shows of its decimal mark.
 *
 * @param mark the decimal mark that it proves or, if doubtful, the one it was read with; 0 if it has none
 * @param doubtful whether the mark could as well separate thousands, as in 1,234
 */
public record Numeral(double value, char mark, boolean doubtful, boolean percent) {
    private static final Pattern GROUPED =
            Pattern.compile("([-+]?[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\2\\d{3}){0,5})(?:(?!\\2)([.,])(\\d*))?");
    private static final double[] TENS =
            DoubleStream.iterate(1, t -> t * 10).limit(16).toArray();
    private static final int LONGEST = 400;

    public static @Nullable Numeral read(String text) {
        if (text.isEmpty() || text.length() > LONGEST || Character.isLetter(text.charAt(0))) {
            return null;
        }
        Numeral plain = plain(text);
        // A log has a time stamp on every line, which need not be searched for a number.
        return plain != null || text.indexOf(':') >= 0 ? plain : dressed(text);
    }

    /** SCPI instruments write 9.9E+37 for an overload; loggers write the greatest float, or a row of nines below zero. */
    public boolean isOverload() {
        double size = Math.abs(value);
        return (size >= 9.8e37 && size <= 3.41e38) || value == -9999 || value == -99999 || value == -999999;
    }

    /** Digits with at most one mark: nearly every cell. Fifteen digits over a power of ten divide exactly. */
    private static @Nullable Numeral plain(String text) {
        int first = text.charAt(0) == '-' || text.charAt(0) == '+' ? 1 : 0;
        int markAt = -1;
        long digits = 0;
        for (int i = first; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
            } else if ((c == '.' || c == ',') && markAt < 0) {
                markAt = i;
            } else {
                return null;
            }
        }
        int count = text.length() - first - (markAt < 0 ? 0 : 1);
        int decimals = markAt < 0 ? 0 : text.length() - markAt - 1;
        double value = count < TENS.length
                ? (text.charAt(0) == '-' ? -1 : 1) * (digits / TENS[decimals])
                : Double.parseDouble(text.replace(',', '.'));
        if (count == 0 || !Double.isFinite(value)) {
            return null;
        }
        boolean doubtful = decimals == 3 && markAt > first && markAt - first <= 3 && text.charAt(first) != '0';
        return new Numeral(value, markAt < 0 ? 0 : text.charAt(markAt), doubtful, false);
    }

    private static @Nullable Numeral dressed(String typed) {
        double scientific = Numbers.parse(typed.replace(',', '.'));
        if (!Double.isNaN(scientific)) {
            return new Numeral(scientific, typed.contains(",") ? ',' : typed.contains(".") ? '.' : 0, false, false);
        }
        String text = Normalizer.normalize(
                typed.replaceAll("\\s*[×x*·]\\s*10(?:\\^|(?=[⁻⁰¹²³⁴-⁹]))", "e"), Normalizer.Form.NFKC);
        if (typed.matches(".*[⁰¹²³⁴-⁹].*") && !text.contains("e")) {
            return null;
        }
        // Fortran writes 5.0D+03, and some instruments a space after the sign.
        text = text.replaceFirst("(?<=[\\d.])[dD](?=[-+]\\d+$)", "e")
                .replaceFirst("^([-+]) +(?=\\d)", "$1")
                .replaceAll("[−–]", "-")
                .replace('’', '\'');
        if (!text.equals(typed)) {
            return read(text);
        }
        if (text.endsWith("%")) {
            Numeral number = read(text.substring(0, text.length() - 1).strip());
            return number == null || number.percent ? null : new Numeral(number.value, number.mark, false, true);
        }
        Matcher grouped = GROUPED.matcher(text);
        if (!grouped.matches()) {
            return null;
        }
        String separator = grouped.group(2);
        String fraction = grouped.group(3) == null ? "" : "." + grouped.group(4);
        char implied = separator.equals(".") ? ',' : separator.equals(",") ? '.' : 0;
        double value = Double.parseDouble(grouped.group(1).replace(separator, "") + fraction);
        return new Numeral(
                value, fraction.isEmpty() ? implied : grouped.group(3).charAt(0), false, false);
    }
}
