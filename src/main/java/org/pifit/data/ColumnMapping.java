package org.pifit.data;

import java.util.List;
import java.util.function.Predicate;
import org.pifit.base.Fault;
import org.pifit.base.Setting;
import org.pifit.units.Vocabulary;

/** One {@code --column "Header=name [unit]"}. The header may also be a position, as in {@code #3}. */
public record ColumnMapping(String typed, String source, Heading target) {
    public static ColumnMapping parse(String typed) {
        int equals = typed.lastIndexOf('=');
        Heading target = Heading.parse(0, typed.substring(equals + 1));
        if (equals < 1 || target.name().isEmpty()) {
            throw Fault.MALFORMED.of(Setting.COLUMN.given(typed), Fault.LACKS_A_SIDE.with("\"Header=G [kg/m2s]\""));
        }
        return new ColumnMapping(
                typed, typed.substring(0, equals).replaceAll("\\s+", " ").strip(), target);
    }

    /** Finds the columns meant, by the strictest reading that finds any. */
    public List<Heading> matches(List<Heading> headings) {
        return matches(source, headings);
    }

    /** Finds the columns that a header, a name or a position means. */
    public static List<Heading> matches(String source, List<Heading> headings) {
        List<Predicate<Heading>> readings = List.of(
                heading -> heading.text().equals(source),
                heading -> source.equals("#" + heading.position()),
                heading -> heading.name().equals(Vocabulary.canonical(source)),
                heading -> source.length() > 1
                        && (heading.text().equalsIgnoreCase(source)
                                || heading.name().equalsIgnoreCase(source)));
        for (Predicate<Heading> reading : readings) {
            List<Heading> found = headings.stream().filter(reading).toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    public Heading apply(Heading heading) {
        String unit = target.unit().isEmpty() ? heading.unit() : target.unit();
        return new Heading(heading.position(), heading.text(), target.name(), unit, true);
    }
}
