package org.pifit.web;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pifit.job.Option;
import org.pifit.units.DisplayUnits;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/**
 * A labelled control, as the template field.html draws it.
 *
 * @param choices for a menu
 * @param list the id of a list of suggestions
 */
record Field(
        String name,
        String label,
        String hint,
        String value,
        List<Choice> choices,
        boolean area,
        boolean check,
        String list) {
    record Choice(String value, String label, boolean selected) {}

    static Field text(String name, String label, String value) {
        return new Field(name, label, "", value, List.of(), false, false, "");
    }

    static Field of(Option<?> option, Work work) {
        return of(option, option.key(), String.join(option.takesMany() ? "\n" : ",", work.all(option)));
    }

    static Field of(Option<?> option, String name, String value) {
        Controls.Control control = Controls.of(option.setting()).orElseThrow();
        return new Field(
                name,
                control.label(),
                control.hint(),
                value,
                List.of(),
                option.takesMany(),
                option.arity() == Option.Arity.FLAG,
                "");
    }

    /** Gives a field for a quantity's number, in the unit that its label names; or for a fluid's name. */
    static Field quantity(String name, String of, Optional<Quantity> quantity, DisplayUnits units, String value) {
        return quantity.map(known -> text(
                        name,
                        Columns.described(known)
                                + (known.dimension().isNone()
                                        ? ""
                                        : " [" + units.unit(known).printed() + "]"),
                        value))
                .orElseGet(() -> new Field(
                        name,
                        of.equals(Vocabulary.FLUID) ? "Fluid" : of,
                        "",
                        value,
                        List.of(),
                        false,
                        false,
                        "fluids"));
    }

    Field suggesting(String id) {
        return new Field(name, label, hint, value, choices, area, check, id);
    }

    Field severalLines() {
        return new Field(name, label, hint, value, choices, true, false, list);
    }

    /** Makes it a menu, from values to their labels. What it holds is always among them. */
    Field among(Map<String, String> labels) {
        Map<String, String> all = new LinkedHashMap<>(labels);
        all.putIfAbsent(value, value);
        return new Field(
                name,
                label,
                hint,
                value,
                all.entrySet().stream()
                        .map(choice -> new Choice(
                                choice.getKey(),
                                choice.getValue(),
                                choice.getKey().equals(value)))
                        .toList(),
                false,
                false,
                "");
    }

    /** Makes it a menu of these values, after one that stands for none. */
    Field among(String none, Collection<String> values) {
        Map<String, String> labels = new LinkedHashMap<>(Map.of("", none));
        values.forEach(one -> labels.put(one, one));
        return among(labels);
    }

    Field oneLine() {
        return new Field(name, label, hint, value.replace("\n", " and "), List.of(), false, false, "");
    }

    Field hinted(String text) {
        return new Field(name, label, text, value, choices, area, check, list);
    }

    boolean menu() {
        return !choices.isEmpty();
    }

    boolean plain() {
        return !menu() && !area && !check;
    }

    boolean checked() {
        return value.equals("true");
    }

    String id() {
        return "field-" + name.replaceAll("[^\\p{L}\\p{N}_-]", "-");
    }
}
