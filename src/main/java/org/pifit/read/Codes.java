package org.pifit.read;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.pifit.base.Rows;

/**
 * Finds a logger's code for "no reading" in any table: a number spelt like one, such as -999 or 32767, that lies far from
 * all of its column's other values. In a log, {@code WildValues} finds them however they are spelt.
 */
final class Codes {
    private static final Pattern SPELLING = Pattern.compile(
            "-99(\\.9+)?|-?\\d?999+(\\.9+)?|-?8888*|-?(3\\.?2\\.?7\\.?6\\.?[678]|6\\.?5\\.?5\\.?3\\.?5|214748364[78]|4294967295)");
    private static final double LEAST = 99;

    private Codes() {}

    /** Lists the rows that hold one. */
    static int[] in(double[] numbers) {
        double[] span = Rows.span(numbers);
        if (!(isSpeltSo(span[0]) || isSpeltSo(span[1]))) {
            return new int[0];
        }
        Map<Double, Boolean> spelt = new HashMap<>();
        DoubleSummaryStatistics others = Arrays.stream(numbers)
                .filter(value -> !Double.isNaN(value) && !spelt.computeIfAbsent(value, Codes::isSpeltSo))
                .summaryStatistics();
        // Test conditions span decades, but seldom change their sign.
        double size = Math.max(Math.abs(others.getMin()), Math.abs(others.getMax()));
        double reach = Math.max(size / 2, 10 * (others.getMax() - others.getMin()));
        return others.getCount() < 3
                ? new int[0]
                : Rows.where(
                        numbers.length,
                        row -> spelt.getOrDefault(numbers[row], false)
                                && (numbers[row] > others.getMax() + Math.max(size, reach)
                                        || numbers[row] < others.getMin() - reach
                                        || (numbers[row] < 0 && others.getMin() > 0)));
    }

    private static boolean isSpeltSo(double value) {
        return Math.abs(value) >= LEAST
                && Double.isFinite(value)
                && SPELLING.matcher(
                                BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
                        .matches();
    }
}
