package org.pifit.web;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pifit.analysis.Inspection;
import org.pifit.base.Progress;
import org.pifit.base.Words;
import org.pifit.data.Column;
import org.pifit.data.ColumnMapping;
import org.pifit.data.Dataset;
import org.pifit.data.Heading;
import org.pifit.data.Sheet;
import org.pifit.job.InspectJob;
import org.pifit.job.Jobs;
import org.pifit.job.TableOptions;
import org.pifit.read.Clock;
import org.pifit.units.Quantity;
import org.pifit.units.Unit;
import org.pifit.units.Vocabulary;

/** The menus that say what each column is, and pifit's first guesses for them. */
final class Columns {
    /** Stands in a menu for a column that is carried along. */
    static final String OTHER = "";

    private static final List<String> UNITS = List.of(
            ("-|%|mm|m|um|cm|in|ft|mm2|m2|cm2|in2|C|K|F|kPa|Pa|bar|MPa|mbar|psi|barg|kPag|psig|kgf/cm2|kg/m2s|lb/(h ft2)|kg/h|kg/s|g/s|kg/min|lb/h|kW/m2|W/m2|W/cm2|Btu/(h ft2)"
                            + "|kPa/m|Pa/m|bar/m|mbar/m|psi/ft|W/m2K|kW/m2K|Btu/(h ft2 F)|kW|W|Btu/h|kJ/kg|J/kg|kg/m3|uPa s|Pa s|cP|W/mK|mW/mK|kJ/kgK|J/kgK|N/m|mN/m|g/mol|kg/mol")
                    .split("\\|", -1));

    private static final int FEW_ROWS = 100;

    private Columns() {}

    /** Gives "Mass flux, G". */
    static String described(Quantity quantity) {
        String meaning = quantity.meaning();
        return meaning.equals(quantity.name())
                ? meaning
                : Words.capitalised(meaning)
                        + (quantity.name().matches("[a-z]{4,}")
                                        && !quantity.name().equals("dpdz")
                                ? ""
                                : ", " + quantity.name());
    }

    /** Lists what a column may be: the inputs of the reduction first, and then the vocabulary. */
    static Map<String, String> quantities(Work work) {
        Map<String, String> all = new LinkedHashMap<>(Map.of(OTHER, "Other"));
        Needs.reduction(work)
                .ifPresent(file -> file.inputs().forEach((name, meaning) -> all.put(name, name + ": " + meaning)));
        all.putIfAbsent(Vocabulary.FLUID, "Fluid");
        Vocabulary.all().stream()
                .sorted(Comparator.comparing(Columns::described))
                .forEach(quantity -> all.putIfAbsent(quantity.name(), described(quantity)));
        return all;
    }

    /** Names a column in forms and in the state: by its position, after the number of its file unless that is the first. */
    static String id(int sheet, Heading heading) {
        return (sheet == 0 ? "" : sheet + ".") + heading.position();
    }

    static Map<String, String> units(Quantity quantity) {
        Map<String, String> all = new LinkedHashMap<>();
        UNITS.stream()
                .map(Unit::parse)
                .filter(quantity::admits)
                .forEach(unit -> all.put(unit.symbol(), unit.printed()));
        return all;
    }

    /** Gives a column's unit, if its quantity can have it. */
    static Optional<Unit> unit(Column column, Quantity quantity) {
        return column.knownUnit().filter(quantity::admits);
    }

    /** Names the columns that no correlation could use as they are headed, and gives a unit to those that lack one. Both are marked as guesses. */
    static Work guess(Work given) {
        // If it cannot be read, the Table step says why, beside the controls that may mend it.
        return Screen.quietly(() -> Optional.of(given).filter(Work::hasData).map(any -> {
                    Inspection found = Jobs.run(
                                    new InspectJob(), Requests.reading(given).settings(), Progress.SILENT)
                            .result();
                    Work work = given;
                    for (int sheet = 0; sheet < found.data().sheets().size(); sheet++) {
                        work = guess(work, found, sheet);
                    }
                    return work;
                }))
                .orElse(given);
    }

