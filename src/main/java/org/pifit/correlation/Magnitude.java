package org.pifit.correlation;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.pifit.base.Numbers;
import org.pifit.base.Place;
import org.pifit.toml.Toml;
import org.pifit.units.Quantity;
import org.pifit.units.Unit;

/**
 * A value as a model file has it: a text with a unit, or else a bare number, which is in SI like everything inside a model.
 */
public record Magnitude(Optional<String> text, double si) {
    static List<Magnitude> read(Toml table, String key) {
        return table.list(key).stream()
                .map(value -> value instanceof Double si
                        ? new Magnitude(Optional.empty(), si)
                        : new Magnitude(Optional.of(value.toString()), Double.NaN))
                .toList();
    }

    /** Gives a number in a unit. */
    public static Magnitude of(double number, Unit unit) {
        return new Magnitude(
                Optional.of(Numbers.exact(number) + " " + unit.symbol()).filter(any -> !unit.equals(Unit.ONE)),
                unit.toSi(number));
    }

    double si(Quantity quantity, Supplier<Place> place) {
        return Place.within(place, () -> text.map(quantity::parse).orElse(si));
    }

    public Object toToml() {
        return text.isPresent() ? text.get() : si;
    }
}
