package org.pifit.prediction;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.pifit.base.Fault;
import org.pifit.stats.Effects;
import org.pifit.stats.Uncertain;
import org.pifit.units.Quantity;

/** One column of the numbers behind a result, in SI. */
public record Intermediate(Quantity quantity, double[] si, Effects effects) {
    public Intermediate(Quantity quantity, double[] si) {
        this(quantity, si, Effects.NONE);
    }

    public Intermediate(Quantity quantity, Uncertain values) {
        this(quantity, values.si(), values.effects());
    }

    /** Gives one row's standard uncertainties, for those of these columns that have any. */
    public static Map<String, Double> uncertaintyAt(Map<String, Intermediate> columns, int row) {
        Map<String, Double> values = new LinkedHashMap<>();
        columns.forEach((name, column) -> {
            if (!column.effects.isEmpty()) {
                values.put(name, Double.isNaN(column.si[row]) ? Double.NaN : column.effects.standard(row));
            }
        });
        return values;
    }
    /** Gives one row of these columns. */
    public static Map<String, Double> at(Map<String, Intermediate> columns, int row) {
        Map<String, Double> values = new LinkedHashMap<>();
        columns.forEach((name, column) -> values.put(name, column.si[row]));
        return values;
    }

    /** Finds a column by a name that a user gave. */
    public static Intermediate named(Map<String, Intermediate> columns, String name) {
        return Optional.ofNullable(columns.get(name)).orElseThrow(() -> Fault.NOT_IN_RESULT.of(name, columns.keySet()));
    }
}
