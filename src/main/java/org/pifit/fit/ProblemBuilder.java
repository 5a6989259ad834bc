package org.pifit.fit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Refusal;
import org.pifit.base.Rows;
import org.pifit.base.Words;
import org.pifit.correlation.Catalogue;
import org.pifit.correlation.Coefficient;
import org.pifit.correlation.Model;
import org.pifit.correlation.Residual;
import org.pifit.data.Column;
import org.pifit.data.Dataset;
import org.pifit.formula.Expr;
import org.pifit.formula.Printer;
import org.pifit.prediction.Binding;
import org.pifit.prediction.Prediction;
import org.pifit.stats.Uncertain;
import org.pifit.units.Domain;
import org.pifit.units.Quantity;
import org.pifit.units.Unit;

/** Turns a model, a table and the user's options into a least-squares problem. */
final class ProblemBuilder {
    private ProblemBuilder() {}

    /** Applies the bounds and the starts. A value outside its new bounds moves to the nearer one. */
    static Model adjusted(Model model, RefitOptions options) {
        Map<String, Coefficient> changed = new LinkedHashMap<>();
        Function<String, Coefficient> current =
                name -> changed.getOrDefault(name, model.coefficients().get(place(model, name)));
        for (RefitOptions.Bound bound : options.bounds()) {
            Coefficient old = current.apply(bound.coefficient());
            changed.put(
                    old.name(),
                    old.withValue(Math.max(bound.min(), Math.min(bound.max(), old.value())))
                            .withBounds(bound.min(), bound.max()));
        }
        for (RefitOptions.Start start : options.start()) {
            Coefficient old = current.apply(start.coefficient());
            if (start.value() < old.min() || start.value() > old.max()) {
                throw Fault.START_OUT_OF_BOUNDS.of(old.name(), start.value(), old.min(), old.max());
            }
            changed.put(old.name(), old.withValue(start.value()));
        }
        return changed.isEmpty() ? model : model.with(List.copyOf(changed.values()));
    }

    private static int place(Model model, String name) {
        if (constants(model).containsKey(name)) {
            throw new InputException(Objects.requireNonNull(constants(model).get(name)));
        }
        if (model.index(name) < 0) {
            throw Fault.UNKNOWN_COEFFICIENT.of(
                    model.id(),
                    name,
                    model.coefficients().stream().map(Coefficient::name).toList());
        }
        return model.index(name);
    }

    static int[] free(Model model, List<String> names) {
        int[] free = (names.isEmpty() ? Stream.of("all") : names.stream())
                .flatMap(name -> name.equals("all") && model.index(name) < 0
                        ? model.ownCoefficients().stream().map(Coefficient::name)
                        : Stream.of(name))
                .mapToInt(name -> place(model, name))
                .distinct()
                .sorted()
                .toArray();
        if (free.length == 0) {
            throw constants(model).values().stream()
                    .findFirst()
                    .map(InputException::new)
                    .orElseGet(() -> Fault.NO_COEFFICIENTS.of(model.id()));
        }
        return free;
    }

    /** Gives each row's weight: one over the uncertainty of its residual. */
    static double[] weights(Prediction before, RefitOptions options, Residual residual) {
        Dataset data = before.data();
        double[] weights = new double[data.size()];
        Arrays.fill(weights, 1);
        if (options.uncertainty().isEmpty()) {
            return weights;
        }
        String name = options.uncertainty().get();
        Uncertain propagated = new Uncertain(before.measured(), before.measuredEffects());
        String target = before.target().name();
        if (!propagated.effects().isEmpty()
                && (name.equals(target) || (name.equals("u_" + target) && !data.has(name)))) {
            for (int row : before.pairedRows()) {
                double standard = propagated.effects().standard(row);
                if (!(standard > 0 && Double.isFinite(standard))) {
                    throw Fault.NO_WEIGHT.at(data.place(row), target, standard);
                }
                weights[row] =
                        (residual == Residual.ABSOLUTE ? 1 : Math.abs(propagated.si()[row])) / standard;
            }
            return weights;
        }
        if (name.equals(target)) {
            throw Fault.NO_PROPAGATED_UNCERTAINTY.of(name);
        }
        Column column = data.column(name)
                .orElseThrow(() -> Fault.NO_UNCERTAINTY_COLUMN.in(
                        data.source(),
                        name,
                        Words.near(name, data.names()),
                        before.target().name(),
                        target));
        boolean relative = column.unitText().equals("%")
                || (column.unitText().equals("-")
                        && !before.target().dimension().isNone());
        double[] values = data.values(new Quantity(
                name,
                "uncertainty",
                relative ? Unit.ONE : before.target().unit().asDifference(),
                Domain.POSITIVE,
                Quantity.Scale.DIFFERENCE));
        for (int row : before.pairedRows()) {
            if (Double.isNaN(values[row])) {
                throw Fault.EMPTY_UNCERTAINTY.at(data.place(row), name);
            }
            double size = Math.abs(before.measured()[row]);
            weights[row] = (residual == Residual.ABSOLUTE ? 1 : size) / (values[row] * (relative ? size : 1));
        }
        return weights;
    }

    /** Lists the rows to fit. A measured zero has no relative or logarithmic residual. */
    static int[] rows(Prediction before, Residual residual) {
        int[] rows =
                Rows.where(before.pairedRows(), row -> residual == Residual.ABSOLUTE || before.measured()[row] != 0);
        for (int row : rows) {
            if (residual == Residual.LOG && !(before.predicted()[row] / before.measured()[row] > 0)) {
                throw Fault.NO_LOG_RESIDUAL.at(before.data().place(row));
            }
        }
        return rows;
    }

    /** Relative residuals pull the level down by about the variance of the scatter, and logarithmic ones do not. */
    static Residual residual(Prediction before, RefitOptions options, boolean safe) {
        return options.residual()
                .orElseGet(() -> safe
                                && Arrays.stream(before.pairedRows())
                                        .allMatch(row -> before.measured()[row] == 0
                                                || (before.measured()[row] > 0 && before.predicted()[row] > 0))
                        ? Residual.LOG
                        : Residual.RELATIVE);
    }

    static Problem problem(
            Prediction before,
            Binding binding,
            int[] rows,
            RefitOptions options,
            Residual residual,
            Clusters clusters) {
        Model model = binding.model();
        int[] free = free(model, options.free());
        double[] weights = Rows.pick(weights(before, options, residual), rows);
        if (!before.data().balance().isNone()) {
            double[] shares = before.data().balance().select(rows).weights(rows.length, row -> true);
            Arrays.setAll(weights, i -> weights[i] * Math.sqrt(shares[i]));
        }
        return new Problem(
                binding.predictor(rows, free),
                Rows.pick(before.measured(), rows),
                residual,
                model.values(),
                free,
                Arrays.stream(free).mapToObj(model.coefficients()::get).toList(),
                weights,
                Penalty.none(free.length),
                clusters,
                new double[0]);
    }

    /** Finds the equations of a user's model that are a number with a unit, and so look like coefficients. */
    static Map<String, Refusal> constants(Model model) {
        Map<String, Refusal> found = new LinkedHashMap<>();
        if (!Catalogue.has(model.correlation().form())) {
            model.correlation().equations().forEach((name, formula) -> {
                if (formula instanceof Expr.Apply product
                        && formula.names().isEmpty()
                        && product.args().get(product.args().size() - 1) instanceof Expr.UnitFactor factor) {
                    found.put(
                            name,
                            Fault.CONSTANT_WITH_UNIT.with(
                                    name, Printer.text(formula), factor.unit().symbol()));
                }
            });
        }
        return found;
    }
}
