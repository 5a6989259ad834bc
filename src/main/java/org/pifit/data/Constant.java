package org.pifit.data;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Numbers;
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
    private static final Pattern WITH_COMMA = Pattern.compile("([-+]?[\\d.' ]*,[\\d.,]*\\d)(.*)");

    public static Constant parse(String assignment) {
        String[] sides = assignment.split("=", 2);
        if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
            throw Fault.MALFORMED.of(Setting.SET.given(assignment), Fault.LACKS_A_SIDE.with("D=1.55mm"));
        }
        Heading heading = Heading.parse(0, sides[0]);
        String value = (sides[1].strip() + " " + heading.unit()).strip();
        Optional<Quantity> known = Vocabulary.find(heading.name());
        Matcher comma = WITH_COMMA.matcher(value);
        Numeral numeral =
                comma.matches() && (known.isPresent() || (!comma.group(2).isBlank() && Heading.isUnit(comma.group(2))))
                        ? Numeral.read(comma.group(1))
                        : null;
        if (numeral != null) {
            return numeral.doubtful()
                    ? new Constant(heading.name(), value, Optional.empty())
                    : parse(heading.name() + "=" + Numbers.exact(numeral.value()) + comma.group(2));
        }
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

    /** Reads a number such as 1,200, which {@link #parse} has left as text, by the decimal mark that the user chose. */
    public Constant withMark(Supplier<String> chosen) {
        Matcher comma = WITH_COMMA.matcher(text);
        if (!comma.matches()
                || !(Vocabulary.find(name).isPresent()
                        || (!comma.group(2).isBlank() && Heading.isUnit(comma.group(2))))) {
            return this;
        }
        String mark = chosen.get();
        if (mark.isEmpty()) {
            throw Fault.COMMA_IN_CONSTANT.at(
                    Setting.SET.given(name + "=" + text),
                    Numbers.parse(comma.group(1).replace(',', '.')),
                    comma.group(1).replace(",", ""));
        }
        return parse(name + "=" + text.replaceFirst(",", mark.equals(",") ? "." : ""));
    }
}
