package org.pifit.tube;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;
import org.pifit.base.Fault;
import org.pifit.base.Refusal;
import org.pifit.base.Rows;
import org.pifit.correlation.Model;
import org.pifit.correlation.ModelInputs;
import org.pifit.correlation.Predictor;
import org.pifit.derive.Assumption;
import org.pifit.derive.Conditions;
import org.pifit.fluid.Fluid;

/**
 * The homogeneous equilibrium model of a capillary tube. The phases move together and stay saturated, until the flow chokes
 * or reaches p_out. The model's own equations give the local friction {@code dpdz} and the entrance loss {@code K_entrance}.
 */
public final class FlashingFlow implements Solver {
    /** A fit keeps the states along so many tubes, at 10 kB each. */
    private static final int KEPT_LINES = 2000;

    private static final int SECANT_STEPS = 8;

    /** A tube's flow at the model's own coefficients, from which a fit's search starts. */
    private record Start(double logFlux, double slope) {}

    @Override
    public Set<String> supplies() {
        return Set.of("G", "x");
    }

    @Override
    public List<String> needs(Conditions conditions) {
        return Stream.concat(
                        Stream.of("D", "L", "p_in", "T_in", "rho_l", "rho_g", "mu_l", "mu_g"),
                        conditions.has("L_hx")
                                ? Stream.of("L_hx", "T_evap", "dh_suction", "superheat")
                                : Stream.empty())
                .toList();
    }

    @Override
    public Refusal whyNot(Conditions conditions) {
        return Fault.NO_FLASHING_FLOW.with(conditions.has("L_hx"));
    }

    @Override
    public Predictor predictor(ModelInputs points, Conditions conditions, int[] rows, int[] free) {
        Model model = points.model();
        int gradient = model.term("dpdz").node();
        int entrance = model.term("K_entrance").node();
        Function<String, double[]> optional = name -> conditions.has(name)
                ? Arrays.stream(Rows.pick(conditions.get(name).si(), rows))
                        .map(value -> value > 0 ? value : 0)
                        .toArray()
                : new double[rows.length];
        double[] outlet = optional.apply("p_out");
        double[] quality = optional.apply("x_in");
        double[] cooled = optional.apply("L_hx");
        double[] before = conditions.has("L_hx") ? optional.apply("L_before_hx") : cooled;
        if (conditions.has("L_hx") && !conditions.has("L_before_hx")) {
            conditions.assume(Assumption.EXCHANGER_AT_INLET);
        }
        List<Optional<Fluid>> fluids = Arrays.stream(rows)
                .mapToObj(row -> Optional.ofNullable(conditions.fluid(row)))
                .toList();
        Map<String, Integer> nodes = new HashMap<>();
        Stream.concat(points.inputs().keySet().stream(), supplies().stream())
                .forEach(name -> nodes.put(name, model.graph().input(name)));
        AtomicReferenceArray<@Nullable FlashLine> lines =
                new AtomicReferenceArray<>(free.length == 0 ? 0 : Math.min(rows.length, KEPT_LINES));
        AtomicReferenceArray<@Nullable Optional<Start>> starts = new AtomicReferenceArray<>(rows.length);
        return new Predictor() {
            @Override
            public int size() {
                return rows.length;
            }

            private Optional<CapillaryTube> tube(int row, LocalFriction friction) {
                ToDoubleFunction<String> given = name -> points.column(name)[row];
                points.inputs().forEach((name, column) -> Arrays.fill(friction.column(name), column[row]));
                if (cooled[row] == 0) {
                    return fluids.get(row)
                            .map(fluid -> new AdiabaticTube(
                                    kept(lines, row, () -> AdiabaticTube.line(fluid, friction, outlet[row])),
                                    friction,
                                    quality[row],
                                    outlet[row]));
                }
                return fluids.get(row)
                        .filter(any -> before[row] + cooled[row] <= given.applyAsDouble("L") * (1 + 1e-9)
                                && given.applyAsDouble("T_evap") + given.applyAsDouble("superheat")
                                        <= given.applyAsDouble("T_in") + 1e-6)
                        .map(fluid -> new CooledTube(
                                fluid,
                                friction,
                                quality[row],
                                outlet[row],
                                new CooledTube.Exchanger(before[row], cooled[row], given.applyAsDouble("dh_suction"))));
            }

            @Override
            public Worker worker() {
                LocalFriction friction =
                        new LocalFriction(model.graph(), nodes, gradient, entrance, FlashLine.STEPS + 1);
                return (from, count, coefficients) -> {
                    double[][] results = new double[free.length + 1][count];
                    for (int i = 0; i < count; i++) {
                        int row = from + i;
                        double[] flow = tube(row, friction)
                                .map(tube -> {
                                    double length = points.column("L")[row];
                                    // A cooled tube's length is too rough for the secant method.
                                    Optional<Start> start = free.length == 0 || tube instanceof CooledTube
                                            ? Optional.empty()
                                            : kept(starts, row, () -> start(tube, length, model.values()));
                                    return solve(tube, points.column("D")[row], length, coefficients, free, start);
                                })
                                .orElse(new double[0]);
                        for (int j = 0; j < results.length; j++) {
                            results[j][i] = j < flow.length ? flow[j] : Double.NaN;
                        }
                    }
                    return results;
                };
            }
        };
    }

