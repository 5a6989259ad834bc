package org.pifit.web;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifit.base.Numbers;
import org.pifit.base.Words;
import org.pifit.units.Amount;
import org.pifit.units.DisplayUnits;
import org.pifit.units.Quantity;

/** What is typed into a quantity's field: a value, a range or a list, in the label's unit unless it names another. */
final class Typed {
    /** Such a number is passed on as it is, for the parser to ask what its comma means. */
    private static final String THOUSANDS = "[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\D.*)?";

    private static final String SIGNS = "(?<=[:;])|(?=[:;])";

    private Typed() {}

    /** Joins a typed number to its field's unit. A comma there can only be a decimal mark, unless three digits follow it. */
    static String amount(String typed, String unit) {
        String number = typed.matches(THOUSANDS) ? typed : typed.replace(',', '.');
        return number + (unit.equals("-") || Double.isNaN(Numbers.parse(number)) ? "" : " " + unit);
    }

    /** Gives the text to keep. Its numbers get their units, so that a change of the units shown cannot change what they mean. */
    static String kept(Optional<Quantity> of, String text, DisplayUnits units, boolean mayVary) {
        boolean list = mayVary && !varies(text) && !text.matches(THOUSANDS);
        List<String> parts = Stream.of((list ? text.replace(',', ';') : text).split(SIGNS, -1))
                .map(String::strip)
                .toList();
        // In "40:80 in", the last unit is that of both.
        Optional<String> last = Amount.parse(parts.get(parts.size() - 1).replace(',', '.'))
                .map(Amount::unit)
                .filter(unit -> !unit.isEmpty());
        return of.map(quantity -> parts.stream()
                        .map(part -> part.matches("[:;]?")
                                ? part
                                : amount(part, last.orElse(units.unit(quantity).symbol())))
                        .collect(Collectors.joining()))
                .orElse(list ? String.join("", parts) : text);
    }

    static boolean varies(String kept) {
        return kept.matches(".*[:;].*");
    }

    /** Gives a kept text as its field shows it. */
    static String shown(Quantity quantity, String kept, DisplayUnits units) {
        String bare = kept.replaceAll(" " + Pattern.quote(units.unit(quantity).symbol()) + "(?=$|[:;])", "");
        return kept(Optional.of(quantity), bare, units, false).equals(kept) ? bare : kept;
    }

    /** Says what the command line's parser makes of a kept text; nothing if it refuses it. */
    static String understood(Quantity quantity, String kept, DisplayUnits units) {
        return Screen.quietly(() -> Optional.of(kept)
                        .filter(text -> !text.isEmpty())
                        .map(text -> Stream.of(text.split("[:;]", -1))
                                .map(part -> units.format(quantity, quantity.parse(part)))
                                .toList()))
                .map(values -> "Read as " + (kept.contains(":") ? String.join(" to ", values) : Words.and(values)))
                .orElse("");
    }
}
