package org.pifit.discover;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifit.base.Fault;
import org.pifit.base.Words;
import org.pifit.correlation.Catalogue;
import org.pifit.data.Column;
import org.pifit.data.Dataset;
import org.pifit.derive.Conditions;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/** Chooses what a law may depend on. */
final class Variables {
    private static final Pattern NOT_A_CAUSE = Pattern.compile(
            "(?i)dpdz|dp|dp_.*|h|void|f|mu_tp|m_dot|T_(sat|cond|in|evap|bubble|dew)|p_(out|sat|bubble|dew)|area|perimeter|width|height"
                    + "|line|(measured|predicted|before|deviation|lower|upper|uncertainty|u_|sd_|error|err_).*");
    /** What reduce and predict work out from a measured drop. */
    private static final Pattern MULTIPLIER = Pattern.compile("phi_(l|g|lo|go)2|C_implied");

    private static final Pattern COUNTER = Pattern.compile(
            "(?i)((run|test|point|case|sample|record|row|ref(erence)?|source|series|data)_?)?(n[or]?|num(ber)?|id|index|_)?_?|year|date|time|column_\\d+");

    private Variables() {}

    static Quantity named(Conditions conditions, String typed) {
        String name = Vocabulary.canonical(typed);
        return Vocabulary.find(name)
                .filter(known -> conditions.has(name))
                .or(() -> conditions.data().quantity(name))
                .orElseThrow(() -> Fault.UNKNOWN_VARIABLE.in(
                        conditions.data().source(),
                        typed,
                        Words.near(typed, conditions.data().names())));
    }

    /**
     * Takes the conditions and the properties that they make relevant. A state is represented by its properties.
     *
     * @param derived columns that were computed from the target
     * @param correcting whether the law is to correct a model
     */
    static List<Quantity> usual(
            Conditions conditions,
            Quantity target,
            List<String> repeating,
            Set<String> derived,
            boolean correcting,
            Consumer<SearchCaution> notes) {
        Dataset data = conditions.data();
        boolean single = isSinglePhase(conditions, target);
        List<Column> columns = data.names().stream()
                .flatMap(name -> data.first(name).stream())
                .filter(column -> column.isNumeric()
                        && !column.heading().identifier().equals(target.name())
                        && column.heading().identifier().matches("[\\p{L}_].*")
                        && !NOT_A_CAUSE.matcher(column.heading().name()).matches()
                        && !(conditions.isSinglePhase()
                                && conditions.has("mu")
                                && column.heading().name().matches("[Tp]")))
                .toList();
        // A table with its own Re_l or X_tt is a worksheet, whose other columns are steps of a calculation too.
        List<Column> worked = correcting
                        && data.names().stream().anyMatch(Catalogue.groups().equations()::containsKey)
                ? columns.stream()
                        .filter(column -> Vocabulary.find(column.heading().name())
                                .filter(known ->
                                        column.knownUnit().filter(known::admits).isPresent())
                                .isEmpty())
                        .toList()
                : List.of();
        if (!worked.isEmpty()) {
            notes.accept(new SearchCaution.Worksheet(
                    worked.stream().map(column -> column.heading().identifier()).toList()));
        }
        List<Column> causes = columns.stream()
                .filter(column -> !worked.contains(column) && !isCounter(column, data.size()))
                .toList();
        Set<String> names = new LinkedHashSet<>((causes.isEmpty() ? columns : causes)
                .stream().map(column -> column.heading().identifier()).toList());
        List<String> fromTarget = names.stream()
                .filter(name -> derived.contains(name)
                        || (MULTIPLIER.matcher(name).matches() && (data.has("dpdz") || data.has("dp"))))
                .toList();
        if (!fromTarget.isEmpty()) {
            names.removeAll(fromTarget);
            notes.accept(new SearchCaution.FromTarget(fromTarget));
        }
        boolean capillary = Vocabulary.isMassFlow(target.name());
        names.remove(capillary ? "G" : "");
        boolean heat = Stream.concat(Stream.of(target), names.stream().map(name -> named(conditions, name)))
                .anyMatch(quantity -> Stream.of("q", "h")
                        .anyMatch(flux -> Vocabulary.get(flux).dimension().matches(quantity.dimension())));
        String relevant = capillary
                ? "D p_in " + (single ? "rho mu" : "subcooling rho_l rho_g mu_l mu_g sigma h_fg cp_l")
                : single
                        ? "D G rho mu" + (heat ? " cp k" : "")
                        : "D G x rho_l rho_g mu_l mu_g sigma" + (heat ? " h_fg cp_l k_l" : "");
        Stream.of(relevant.split(" ", -1)).filter(conditions::has).forEach(names::add);
        names.addAll(repeating);
        names.remove(target.name());
        return names.stream().map(name -> named(conditions, name)).toList();
    }

    /** An expansion device's inlet is single-phase for our purpose where it has no saturation state, as above the critical point. */
    static boolean isSinglePhase(Conditions conditions, Quantity target) {
        return conditions.isSinglePhase()
                || (Vocabulary.isMassFlow(target.name())
                        && conditions.has("rho")
                        && conditions.has("subcooling")
                        && 2
                                        * Arrays.stream(conditions
                                                        .get("subcooling")
                                                        .si())
                                                .filter(Double::isNaN)
                                                .count()
                                > conditions.size());
    }

    /** A column without a unit numbers the rows if its name says so, or if it counts up in whole steps of one. */
    private static boolean isCounter(Column column, int rows) {
        if (column.heading().isKnown() || !column.unitText().isEmpty()) {
            return false;
        }
        DoubleSummaryStatistics range = column.range();
        int own = (int) Math.min(rows, range.getCount());
        boolean whole = IntStream.range(0, own).allMatch(row -> column.number(row) == Math.rint(column.number(row)));
        return (whole && IntStream.range(1, own).allMatch(row -> column.number(row) == column.number(row - 1) + 1))
                || (whole && COUNTER.matcher(column.heading().identifier()).matches());
    }
}
