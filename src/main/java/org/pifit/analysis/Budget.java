package org.pifit.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pifit.base.Rows;
import org.pifit.prediction.Intermediate;
import org.pifit.stats.Cause;
import org.pifit.stats.Effects;
import org.pifit.units.Quantity;

/**
 * One column's uncertainty over all rows, and where it comes from. Each span is the least and the greatest value.
 *
 * @param expanded the uncertainty at 95 %, in SI
 * @param perCent the same, as a share of the value
 * @param shares each cause's mean share of the variance, in per cent, the greatest first
 */
public record Budget(
        Quantity quantity,
        double[] range,
        double[] expanded,
        double[] perCent,
        Map<Cause, Double> shares,
        int unsound) {
    static Optional<Budget> of(Intermediate column) {
        Effects effects = column.effects();
        double[] values = column.si();
        int[] rows = Rows.where(
                values.length, row -> Double.isFinite(values[row]) && Double.isFinite(effects.standard(row)));
        int[] uncertain = Rows.where(rows, row -> effects.standard(row) > 0);
        if (uncertain.length == 0) {
            return Optional.empty();
        }
        double[] standard =
                Arrays.stream(uncertain).mapToDouble(effects::standard).toArray();
        Map<Cause, Double> shares = new LinkedHashMap<>();
        effects.byCause()
                .forEach((cause, shifts) -> shares.merge(
                        cause.whole(),
                        100
                                * IntStream.range(0, uncertain.length)
                                        .mapToDouble(i -> Math.pow(shifts[uncertain[i]] / standard[i], 2))
                                        .average()
                                        .orElse(0),
                        Double::sum));
        Map<Cause, Double> sorted = new LinkedHashMap<>();
        shares.entrySet().stream()
                .sorted(Map.Entry.<Cause, Double>comparingByValue().reversed())
                .forEach(share -> sorted.put(share.getKey(), share.getValue()));
        return Optional.of(new Budget(
                column.quantity(),
                Rows.span(values),
                Rows.span(Arrays.stream(rows).mapToDouble(effects::expanded).toArray()),
                Rows.span(Arrays.stream(rows)
                        .mapToDouble(row -> 100 * effects.expanded(row) / Math.abs(values[row]))
                        .toArray()),
                sorted,
                (int) effects.unsound().stream()
                        .filter(row -> Double.isFinite(values[row]))
                        .count()));
    }
}
