package org.pifit.rig;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Setting;
import org.pifit.base.Words;
import org.pifit.correlation.DerivedColumn;
import org.pifit.data.Dataset;
import org.pifit.stats.Cause;
import org.pifit.stats.Effects;
import org.pifit.units.Unit;

/** Gives each column the uncertainty of its instrument, as soon as the column exists. For one thread. */
public final class Instruments {
    private final List<Tolerance> accuracies;
    private final Set<Tolerance> applied = new HashSet<>();
    private final Set<String> seen = new HashSet<>();

    public Instruments(List<Tolerance> accuracies) {
        this.accuracies = accuracies;
    }

    /** Applies the accuracies to the columns that are new. Of several for one column the last counts, but a name counts before a star, which is only for what was read. */
    public Dataset applyTo(Dataset given) {
        Map<String, Tolerance> chosen = new LinkedHashMap<>();
        for (Tolerance accuracy : accuracies.stream()
                .sorted(Comparator.comparing(limit -> !limit.column().contains("*")))
                .toList()) {
            for (String name : accuracy.columns(given)) {
                if (seen.isEmpty()
                        || (!seen.contains(name) && !accuracy.column().contains("*"))) {
                    chosen.put(name, accuracy);
                    applied.add(accuracy);
                }
            }
        }
        seen.addAll(accuracies.isEmpty() ? List.of() : given.names());
        Dataset data = given;
        for (Map.Entry<String, Tolerance> column : chosen.entrySet()) {
            try {
                data = data.withEffects(column.getKey(), effects(given, column.getKey(), column.getValue()));
            } catch (InputException e) {
                throw e.at(Setting.ACCURACY.given(column.getValue().typed()));
            }
        }
        return data;
    }

    /** A limit is that of 95 %, and so two standard uncertainties. */
    private static Effects effects(Dataset data, String name, Tolerance accuracy) {
        if (!data.column(name).orElseThrow().isNumeric()) {
            throw Fault.NO_NUMBERS.of(name);
        }
        return Effects.of(
                Cause.instrument(name),
                data.sheets().stream()
                        .flatMapToDouble(sheet -> sheet.first(name)
                                .map(column -> {
                                    DoubleUnaryOperator limit = accuracy.in(column);
                                    double factor =
                                            column.knownUnit().map(Unit::factor).orElse(1.0);
                                    return Arrays.stream(column.numbers())
                                            .map(reading -> factor * limit.applyAsDouble(reading) / 2);
                                })
                                .orElseGet(() -> Arrays.stream(new double[sheet.size()])))
                        .toArray());
    }

    /** Refuses an accuracy that has found no column, since its instrument would be missing from every uncertainty. */
    public void requireAllApplied(Dataset data) {
        for (Tolerance accuracy : accuracies) {
            if (!applied.contains(accuracy)) {
                String name = accuracy.column();
                throw Fault.ACCURACY_WITHOUT_COLUMN.at(
                        Setting.ACCURACY.given(accuracy.typed()),
                        data.source(),
                        name,
                        Words.near(name, data.names()),
                        DerivedColumn.isDerivable(name),
                        !DerivedColumn.isDerivable(name));
            }
        }
    }
}
