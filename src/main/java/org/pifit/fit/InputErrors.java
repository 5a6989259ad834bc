package org.pifit.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.pifit.base.Fault;
import org.pifit.base.Rows;
import org.pifit.correlation.ModelInputs;
import org.pifit.correlation.Predictor;
import org.pifit.correlation.Residual;
import org.pifit.prediction.Binding;
import org.pifit.prediction.Prediction;
import org.pifit.stats.Cause;
import org.pifit.stats.Effects;
import org.pifit.units.Vocabulary;

/**
 * Orthogonal distance regression: each row's inputs may move, within their uncertainties, towards the curve. The rows
 * and the coefficients are moved in turn (Britt and Luecke, 1973), which ends at the minimum that ODRPACK finds.
 */
final class InputErrors {
    private static final int MOST_PASSES = 300;
    private static final double STEP = 1e-4;

    /** How far one cause, at one standard uncertainty, moves the inputs and the residual's measurement in each row. */
    private record Move(Map<String, double[]> inputs, double[] measurement) {}

    private final Binding binding;
    private final int[] rows;
    private final ModelInputs points;
    private final List<Move> moves = new ArrayList<>();

    /** The uncertainty of each residual that no input shares; empty if the scatter is to tell it. */
    private final double[] own;

    private final boolean stated;

    private InputErrors(
            Prediction before, Binding binding, int[] rows, Problem problem, boolean stated, boolean byScatter) {
        this.binding = binding;
        this.rows = rows;
        this.points = binding.points().select(rows);
        this.stated = stated;
        Effects measured = before.measuredEffects()
                .select(rows)
                .times(i -> problem.residual() == Residual.ABSOLUTE ? -1 : -1 / problem.measured()[i]);
        Map<Cause, Map<String, double[]>> byCause = new LinkedHashMap<>();
        binding.inputEffects()
                .forEach((input, effects) -> effects.select(rows)
                        .byCause()
                        .forEach((cause, shifts) -> byCause.computeIfAbsent(cause, any -> new LinkedHashMap<>())
                                .put(input, shifts)));
        // A constant, such as the tube's diameter, has one error for all rows, which tilts nothing.
        byCause.keySet()
                .removeIf(cause -> cause.kind() == Cause.Kind.LINE
                        || before.data()
                                .first(cause.name())
                                .filter(column -> column.isNumeric()
                                        && column.range().getMin()
                                                == column.range().getMax()
                                        && before.data().sheets().size() == 1)
                                .isPresent());
        byCause.forEach((cause, inputs) ->
                moves.add(new Move(inputs, measured.byCause().getOrDefault(cause, new double[rows.length]))));
        this.own = IntStream.range(0, stated || !(byScatter || measured.isEmpty()) ? rows.length : 0)
                .mapToDouble(i -> Math.sqrt(Math.max(
                        1e-24,
                        Math.pow(stated ? 1 / problem.weights()[i] : measured.standard(i), 2)
                                - moves.stream()
                                        .mapToDouble(move -> Math.pow(move.measurement[i], 2))
                                        .sum())))
                .toArray();
    }

    static InputErrors required(Prediction before, Binding binding, int[] rows, Problem problem, RefitOptions options) {
        if (before.model().correlation().needsSolver()) {
            throw Fault.INPUT_ERRORS_OF_SOLVER.of(before.model().id());
        }
        InputErrors errors = new InputErrors(
                before, binding, rows, problem, options.uncertainty().isPresent(), false);
        if (errors.moves.isEmpty()) {
            throw Fault.NO_INPUT_ERRORS.of(
                    before.model().id(),
                    before.binding().columnsRead().stream()
                            .filter(name -> !name.equals(Vocabulary.FLUID))
                            .findFirst()
                            .orElse("Re"));
        }
        return errors;
    }

    /** Names the exponents that the inputs' errors would move by more than half their standard error and by 2 %. */
    static Optional<FitCaution> bias(Candidate candidate, Solution solution, List<FittedCoefficient> fitted) {
        if (candidate.inputErrors().isPresent()
                || !candidate.before().data().isUncertain()
                || candidate.model().correlation().needsSolver()
                || solution.moving().length < 2) {
            return Optional.empty();
        }
        return Optional.of(new InputErrors(
                        candidate.before(), candidate.binding(), candidate.rows(), candidate.problem(), false, true))
                .filter(errors -> !errors.moves.isEmpty())
                .flatMap(errors -> errors.refine(
                        solution, solution.moving(), candidate.identifiability().factor()))
                .stream()
                .flatMap(other -> Arrays.stream(solution.moving())
                        .filter(j -> Prior.bases(
                                                        candidate.model(),
                                                        solution.problem().places()[j])
                                                .length
                                        > 0
                                && Math.abs(other.point()[j] - solution.point()[j])
                                        > Math.max(fitted.get(j).stderr() / 2, 0.02 * Math.abs(solution.point()[j])))
                        .<FitCaution>mapToObj(j ->
                                new FitCaution.Attenuated(fitted.get(j).name(), solution.point()[j], other.point()[j])))
                .findFirst();
    }