    private static <T> T kept(AtomicReferenceArray<@Nullable T> store, int row, Supplier<T> maker) {
        T known = row < store.length() ? store.get(row) : null;
        if (known == null) {
            known = maker.get();
            if (row < store.length()) {
                store.set(row, known);
            }
        }
        return known;
    }

    /** The length falls about as the flux squared, so its logarithm is nearly straight in that of the flux. */
    private static DoubleUnaryOperator logExcess(CapillaryTube tube, double wanted, double[] coefficients) {
        return logFlux -> Math.log(Math.max(1e-9, tube.length(Math.exp(logFlux), coefficients) / wanted));
    }

    private static Optional<Start> start(CapillaryTube tube, double wanted, double[] coefficients) {
        DoubleUnaryOperator excess = logExcess(tube, wanted, coefficients);
        double root = bracketed(excess);
        return Double.isNaN(root)
                ? Optional.empty()
                : Optional.of(new Start(root, excess.applyAsDouble(root + 1e-3) / 1e-3));
    }

    private static double bracketed(DoubleUnaryOperator excess) {
        double low = Math.log(1);
        double high = Math.log(1e6);
        if (!(excess.applyAsDouble(low) > 0 && excess.applyAsDouble(high) < 0)) {
            return Double.NaN;
        }
        double root = new BrentSolver(1e-14, 1e-13, 0).solve(300, excess::applyAsDouble, low, high);
        return Math.abs(Math.expm1(excess.applyAsDouble(root))) > 0.01 ? Double.NaN : root;
    }

    /** Gives NaN unless it converges quickly. */
    private static double secant(DoubleUnaryOperator excess, Start start) {
        double at = start.logFlux;
        double value = excess.applyAsDouble(at);
        double slope = start.slope;
        for (int i = 0; i < SECANT_STEPS && slope < 0; i++) {
            double step = -value / slope;
            if (Math.abs(value) < 1e-10) {
                return at + step;
            }
            double next = excess.applyAsDouble(at + step);
            slope = (next - value) / step;
            at += step;
            value = next;
        }
        return Double.NaN;
    }

    /** Gives the mass flow and its slopes, which follow from holding the length constant; nothing if no flow fits. */
    private static double[] solve(
            CapillaryTube tube,
            double diameter,
            double wanted,
            double[] coefficients,
            int[] free,
            Optional<Start> start) {
        DoubleUnaryOperator excess = logFlux -> tube.length(Math.exp(logFlux), coefficients) / wanted - 1;
        DoubleUnaryOperator logExcess = logExcess(tube, wanted, coefficients);
        double logFlux = start.map(near -> secant(logExcess, near))
                .filter(Double::isFinite)
                .orElseGet(() -> bracketed(logExcess));
        if (Double.isNaN(logFlux) || tube.ranOut()) {
            return new double[0];
        }
        double[] result = new double[free.length + 1];
        result[0] = Math.exp(logFlux) * Math.PI * diameter * diameter / 4;
        // A cooled tube's steps move with the flux, which leaves noise that a small difference would magnify.
        double step = tube instanceof CooledTube ? 2e-3 : 1e-6;
        double byFlux = free.length == 0
                ? 0
                : (excess.applyAsDouble(logFlux + step) - excess.applyAsDouble(logFlux - step)) / (2 * step);
        for (int j = 0; j < free.length; j++) {
            double[] moved = coefficients.clone();
            double change = step * Math.max(Math.abs(moved[free[j]]), 1e-3);
            moved[free[j]] += change;
            double longer = tube.length(Math.exp(logFlux), moved);
            moved[free[j]] -= 2 * change;
            result[j + 1] =
                    -result[0] * (longer - tube.length(Math.exp(logFlux), moved)) / (2 * change * wanted) / byFlux;
        }
        return result;
    }
}