    private static Work guess(Work given, Inspection found, int index) {
        Work work = given;
        Sheet sheet = found.data().sheets().get(index);
        // A log's channels are readings, and seldom the quantities that correlations use.
        boolean log =
                sheet.size() > FEW_ROWS && !Clock.find(sheet, Optional.empty()).isEmpty();
        for (Column column : sheet.columns()) {
            Optional<String> proposed = found.proposals().stream()
                    .filter(any -> !log && index == 0 && !column.heading().mapped())
                    .map(ColumnMapping::parse)
                    .filter(mapping -> mapping.source().equals(column.heading().address()))
                    .map(mapping -> mapping.target().name())
                    .findFirst();
            if (proposed.isPresent()
                    || (column.heading().position() > 0
                            && column.unitText().isEmpty()
                            && Vocabulary.find(column.heading().name())
                                    .filter(known -> !known.dimension().isNone())
                                    .isPresent())) {
                work = name(
                                work,
                                found.data(),
                                index,
                                column,
                                proposed.orElse(column.heading().name()),
                                "")
                        .adding(Work.GUESSED, List.of(id(index, column.heading())));
            }
        }
        return work;
    }

    /**
     * Says what a column is.
     *
     * @param unit kept if the quantity can have it; else the header's is, and else a likely one is guessed
     */
    static Work name(Work work, Dataset data, int sheet, Column column, String quantity, String unit) {
        Heading heading = column.heading();
        String position = String.valueOf(heading.position());
        // Several sheets may have their columns in other places.
        boolean byText = data.sheets().size() > 1
                && isKnownByHeader(heading, data.sheets().get(sheet));
        Optional<Quantity> known = Vocabulary.find(quantity);
        Optional<String> sure = known.flatMap(of -> units(of).containsKey(unit)
                ? Optional.of(unit)
                : unit(column, of).map(any -> column.unitText().isEmpty() ? "-" : column.unitText()));
        String target = quantity.equals(OTHER)
                ? "column_" + position
                : quantity
                        + known.map(of -> " [" + sure.orElseGet(() -> column.likelyUnit(of)) + "]")
                                .orElse(unit.isEmpty() ? "" : " [" + unit + "]");

        // A constant would win over the column, unseen.
        return work.without(TableOptions.SET.key(), typed -> typed.startsWith(quantity + "="))
                .without(
                        TableOptions.COLUMN.key(),
                        typed -> ((sheet == 0 || !byText) && typed.startsWith("#" + position + "="))
                                || typed.startsWith(heading.text() + "="))
                .adding(
                        TableOptions.COLUMN.key(),
                        quantity.equals(OTHER) && heading.mapped() && !heading.isKnownAsTyped()
                                ? List.of()
                                : List.of((byText ? heading.text() : "#" + position) + "=" + target))
                .without(Work.GUESSED, id(sheet, heading)::equals)
                .adding(Work.GUESSED, known.isPresent() && sure.isEmpty() ? List.of(id(sheet, heading)) : List.of());
    }

    /** Tells whether a choice's header stands once in the table. */
    private static boolean isKnownByHeader(Heading heading, Sheet sheet) {
        return !heading.text().isEmpty()
                && sheet.columns().stream()
                                .filter(other -> other.heading().position() > 0
                                        && other.heading().text().equals(heading.text()))
                                .count()
                        == 1;
    }

    /** Tells whether the table has the column that a choice of {@link #byHeader} is for. */
    static boolean applies(String mapping, Dataset data) {
        String source = mapping.substring(0, mapping.lastIndexOf('='));
        return data.sheets().stream()
                .anyMatch(sheet -> sheet.columns().stream()
                        .map(Column::heading)
                        .anyMatch(heading -> heading.position() > 0 && source.equals(source(heading, sheet))));
    }

    private static String source(Heading heading, Sheet sheet) {
        return isKnownByHeader(heading, sheet) ? heading.text() : "#" + heading.position();
    }

    /** Gives the choices for the columns by their headers, which hold wherever the columns stand. */
    static List<String> byHeader(Dataset before) {
        return before.sheets().stream()
                .flatMap(sheet -> sheet.columns().stream()
                        .map(Column::heading)
                        .filter(heading -> heading.mapped() && heading.position() > 0)
                        .map(heading -> source(heading, sheet) + "=" + heading.name()
                                + (heading.unit().isEmpty() ? "" : " [" + heading.unit() + "]")))
                .distinct()
                .toList();
    }

    /** Gives each column's {@link #id} the header that {@link #byHeader} knows it by. */
    static Map<String, String> headers(Dataset data) {
        Map<String, String> headers = new LinkedHashMap<>();
        for (int i = 0; i < data.sheets().size(); i++) {
            Sheet sheet = data.sheets().get(i);
            for (Column column : sheet.columns()) {
                headers.put(id(i, column.heading()), source(column.heading(), sheet));
            }
        }
        return headers;
    }
}
