package org.pifit.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifit.correlation.Coefficient;
import org.pifit.correlation.Levels;
import org.pifit.correlation.Residual;
import org.pifit.correlation.Uncertainty;
import org.pifit.fit.FittedCoefficient.Status;

/** A solution's standard errors, and what they say of each coefficient. */
final class StandardErrors {
    /** A prior this wide says nothing, and still keeps confounded coefficients finite. */
    private static final double NO_PRIOR = 1e4;

    /**
     * What the data say of the coefficients with no prior, on the linearised model.
     *
     * @param shift how far each would move from where it is
     */
    private record DataAlone(double[] stderr, double[] shift) {}

    private final Solution solution;
    private final Identifiability identifiability;
    private final Optional<SafeFit> safe;
    private final Optional<DataAlone> alone;
    private final boolean stated;

    /** A polynomial's single terms mean nothing, so it does not matter that they are collinear. */
    private final boolean map;

    private final double chiSquare;
    private final double freedom;
    private final Covariance covariance;
    private final List<FittedCoefficient> coefficients;

    StandardErrors(Solution solution, Candidate candidate, RefitOptions options, Optional<SafeFit> safe) {
        this.solution = solution;
        this.identifiability = candidate.identifiability();
        this.safe = safe;
        this.map = candidate.model().correlation().isMap();
        this.stated = options.uncertainty().isPresent();
        this.chiSquare = stated ? candidate.problem().reduce(solution.point()).cost() : Double.NaN;
        if (safe.isPresent()) {
            // Stated uncertainties only weight the rows of a safe refit, whose scatter is among its spreads.
            this.freedom = Math.max(0, solution.degreesOfFreedom()) + Policy.PRIOR_FREEDOM;
            this.covariance = Covariance.of(solution, Math.pow(safe.get().scatter(), 2), freedom);
        } else {
            this.freedom = solution.degreesOfFreedom();
            this.covariance = stated
                    ? Covariance.of(solution, 1, Double.POSITIVE_INFINITY)
                    : Covariance.of(solution, options.loss().variance(solution), freedom);
        }
        this.alone = safe.map(fit -> dataAlone(fit, freedom));
        this.coefficients = IntStream.range(0, solution.point().length)
                .mapToObj(this::coefficient)
                .toList();
    }

    private static DataAlone dataAlone(SafeFit fit, double freedom) {
        double[] point = fit.solution().point();
        int[] all = IntStream.range(0, point.length).toArray();
        Problem free = fit.solution().problem().penalised(Penalty.of(fit.prior().stiffness(fit.scatter(), NO_PRIOR)));
        IncrementalQr rows = free.reduce(point);
        double[][] matrix = Covariance.of(new Solution(free, point, all, rows), fit.scatter() * fit.scatter(), freedom)
                .matrix();
        return new DataAlone(
                Arrays.stream(all).mapToDouble(j -> Math.sqrt(matrix[j][j])).toArray(), rows.solve(all.length));
    }

    private FittedCoefficient coefficient(int j) {
        Coefficient start = solution.problem().free().get(j);
        double value = solution.point()[j];
        double error = Math.sqrt(covariance.matrix()[j][j]);
        double half = error
                * (covariance.freedom()[j] >= 0.5 ? Uncertainty.t95(covariance.freedom()[j]) : Double.NaN);
        Status status = status(j, half);
        half = status.hasStandardError() ? half : Double.NaN;
        // A power law's constant is uncertain by a factor, not by a margin.
        boolean byFactor =
                j == identifiability.factor() && solution.moving().length > 1 && error > 0.1 * value && value > 0;
        return new FittedCoefficient(
                start.name(),
                start.value(),
                value,
                status.hasStandardError() ? error : Double.NaN,
                byFactor ? value * Math.exp(-half / value) : value - half,
                byFactor ? value * Math.exp(half / value) : value + half,
                status,
                alone.filter(any -> status.hasStandardError() && status != Status.SETS_THE_LEVEL)
                        .map(data -> data.stderr()[j])
                        .orElse(Double.NaN));
    }

    private Status status(int j, double half) {
        Coefficient start = solution.problem().free().get(j);
        double value = solution.point()[j];
        boolean level = safe.isPresent() && j == identifiability.factor();
        if (safe.isPresent() && safe.get().prior().fixes(j)) {
            return Status.HELD;
        }
        if (identifiability.isUndetermined(j) && !level) {
            return identifiability.confounded().getOrDefault(j, List.of(j)).isEmpty()
                    ? Status.NO_EFFECT
                    : Status.CONFOUNDED;
        }
        if (value <= start.min() || value >= start.max()) {
            return Status.AT_ITS_BOUND;
        }
        if (level) {
            return Status.SETS_THE_LEVEL;
        }
        if (safe.isEmpty()) {
            return half <= Math.max(Math.max(Math.abs(value), Math.abs(start.value()) / 4), 1e-9)
                    ? Status.DETERMINED
                    : Status.NOT_DETERMINED;
        }
        // Where the data alone would put it elsewhere, its value is the prior's doing.
        DataAlone data = alone.orElseThrow();
        double unit = safe.get().prior().units()[j];
        return !(data.stderr()[j] <= Policy.PARTLY_DETERMINED * unit)
                ? Status.NOT_DETERMINED
                : Math.max(data.stderr()[j], Math.abs(data.shift()[j]) / 2) <= Policy.DETERMINED * unit
                        ? Status.DETERMINED
                        : Status.PARTLY_DETERMINED;
    }

