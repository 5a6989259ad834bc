package org.pifit.data;

import java.util.Optional;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Setting;
import org.pifit.units.Amount;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/**
 * A value for every row, such as {@code D=1.55mm} or {@code fluid=R134a}.
 *
 * @param amount absent if the value is a label
 */
public record Constant(String name, String text, Optional<Amount> amount) {
    public static Constant parse(String assignment) {
        String[] sides = assignment.split("=", 2);
        if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
            throw Fault.MALFORMED.of(Setting.SET.given(assignment), Fault.LACKS_A_SIDE.with("D=1.55mm"));
        }
        Heading heading = Heading.parse(0, sides[0]);
        String value = (sides[1].strip() + " " + heading.unit()).strip();
        Optional<Quantity> known = Vocabulary.find(heading.name());
        try {
            if (known.isPresent() && !known.get().domain().contains(known.get().parse(value))) {
                throw Fault.IMPOSSIBLE_VALUE.of(
                        known.get().meaning(), known.get().domain().rule());
            }
        } catch (InputException e) {
            throw e.at(Setting.SET.given(assignment));
        }
        return new Constant(
                heading.name(),
                value,
                Amount.parse(value)
                        .filter(typed -> !heading.name().equals(Vocabulary.FLUID)
                                && (known.isPresent() || Heading.isUnit(typed.unit()))));
    }

    public static Constant fluid(String name) {
        return new Constant(Vocabulary.FLUID, name.strip(), Optional.empty());
    }
}
