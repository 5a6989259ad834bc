package org.pifit.rig;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.pifit.base.Fault;
import org.pifit.data.Column;
import org.pifit.data.Dataset;
import org.pifit.units.Amount;
import org.pifit.units.Unit;
import org.pifit.units.Vocabulary;

/**
 * A limit on a column, as in {@code T_in=0.1K}, {@code m_dot=0.2%} or {@code p_*=0.1%+2kPa}.
 *
 * @param share the part that is a share of the reading
 * @param fixed the part that is not
 */
public record Tolerance(String typed, String column, double share, Optional<Amount> fixed) {
    /** Gives nothing for a text of another form. */
    public static Optional<Tolerance> parse(String typed) {
        String[] sides = typed.split("=", 2);
        double share = 0;
        Optional<Amount> fixed = Optional.empty();
        for (String part :
                sides[sides.length - 1].replaceFirst("^\\s*(±|\\+/?-)", "").split("(?<![\\d.][eE])\\+", -1)) {
            Optional<Amount> amount = Amount.parse(part).filter(limit -> limit.number() >= 0);
            if (amount.isEmpty()
                    || (fixed.isPresent() && !amount.get().unit().equals("%"))
                    || amount.get().unit().matches("%.+")) {
                return Optional.empty();
            }
            if (amount.get().unit().equals("%")) {
                share += amount.get().number() / 100;
            } else {
                fixed = amount;
            }
        }
        return sides.length < 2 || sides[0].isBlank()
                ? Optional.empty()
                : Optional.of(new Tolerance(typed, Vocabulary.canonical(sides[0].strip()), share, fixed));
    }

    /** Lists the columns that it names; a star stands for any letters. */
    List<String> columns(Dataset data) {
        if (!column.contains("*")) {
            return data.column(column).map(found -> found.heading().name()).stream()
                    .toList();
        }
        Pattern pattern = Pattern.compile(Pattern.quote(column).replace("*", "\\E.*\\Q"));
        return data.names().stream()
                .filter(name -> pattern.matcher(name).matches()
                        && data.first(name).orElseThrow().isNumeric())
                .toList();
    }

    /** Gives the limit at a reading, both in the column's own unit. */
    DoubleUnaryOperator in(Column of) {
        double constant = fixed.map(amount -> inUnitOf(of, amount)).orElse(0.0);
        return reading -> constant + share * Math.abs(reading);
    }

    private static double inUnitOf(Column column, Amount amount) {
        if (amount.unit().equals(column.unitText()) || amount.number() == 0) {
            return amount.number();
        }
        Unit given = Unit.parse(amount.unit());
        return column.knownUnit()
                .filter(own -> own.dimension().matches(given.dimension()))
                .map(own -> amount.number() * given.factor() / own.factor())
                .orElseThrow(() -> Fault.LIMIT_IN_OTHER_UNIT.of(
                        column.heading().name(),
                        column.unitText().isEmpty(),
                        column.unitText(),
                        amount.number(),
                        column.unitText().replaceFirst("^-$", "")));
    }

    /** Gives the limit as it was typed. */
    public String limit() {
        return typed.substring(typed.indexOf('=') + 1).strip();
    }
}
