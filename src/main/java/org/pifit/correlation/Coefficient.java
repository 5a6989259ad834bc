package org.pifit.correlation;

import java.util.LinkedHashMap;
import java.util.Map;
import org.pifit.base.Fault;
import org.pifit.toml.Toml;

/**
 * A constant that a fit may change. Without bounds, they are infinite.
 *
 * @param slot that of the sub-model that it belongs to; empty for the model's own
 * @param spread how far a safe refit expects it to lie from this value, as a standard deviation; NaN for the usual
 */
public record Coefficient(String slot, String symbol, double value, double min, double max, double spread) {
    public static Coefficient of(String symbol, double value) {
        return new Coefficient("", symbol, value, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NaN);
    }

    static Coefficient read(Toml table, String name) {
        int dot = name.indexOf('.');
        Coefficient read = of(name.substring(dot + 1), 0).inSlot(name.substring(0, Math.max(0, dot)));
        if (table.isTable(name)) {
            Toml entry = table.table(name);
            entry.allow("value", "min", "max", "spread");
            read = new Coefficient(
                    read.slot,
                    read.symbol,
                    entry.number("value", Double.NaN),
                    entry.number("min", read.min),
                    entry.number("max", read.max),
                    entry.number("spread", Double.NaN));
            if (entry.has("spread") && !(read.spread > 0 && Double.isFinite(read.spread))) {
                throw Fault.COEFFICIENT_SPREAD.at(table.where(name), name);
            }
        } else {
            read = read.withValue(table.number(name, 0));
        }
        if (!Double.isFinite(read.value) || read.value < read.min || read.value > read.max) {
            throw Fault.COEFFICIENT_OUT_OF_BOUNDS.at(table.where(name), name);
        }
        return read;
    }

    /** Gives "C", or "friction.a" for a sub-model's. */
    public String name() {
        return isOwn() ? symbol : slot + "." + symbol;
    }

    public boolean isOwn() {
        return slot.isEmpty();
    }

    Coefficient inSlot(String other) {
        return new Coefficient(other, symbol, value, min, max, spread);
    }

    Coefficient named(String other) {
        return new Coefficient("", other, value, min, max, spread);
    }

    public Coefficient withValue(double other) {
        return new Coefficient(slot, symbol, other, min, max, spread);
    }

    public Coefficient withBounds(double least, double most) {
        return new Coefficient(slot, symbol, value, least, most, spread);
    }

    /** Gives the entry of a model file. */
    Object toToml() {
        Map<String, Object> entry = new LinkedHashMap<>(Map.of("value", value));
        if (Double.isFinite(min)) {
            entry.put("min", min);
        }
        if (Double.isFinite(max)) {
            entry.put("max", max);
        }
        if (!Double.isNaN(spread)) {
            entry.put("spread", spread);
        }
        return entry.size() == 1 ? value : entry;
    }
}
