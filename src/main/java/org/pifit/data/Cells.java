package org.pifit.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifit.base.Numbers;
import org.pifit.base.Refusal;
import org.pifit.base.Rows;

/**
 * The cells of one column. Text is stored once for each different spelling.
 *
 * @param numbers as typed, not in SI; NaN where a cell holds none
 * @param codes for each row a place in {@code texts}; empty if no cell has text
 * @param doubt why the numbers cannot be trusted, if they cannot
 */
public record Cells(double[] numbers, int[] codes, List<String> texts, boolean percent, Optional<Refusal> doubt) {
    private static final Pattern MISSING = Pattern.compile(
            "(?i)|[-–—−]+|n/?a|n\\.a\\.?|nan|null|none|\\?|#(n/[ad]|nv|n/b|н/д|[\\p{L}¡¿/0]+[!?])|\\p{L}{2,8}:5\\d\\d|#{3,}");

    private static final Pattern OVERLOAD =
            Pattern.compile("(?i)[-+]?(ov(er)?l(oa)?d|ovfl?w?|overflow|over ?range|inf(inity)?)|[-+]over");

    static Cells of(double[] numbers) {
        return new Cells(numbers, new int[0], List.of(""), false, Optional.empty());
    }

    public static Cells repeat(String text, int rows) {
        return of(new Labels(new int[rows], List.of(text)));
    }

    static Cells of(Labels labels) {
        double[] numbers = new double[labels.codes().length];
        Arrays.fill(numbers, Double.NaN);
        return new Cells(
                numbers,
                Arrays.stream(labels.codes()).map(code -> code + 1).toArray(),
                Stream.concat(Stream.of(""), labels.names().stream()).toList(),
                false,
                Optional.empty());
    }

    /** Tells whether a text is a usual way of saying "no value". */
    public static boolean isMissing(String text) {
        Numeral numeral = Numeral.read(text);
        return numeral == null ? MISSING.matcher(text).matches() || isOverloadWord(text) : numeral.isOverload();
    }

    public static boolean isOverloadWord(String text) {
        return text.length() > 1
                && "Oo+-Ii".indexOf(text.charAt(0)) >= 0
                && OVERLOAD.matcher(text).matches();
    }

    public String text(int row) {
        if (codes.length > 0 && codes[row] != 0) {
            return texts.get(codes[row]);
        }
        return Double.isNaN(numbers[row]) ? "" : Numbers.exact(numbers[row]);
    }

    public boolean hasNumbers() {
        return Arrays.stream(numbers).anyMatch(value -> !Double.isNaN(value));
    }

    Cells select(int[] rows) {
        return new Cells(
                Rows.pick(numbers, rows),
                codes.length == 0
                        ? codes
                        : Arrays.stream(rows).map(row -> codes[row]).toArray(),
                texts,
                percent,
                doubt);
    }

    static Cells joined(List<Cells> parts) {
        List<String> texts = new ArrayList<>();
        IntStream.Builder codes = IntStream.builder();
        for (Cells part : parts) {
            for (int row = 0; row < part.numbers.length; row++) {
                codes.add(part.codes.length == 0 || part.codes[row] == 0 ? 0 : texts.size() + part.codes[row]);
            }
            texts.addAll(part.texts);
        }
        return new Cells(
                parts.stream()
                        .flatMapToDouble(part -> Arrays.stream(part.numbers))
                        .toArray(),
                codes.build().toArray(),
                texts,
                parts.get(0).percent,
                parts.stream().flatMap(part -> part.doubt.stream()).findFirst());
    }
}