    List<FittedCoefficient> coefficients() {
        return coefficients;
    }

    /** Gives NaN in the row and the column of a coefficient that has no standard error. */
    double[][] covariance() {
        return table((a, b) -> Double.isNaN(a.stderr() + b.stderr()) ? Double.NaN : 1);
    }

    double[][] correlations() {
        return table((a, b) -> a.stderr() * b.stderr());
    }

    private double[][] table(ToDoubleBiFunction<FittedCoefficient, FittedCoefficient> divisor) {
        double[][] table = new double[coefficients.size()][coefficients.size()];
        for (int a = 0; a < table.length; a++) {
            for (int b = 0; b < table.length; b++) {
                table[a][b] =
                        covariance.matrix()[a][b] / divisor.applyAsDouble(coefficients.get(a), coefficients.get(b));
            }
        }
        return table;
    }

    /** Gives what a saved plain fit needs for its prediction intervals. Understated uncertainties do not narrow them. */
    Optional<Uncertainty> uncertainty() {
        if (freedom < 0.5) {
            return Optional.empty();
        }
        Problem problem = solution.problem();
        double[] ones = new double[problem.size()];
        Arrays.fill(ones, 1);
        double squares =
                stated ? problem.weighted(ones).plain().reduce(solution.point()).cost() : solution.sumOfSquares();
        double[][] matrix = (stated && solution.variance() > 1
                        ? Covariance.of(solution, solution.variance(), freedom)
                        : covariance)
                .matrix();
        return uncertainty(Math.sqrt(squares / freedom), freedom, matrix);
    }

    private List<String> names(IntPredicate wanted) {
        return IntStream.range(0, coefficients.size())
                .filter(wanted)
                .mapToObj(j -> coefficients.get(j).name())
                .toList();
    }

    private List<String> named(Status status) {
        return names(j -> coefficients.get(j).status() == status);
    }

    List<FitCaution> cautions() {
        List<FitCaution> notes = new ArrayList<>();
        named(Status.NO_EFFECT).forEach(name -> notes.add(new FitCaution.NoEffect(name)));
        if (safe.isEmpty()) {
            identifiability
                    .confounded()
                    .forEach((j, others) -> notes.addAll(
                            others.isEmpty()
                                    ? List.of()
                                    : List.of(new FitCaution.Confounded(
                                            names(i -> i == j || others.contains(i)),
                                            coefficients.get(j).name()))));
        } else if (!named(Status.CONFOUNDED).isEmpty()) {
            notes.add(new FitCaution.SetByPrior(named(Status.CONFOUNDED)));
        }
        safe.ifPresent(fit -> fit.prior()
                .untested()
                .forEach((j, conditions) ->
                        notes.add(new FitCaution.Untested(coefficients.get(j).name(), conditions))));
        coefficients.stream()
                .filter(fitted -> fitted.status() == Status.AT_ITS_BOUND)
                .forEach(fitted -> notes.add(new FitCaution.AtBound(fitted.name(), fitted.value())));
        List<String> open = named(Status.NOT_DETERMINED);
        double[][] correlations = correlations();
        List<String> tangled = names(a -> IntStream.range(0, correlations.length)
                .anyMatch(b -> a != b && Math.abs(correlations[a][b]) > Policy.NEARLY_ONE));
        if (freedom < 0.5 && !stated) {
            notes.add(new FitCaution.ExactFit());
        } else if (safe.isEmpty() && !map && !(open.isEmpty() && tangled.isEmpty())) {
            notes.add(open.isEmpty() ? new FitCaution.Collinear(tangled) : new FitCaution.Undetermined(open));
        }
        if (covariance.offsets() > 0) {
            notes.add(new FitCaution.GroupOffsets(
                    solution.problem().clusters().count(),
                    solution.problem().residual() == Residual.ABSOLUTE ? Double.NaN : 100 * covariance.offsets()));
        }
        if (stated && safe.isEmpty() && freedom >= 1) {
            double reduced = solution.sumOfSquares() / freedom;
            notes.add(new FitCaution.ChiSquare(
                    reduced, reduced > 1 + 3 * Math.sqrt(2 / freedom) && covariance.offsets() == 0));
        } else if (stated && safe.isPresent() && chiSquare > solution.problem().size()) {
            notes.add(new FitCaution.UnderstatedUncertainty(
                    chiSquare / solution.problem().size()));
        }
        return notes;
    }

    /** Gives the same for a fit with errors in its inputs, whose weighted residuals are not those of a new measurement. */
    Optional<Uncertainty> uncertainty(Problem exact) {
        double[] predicted = exact.predict(solution.point());
        double squares = IntStream.range(0, predicted.length)
                .mapToDouble(i -> Math.pow(exact.residual().of(predicted[i], exact.measured()[i]), 2))
                .sum();
        double paid = solution.effectiveCoefficients();
        double left = Math.max(1, predicted.length - paid);
        return uncertainty(Math.sqrt(squares / left * (1 + paid / predicted.length)), left, covariance.matrix());
    }

    private Optional<Uncertainty> uncertainty(double scatter, double itsFreedom, double[][] matrix) {
        return Stream.of(matrix).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)
                ? Optional.of(new Uncertainty(
                        solution.problem().residual(),
                        scatter,
                        itsFreedom,
                        names(j -> true),
                        matrix,
                        List.of(),
                        Levels.NONE))
                : Optional.empty();
    }
}
