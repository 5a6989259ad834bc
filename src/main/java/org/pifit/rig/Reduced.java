package org.pifit.rig;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Rows;
import org.pifit.correlation.DerivedColumn;
import org.pifit.data.Dataset;
import org.pifit.data.RowSet;
import org.pifit.fluid.Fluids;
import org.pifit.prediction.Intermediate;
import org.pifit.stats.Uncertain;
import org.pifit.toml.Toml;
import org.pifit.units.Dimension;
import org.pifit.units.Quantity;
import org.pifit.units.Unit;

/** A table after a reduction's equations, with what its checks found. */
public record Reduced(
        ReductionFile file, Dataset data, Optional<StraightLine> line, List<Check> checks, List<RigNote> notes) {
    /** A condition of the file, and on how many rows it holds and fails. */
    public record Check(String condition, int holds, int fails) {}

    /** Applies the equations in their order. The line is fitted as soon as its two columns exist. */
    public static Reduced of(ReductionFile file, Dataset given, Fluids fluids, Instruments instruments) {
        List<RigNote> notes = new ArrayList<>();
        Dataset data = instruments.applyTo(withInputs(file, given, notes));
        Toml plot = file.toml().table("line");
        Optional<StraightLine> line = Optional.empty();
        for (DerivedColumn equation : file.equations()) {
            data = instruments.applyTo(
                    equation.addTo(data, fluids, file.toml().table("equations").where(equation.name())));
            if (line.isEmpty() && data.has(plot.text("x", "")) && data.has(plot.text("y", ""))) {
                StraightLine fitted = fit(data, plot);
                data = with(
                        with(
                                data,
                                "slope",
                                fitted.y()
                                        .quantity()
                                        .dimension()
                                        .over(fitted.x().quantity().dimension()),
                                fitted.slope()),
                        "intercept",
                        fitted.y().quantity().dimension(),
                        fitted.intercept());
                line = Optional.of(fitted);
            }
        }
        if (line.isEmpty() && file.toml().has("line")) {
            throw Fault.LINE_WITHOUT_COLUMNS.at(file.toml().where("line"));
        }
        List<Check> checks = new ArrayList<>();
        Toml conditions = file.toml().table("checks");
        for (String condition : conditions.keys()) {
            double[] holds = ReductionFile.equation(conditions, condition, "_holds", condition)
                    .addTo(data, fluids, conditions.where(condition))
                    .values(Quantity.declared("_holds", Unit.ONE));
            int[] fails = Rows.where(holds.length, row -> holds[row] == 0);
            checks.add(new Check(condition, Rows.where(holds.length, row -> holds[row] > 0).length, fails.length));
            if (fails.length > 0) {
                notes.add(new RigNote.CheckFails(
                        file.id(), condition, conditions.text(condition, ""), new RowSet(data, fails)));
            }
        }
        return new Reduced(file, data, line, checks, notes);
    }

    private static Dataset withInputs(ReductionFile file, Dataset given, List<RigNote> notes) {
        Dataset data = given;
        Toml defaults = file.toml().table("defaults");
        List<String> taken = new ArrayList<>();
        for (String name : defaults.keys()) {
            if (!data.has(name)) {
                taken.add(name + "=" + defaults.text(name, ""));
                try {
                    data = data.set(taken.get(taken.size() - 1));
                } catch (InputException e) {
                    throw e.at(defaults.where(name));
                }
            }
        }
        if (!taken.isEmpty()) {
            notes.add(new RigNote.Defaulted(file.id(), taken));
        }
        List<String> lacking = file.lacking(data);
        if (!lacking.isEmpty()) {
            throw Fault.REDUCTION_LACKS_INPUTS.in(
                    data.source(),
                    file.id(),
                    lacking.stream()
                            .map(name -> name + " (" + file.inputs().get(name) + ")")
                            .toList(),
                    lacking.get(0));
        }
        return data;
    }

    private static StraightLine fit(Dataset data, Toml plot) {
        Function<String, Intermediate> column = axis -> {
            Quantity quantity = data.quantity(plot.text(axis, "")).orElseThrow();
            return new Intermediate(quantity, data.values(quantity), data.effects(quantity.name()));
        };
        try {
            return StraightLine.through(column.apply("x"), column.apply("y"));
        } catch (InputException e) {
            throw e.at(plot.where("x"));
        }
    }

    private static Dataset with(Dataset data, String name, Dimension dimension, Uncertain values) {
        return data.with(Quantity.declared(name, Unit.parse(dimension.symbol())), values.si())
                .withEffects(name, values.effects());
    }

    public String lineTitle() {
        return file.toml().table("line").text("title", "");
    }
}
