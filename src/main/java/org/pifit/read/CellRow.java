package org.pifit.read;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.pifit.base.Numbers;

/** Collects a workbook's row. A number that its format shows as a date or a per cent is not taken at face value. */
final class CellRow {
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|(?i)general");
    private static final Pattern DATE = Pattern.compile("(?i)[ymdhs]");
    private static final double DAYS_TO_1904 = 1462;

    /** What a number format makes of a number. */
    enum Shown {
        NUMBER,
        PER_CENT,
        DATE;

        static Shown of(int builtIn, String format) {
            String code = LITERAL.matcher(format).replaceAll("");
            if (format.isEmpty()) {
                boolean date = (builtIn >= 14 && builtIn <= 22)
                        || (builtIn >= 27 && builtIn <= 36)
                        || (builtIn >= 45 && builtIn <= 47)
                        || (builtIn >= 50 && builtIn <= 58);
                return date ? DATE : builtIn == 9 || builtIn == 10 ? PER_CENT : NUMBER;
            }
            // A unit may be typed into a format without quotes, as in 0.0 mm; a date's digits are letters.
            boolean digits = code.replaceAll("(?i)s]?\\.0+", "s").matches("(?s).*[0#].*");
            return code.contains("%")
                    ? PER_CENT
                    : !digits && CellRow.DATE.matcher(code).find() ? DATE : NUMBER;
        }
    }

    private final List<String> cells = new ArrayList<>();
    private final BitSet stored = new BitSet();
    private final int line;

    CellRow(int line) {
        this.line = line;
    }

    void text(int column, String text) {
        if (!text.isEmpty()) {
            // One column past the limit is enough for the row to be refused.
            int place = Math.min(column, Limits.COLUMNS);
            cells.addAll(Collections.nCopies(Math.max(0, place + 1 - cells.size()), ""));
            cells.set(place, text);
        }
    }

    void number(int column, double value, Shown shown, boolean from1904) {
        stored.set(Math.min(column, Limits.COLUMNS), shown != Shown.DATE);
        text(
                column,
                switch (shown) {
                    case NUMBER -> Numbers.exact(value);
                    // 0.45 shown as 45 % is 45 under a header "x [%]", not 0.45 %.
                    case PER_CENT ->
                        Numbers.exact(BigDecimal.valueOf(value)
                                        .scaleByPowerOfTen(2)
                                        .doubleValue()) + "%";
                    case DATE ->
                        LocalDateTime.of(1899, 12, 30, 0, 0)
                                .plus(Duration.ofMillis(Math.round(
                                        864e5 * (Math.min(Math.abs(value), 3e6) + (from1904 ? DAYS_TO_1904 : 0)))))
                                .toString()
                                .replaceFirst("T00:00$", "");
                });
    }

    Row row() {
        return new Row(line, cells, stored);
    }
}
