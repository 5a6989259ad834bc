package org.pifit.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.pifit.base.Fault;
import org.pifit.base.Setting;
import org.pifit.data.ColumnMapping;
import org.pifit.data.Heading;
import org.pifit.data.ReadingNote;
import org.pifit.units.Dimension;
import org.pifit.units.Quantity;
import org.pifit.units.Unit;
import org.pifit.units.Vocabulary;

/** Gives columns their final names: the user's mappings, then single letters in the other case. */
final class Naming {
    private static final Pattern GAUGE = Pattern.compile(
            "(?iu).*(gau?ge|(ü|ue)berdruck|overdruk|overpressure|relati[vf]|(?<!\\p{L})rel(?!\\p{L})|\\(g\\)|manom[eé]tri[cq]|избыточн|게이지|ゲージ|表[压壓]).*");

    private Naming() {}

    static List<Heading> apply(String source, List<Heading> found, ReadOptions options, Consumer<ReadingNote> notes) {
        List<Heading> headings = new ArrayList<>(found);
        for (ColumnMapping mapping : options.columns()) {
            List<Heading> meant = mapping.matches(found);
            if (meant.size() > 1) {
                throw Fault.AMBIGUOUS_HEADER.in(
                        source,
                        Setting.COLUMN.given(mapping.typed()),
                        meant.stream().map(heading -> "#" + heading.position()).toList(),
                        meant.get(0).position(),
                        mapping.target().text());
            }
            for (Heading heading : meant) {
                Heading mapped = mapping.apply(heading);
                if (!heading.unit().isEmpty()
                        && Heading.isUnit(heading.unit())
                        && Heading.isUnit(mapped.unit())
                        && !Unit.parse(heading.unit())
                                .dimension()
                                .matches(Unit.parse(mapped.unit()).dimension())) {
                    notes.accept(new ReadingNote.UnitOverridden(source, heading.text(), heading.unit(), mapped.unit()));
                }
                headings.set(heading.position() - 1, mapped);
            }
        }
        for (int i = 0; i < headings.size(); i++) {
            Heading heading = headings.get(i);
            Optional<Quantity> twin = twin(heading, headings).or(() -> insideDiameter(heading, headings));
            if (isOtherQuantity(heading)) {
                String name = (heading.name() + "_" + heading.unit())
                        .replaceAll("[^\\p{L}\\p{N}]+", "_")
                        .replaceFirst("_$", "");
                headings.set(i, new Heading(heading.position(), heading.text(), name, heading.unit(), false));
                notes.accept(
                        new ReadingNote.OtherQuantity(source, heading.text(), Vocabulary.get(heading.name()), name));
            }
            if (twin.isPresent()) {
                headings.set(
                        i,
                        new Heading(
                                heading.position(), heading.text(), twin.get().name(), heading.unit(), false));
                notes.accept(new ReadingNote.NameAssumed(source, heading.text(), twin.get()));
            }
        }
        headings.replaceAll(heading -> gauged(source, heading, options, notes));
        headings.forEach(heading -> rival(heading, headings)
                .ifPresent(other -> notes.accept(
                        new ReadingNote.Rival(source, heading.text(), other.text(), Vocabulary.get(heading.name())))));
        return headings;
    }

    private static boolean suits(Heading heading, Quantity quantity) {
        return !heading.unit().isEmpty()
                && Heading.isUnit(heading.unit())
                && quantity.admits(Unit.parse(heading.unit()));
    }

    /** These letters have several meanings in the field, so the unit decides: h in kJ/kg is an enthalpy. */
    private static boolean isOtherQuantity(Heading heading) {
        return !heading.mapped()
                && heading.name().matches("[hfkqMTp]")
                && Heading.isUnit(heading.unit())
                && !Unit.parse(heading.unit()).dimension().isNone()
                && !suits(heading, Vocabulary.get(heading.name()));
    }

    /** Without a length's unit, ID is a row's number. */
    private static Optional<Quantity> insideDiameter(Heading heading, List<Heading> all) {
        return Vocabulary.find("D")
                .filter(diameter -> heading.name().matches("(?i)i\\.?d\\.?|d_?i(n|nner)?")
                        && !heading.mapped()
                        && suits(heading, diameter))
                .filter(diameter -> all.stream().noneMatch(any -> any.name().equals("D")));
    }

    /** Finds D_e beside a D_h that was taken for D. */
    private static Optional<Heading> rival(Heading taken, List<Heading> all) {
        String subscripted = Pattern.quote(taken.name()) + "[_ ]?\\p{L}+\\b.*";
        return Vocabulary.find(taken.name())
                .filter(quantity -> !taken.mapped() && taken.text().matches(subscripted))
                .flatMap(quantity -> all.stream()
                        .filter(other ->
                                !other.isKnown() && other.text().matches(subscripted) && suits(other, quantity))
                        .findFirst());
    }

    /** "d [mm]" is D only if no column is, and only its unit can tell: X, without one, may be Martinelli's. */
    private static Optional<Quantity> twin(Heading heading, List<Heading> all) {
        String name = heading.name();
        if (name.length() != 1 || heading.isKnown() || heading.mapped() || !Heading.isUnit(heading.unit())) {
            return Optional.empty();
        }
        String upper = name.toUpperCase(Locale.ROOT);
        String other = upper.equals(name) ? name.toLowerCase(Locale.ROOT) : upper;
        Dimension dimension = Unit.parse(heading.unit()).dimension();
        // Where every header has a capital, the case of one says nothing.
        boolean capitals = all.stream().noneMatch(any -> any.text().matches("[a-z].*"))
                && all.stream().anyMatch(any -> any.name().matches("[a-z].+"));
        return Vocabulary.find(other)
                .filter(quantity -> (!dimension.isNone() || (capitals && other.equals("x")))
                        && dimension.matches(quantity.dimension()))
                .filter(quantity -> all.stream().noneMatch(any -> any.name().equals(other)));
    }

    static Heading orByPosition(Heading heading) {
        return heading.name().isEmpty()
                ? new Heading(heading.position(), heading.text(), "column_" + heading.position(), heading.unit(), false)
                : heading;
    }

    /** Only a column that is taken as an absolute pressure is changed, since a formula on any other may add the atmosphere itself. */
    private static Heading gauged(String source, Heading heading, ReadOptions options, Consumer<ReadingNote> notes) {
        Quantity pressure = Vocabulary.get("p");
        boolean absolute = Vocabulary.find(heading.name())
                .filter(known ->
                        known.scale() == Quantity.Scale.ABSOLUTE && known.name().matches("p(_.*)?"))
                .isPresent();
        if (!absolute
                || !GAUGE.matcher(heading.text()).matches()
                || !suits(heading, pressure)
                || Unit.parse(heading.unit()).offset() != 0
                || heading.unit().matches("(?i).*(bar|psi|Pa) ?\\(?a.*")
                || options.columns().stream()
                        .anyMatch(mapping -> mapping.target().name().equals(heading.name())
                                && !mapping.target().unit().isEmpty())) {
            return heading;
        }
        notes.accept(new ReadingNote.GaugeAssumed(source, heading, heading.unit()));
        return heading.withUnit(heading.unit().replaceFirst("^(kg|lb)s?(?= ?/)", "$1f")
                + (heading.unit().matches("bar|psi|[kM]Pa") ? "g" : " gauge"));
    }
}
