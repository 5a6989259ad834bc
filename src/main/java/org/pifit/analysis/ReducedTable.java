package org.pifit.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pifit.base.InputException;
import org.pifit.base.Rows;
import org.pifit.correlation.DerivedColumn;
import org.pifit.correlation.ModelChoice;
import org.pifit.data.Column;
import org.pifit.data.Dataset;
import org.pifit.data.RowSet;
import org.pifit.derive.Conditions;
import org.pifit.prediction.Intermediate;
import org.pifit.prediction.TestMatrix;
import org.pifit.rig.RigNote;
import org.pifit.stats.Cause;
import org.pifit.units.Quantity;
import org.pifit.units.Unit;
import org.pifit.units.Vocabulary;

/**
 * A table with all that follows from it.
 *
 * @param columns its numbers in SI, then the quantities, groups and multipliers that they allow
 * @param labels its columns of text
 */
public record ReducedTable(Dataset data, Map<String, Intermediate> columns, List<String> labels, List<RigNote> notes) {
    private static final List<String> FOLLOWING = List.of(
            "D", "G", "x", "T_sat", "p_sat", "Re", "Pr", "Nu", "f", "Re_lo", "Re_l", "Pr_l", "p_r", "We_lo", "Fr_lo",
            "Bo", "X_tt");
    private static final Set<String> OF_TWO_PHASES = Set.of("T_sat", "p_sat", "Re_lo", "Pr_l", "p_r", "We_lo", "Fr_lo");

    /**
     * Completes a table.
     *
     * @param strict whether a known quantity that cannot be read is refused, and not passed over
     */
    public static ReducedTable of(TestMatrix tests, ModelChoice subModels, boolean strict) {
        Dataset data = tests.data();
        Map<String, Intermediate> following = following(tests, subModels);
        List<String> exact = data.names().stream()
                .filter(name -> data.sheets().stream()
                                .flatMap(sheet -> sheet.first(name).stream())
                                .anyMatch(column -> column.isNumeric()
                                        && column.isUsed()
                                        && (column.heading().position() > 0
                                                || data.effects(name).isEmpty()))
                        && data.effects(name).byCause().keySet().stream()
                                .noneMatch(cause -> cause.kind() == Cause.Kind.INSTRUMENT))
                .toList();
        Map<String, Intermediate> columns = new LinkedHashMap<>();
        List<String> labels = new ArrayList<>();
        for (String name : data.names()) {
            try {
                Column column = data.column(name).orElseThrow();
                if (!column.isNumeric()
                        && (column.unitText().isEmpty() || column.texts().size() > 2)) {
                    labels.add(name);
                    continue;
                }
                Quantity quantity = data.quantity(name).orElseThrow();
                boolean drop = column.heading().position() == 0
                        && name.startsWith("dp_")
                        && quantity.admits(Vocabulary.get("dp").unit());
                columns.put(
                        name,
                        new Intermediate(
                                drop
                                        ? Quantity.declared(
                                                name, Vocabulary.get("dp").unit())
                                        : quantity,
                                data.values(quantity),
                                data.effects(name)));
            } catch (InputException unreadable) {
                if (strict && Vocabulary.find(name).isPresent()) {
                    throw unreadable;
                }
                // Numbers in a unit that pifit does not know still have their uncertainty.
                if (data.effects(name).isEmpty() || data.sheets().size() > 1) {
                    labels.add(name);
                } else {
                    Column column = data.first(name).orElseThrow();
                    columns.put(
                            name,
                            new Intermediate(
                                    Quantity.declared(name, Unit.opaque(column.unitText())),
                                    column.numbers(),
                                    data.effects(name)));
                }
            }
        }
        following.forEach(columns::putIfAbsent);
        List<RigNote> notes = new ArrayList<>(unsound(data, columns));
        if (data.isUncertain() && !exact.isEmpty()) {
            notes.add(new RigNote.NoAccuracy(exact));
        }
        return new ReducedTable(data, columns, labels, notes);
    }

    private static Map<String, Intermediate> following(TestMatrix tests, ModelChoice subModels) {
        Map<String, Intermediate> columns = new LinkedHashMap<>();
        Conditions conditions = tests.conditions(false);
        boolean twoPhase = Stream.of("x", "T_sat", "p_sat").anyMatch(tests.data()::has) || conditions.has("x");
        for (String name : FOLLOWING) {
            if (!tests.data().has(name) && (twoPhase || !OF_TWO_PHASES.contains(name))) {
                attempt(() -> {
                    Dataset with = DerivedColumn.addNamed(name, tests.data(), tests.fluids());
                    Quantity quantity = with.quantity(name).orElseThrow();
                    double[] values = with.values(quantity);
                    if (Arrays.stream(values).anyMatch(Double::isFinite)) {
                        columns.put(name, new Intermediate(quantity, values, with.effects(name)));
                    }
                });
            }
        }
        if (twoPhase && (tests.data().has("dpdz") || conditions.has("dp"))) {
            attempt(() -> new Reduction(new TestMatrix(tests.data(), tests.fluids(), ""), subModels)
                    .columns()
                    .forEach(columns::putIfAbsent));
        }
        return columns;
    }

    private static void attempt(Runnable step) {
        try {
            step.run();
        } catch (InputException notAllowed) {
            // What the columns do not allow is simply not in the table.
        }
    }

    private static List<RigNote> unsound(Dataset data, Map<String, Intermediate> columns) {
        Map<RowSet, List<String>> alike = new LinkedHashMap<>();
        columns.forEach((name, column) -> {
            int[] rows = column.effects().unsound().stream()
                    .filter(row -> Double.isFinite(column.si()[row]))
                    .toArray();
            if (rows.length > 0) {
                alike.computeIfAbsent(new RowSet(data, rows), any -> new ArrayList<>())
                        .add(name);
            }
        });
        return alike.entrySet().stream()
                .<RigNote>map(entry -> new RigNote.Unsound(entry.getValue(), entry.getKey()))
                .toList();
    }

    /** Sums up the uncertainty of each column that has one. */
    public List<Budget> budgets() {
        return columns.values().stream()
                .flatMap(column -> Budget.of(column).stream())
                .toList();
    }

    /** Tells whether a column is a known quantity that differs from row to row, and so no raw reading or constant. */
    public boolean isResult(String name) {
        double[] span = Rows.span(Intermediate.named(columns, name).si());
        return (Vocabulary.find(name).isPresent() || !data.has(name)) && (span[0] < span[1] || data.size() == 1);
    }
}