    private Predictor predictor(double[][] steps, int nudged, double by, int[] free) {
        ModelInputs moved = points;
        for (int k = 0; k < moves.size(); k++) {
            for (Map.Entry<String, double[]> input : moves.get(k).inputs.entrySet()) {
                double[] values = moved.column(input.getKey()).clone();
                for (int i = 0; i < values.length; i++) {
                    values[i] += (steps[k][i] + (k == nudged ? by : 0)) * input.getValue()[i];
                }
                moved = moved.with(input.getKey(), values);
            }
        }
        synchronized (binding) {
            return binding.predictor(moved, rows, free);
        }
    }

    private double[] residuals(Problem problem, double[] point, double[][] steps, int nudged, double by) {
        double[] values = predictor(steps, nudged, by, problem.places()).predict(problem.coefficients(point));
        Arrays.setAll(values, i -> problem.residual().of(values[i], problem.measured()[i]));
        return values;
    }

    /** Goes on from a fit that took the inputs as exact. */
    Optional<Solution> refine(Solution first, int[] movable, int factor) {
        Problem problem = first.problem();
        double[][] steps = new double[moves.size()][rows.length];
        Solution current = first;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            double[][] slopes = new double[steps.length][];
            double[] shifts = new double[rows.length];
            double[] variance = new double[rows.length];
            for (int k = 0; k < steps.length; k++) {
                double[] below = residuals(problem, current.point(), steps, k, -STEP);
                slopes[k] = residuals(problem, current.point(), steps, k, STEP);
                for (int i = 0; i < rows.length; i++) {
                    // At the edge of a formula's domain, a row stays where it is.
                    double slope = (slopes[k][i] - below[i]) / (2 * STEP);
                    shifts[i] += Double.isFinite(slope) ? slope * steps[k][i] : 0;
                    slopes[k][i] = Double.isFinite(slope) ? slope + moves.get(k).measurement[i] : 0;
                    variance[i] += slopes[k][i] * slopes[k][i];
                }
            }
            double rest = own.length > 0
                    ? 0
                    : unexplained(problem, residuals(problem, current.point(), steps, -1, 0), shifts, variance);
            Arrays.setAll(variance, i -> variance[i] + (own.length > 0 ? own[i] * own[i] : rest));
            Optional<Solution> next = Minimiser.solve(
                    problem.moved(predictor(steps, -1, 0, problem.places()), weights(problem, variance), shifts),
                    current.point(),
                    movable,
                    factor);
            if (next.isEmpty()) {
                return next;
            }
            double[] earlier = current.point();
            current = next.get();
            double[] misfits = residuals(problem, current.point(), steps, -1, 0);
            Arrays.setAll(misfits, i -> problem.weights()[i] == 0 ? 0 : (shifts[i] - misfits[i]) / variance[i]);
            if (advance(problem, current.point(), steps, slopes, misfits, pass < 20 ? 1 : 0.5) < 1e-5
                    || (pass == MOST_PASSES - 1 && isSettled(earlier, current.point()))) {
                return next;
            }
        }
        return Optional.empty();
    }

    /** A row in a formula's kink can swing for ever, though the coefficients stand still. */
    private static boolean isSettled(double[] earlier, double[] last) {
        return IntStream.range(0, last.length)
                .allMatch(j -> Math.abs(last[j] - earlier[j]) <= 1e-4 * Math.abs(last[j]));
    }

    /** Moves the rows towards the curve, but none out of the formula's domain, and gives the longest move. */
    private double advance(
            Problem problem, double[] point, double[][] steps, double[][] slopes, double[] pull, double share) {
        double[][] earlier = Stream.of(steps).map(double[]::clone).toArray(double[][]::new);
        for (int k = 0; k < steps.length; k++) {
            for (int i = 0; i < rows.length; i++) {
                steps[k][i] += share * (slopes[k][i] * pull[i] - steps[k][i]);
            }
        }
        double[] reached = residuals(problem, point, steps, -1, 0);
        double longest = 0;
        for (int k = 0; k < steps.length; k++) {
            for (int i = 0; i < rows.length; i++) {
                steps[k][i] = Double.isFinite(reached[i]) ? steps[k][i] : earlier[k][i];
                longest = Math.max(longest, Math.abs(steps[k][i] - earlier[k][i]));
            }
        }
        return longest;
    }

    /** Gives the variance of the residuals that the inputs do not account for. */
    private static double unexplained(Problem problem, double[] residuals, double[] shifts, double[] variance) {
        int[] used = Rows.where(shifts.length, i -> problem.weights()[i] > 0);
        double all = Arrays.stream(used)
                        .mapToDouble(i -> Math.pow(residuals[i] - shifts[i], 2))
                        .sum()
                / Math.max(1, used.length - problem.places().length);
        return Math.max(
                1e-3 * all + 1e-24,
                all
                        - Arrays.stream(used)
                                .mapToDouble(i -> variance[i])
                                .average()
                                .orElse(0));
    }

    /** Unless the uncertainties are stated, the weights keep their size, on which the prior's strength rests. */
    private double[] weights(Problem problem, double[] variance) {
        double[] weights = IntStream.range(0, rows.length)
                .mapToDouble(i -> problem.weights()[i] * (stated ? own[i] : 1) / Math.sqrt(variance[i]))
                .toArray();
        double scale = stated
                ? 1
                : new ArrayRealVector(problem.weights(), false).getNorm()
                        / new ArrayRealVector(weights, false).getNorm();
        return Arrays.stream(weights).map(weight -> weight * scale).toArray();
    }
}
