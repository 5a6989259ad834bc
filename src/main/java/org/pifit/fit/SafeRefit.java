package org.pifit.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pifit.base.Lazy;
import org.pifit.base.Rows;
import org.pifit.calibration.Design;
import org.pifit.calibration.Layout;
import org.pifit.calibration.Observations;
import org.pifit.calibration.Posterior;
import org.pifit.calibration.SpreadPrior;
import org.pifit.calibration.Spreads;
import org.pifit.correlation.Coefficient;
import org.pifit.correlation.Correlation;
import org.pifit.correlation.Family;
import org.pifit.correlation.Residual;
import org.pifit.data.RowSet;

/**
 * Calibrates one model: the spreads on the linearised equation, then its coefficients and levels by Levenberg-Marquardt,
 * and last the misses of what that leaves. docs/methods.md has the method. Its fits may run on any thread.
 */
final class SafeRefit {
    /** How many standard errors from its minimum a descent may stop. */
    private static final double TOLERANCE = 0.2;

    /**
     * What the linearised equation says on the pilot sample.
     *
     * @param cost minus the logarithm of the model's probability, for each row
     */
    private record Estimate(Spreads spreads, double cost) {
        double width() {
            return Math.max(Policy.LEAST_WIDTH, spreads.coefficients());
        }

        /** Gives how much a row of a rig counts, as a share of an independent one. What is not noise is a smooth miss. */
        double worth(int rows, double scatter) {
            double noise = Math.pow(spreads.noise() / scatter, 2);
            return 1 / (noise + (1 - noise) * Math.max(1, rows / Policy.RIG_ROWS));
        }
    }

    private final Candidate candidate;
    private final Problem problem;
    private final Population population;
    private final Loss loss;
    private final boolean ownValues;
    private final int factor;
    private final List<Prior.Role> roles;
    private final BitSet powers;
    private final SpreadPrior spreadPrior;

    /** Each of the table's rows' place in the problem, or -1. */
    private final int[] places;

    private final Supplier<Linearised> atStart;
    private final Map<RowSet, Estimate> estimates = new ConcurrentHashMap<>();
    private final Map<RowSet, Optional<CalibratedEquation>> equations = new ConcurrentHashMap<>();

    /**
     * Prepares the refits.
     *
     * @param ownValues whether the model's values are only a start, and no knowledge
     */
    SafeRefit(Candidate candidate, Population population, Loss loss, boolean ownValues) {
        this.candidate = candidate;
        this.problem = candidate.problem();
        this.population = population;
        this.loss = loss;
        this.ownValues = ownValues;
        this.factor = candidate.identifiability().factor();
        this.roles = Prior.Role.of(candidate.binding(), problem.places());
        this.spreadPrior = Policy.SPREADS.withMisses(
                Family.of(candidate.model().correlation()).misses());
        this.powers = Identifiability.powers(problem);
        this.places = new int[population.measured().length];
        Arrays.fill(places, -1);
        for (int i = 0; i < problem.size(); i++) {
            places[candidate.rows()[i]] = i;
        }
        Supplier<Linearised> start = () -> Linearised.of(problem, problem.start());
        this.atStart = problem.size() <= Policy.SAMPLE_ROWS ? Lazy.of(start) : start;
    }

    Candidate candidate() {
        return candidate;
    }

    boolean has(int row) {
        return places[row] >= 0;
    }

    /** Gives the published predictions, if a fit falls back on them for a source that it does not know. An equation to print cannot. */
    Optional<double[]> original(boolean learned) {
        Correlation form = candidate.before().model().correlation();
        return learned && !ownValues && form.isPublished() && !form.isBareForm()
                ? Optional.of(candidate.before().predicted())
                : Optional.empty();
    }

    Learner learner(boolean learned) {
        return training -> equation(training).map(found -> found.trained(learned, original(learned)));
    }

    /** Gives a fit's predictive part. It is remembered, since validations and a consensus ask for the same rows. */
    Optional<CalibratedEquation> equation(RowSet training) {
        Optional<CalibratedEquation> known = equations.get(training);
        return known != null ? known : fit(training).map(SafeFit::equation);
    }

    /** Gives what ranks the model on some rows: the less, the more probable. A mere start is too far off to linearise about. */
    double cost(RowSet training) {
        if (ownValues) {
            return equation(training).map(CalibratedEquation::cost).orElse(Double.NaN);
        }
        Attempt attempt = new Attempt(training);
        return attempt.isPossible() ? attempt.first().cost : Double.NaN;
    }

    Optional<SafeFit> fit(RowSet training) {
        Attempt attempt = new Attempt(training);
        Optional<SafeFit> found = attempt.isPossible() ? attempt.run() : Optional.empty();
        equations.put(training, found.map(SafeFit::equation));
        return found;
    }

    /** One refit, to one set of rows. */
    private final class Attempt {
        private final RowSet key;
        private final Training training;
        private final Linearised start = atStart.get();

        /** The problem's rows that it has. */
        private final int[] used;

        /** What the residuals are divided by, so that the spreads are shares even of absolute ones. */
        private final double scale;

        /** For each of the problem's rows; the mean of their inverse squares is 1. */
        private final double[] weights;

        private final Prior prior;

        /**
         * The mean slope of each exponent of a power law. The published factor was fitted together with those, so it is
         * expected to make up for that much of their errors, and the refit does not depend on how a group is scaled.
         */
        private final double[] pivots;

        Attempt(RowSet rows) {
            this.key = rows;
            this.training = population.training(rows);
            this.used = Rows.where(problem.size(), i -> training.has(candidate.rows()[i]));
            this.scale = problem.residual() == Residual.ABSOLUTE ? rootMeanSquare(i -> problem.measured()[i]) : 1;
            double typical = rootMeanSquare(i -> 1 / problem.weights()[i]);
            this.weights = new double[problem.size()];
            for (int i : used) {
                weights[i] = problem.weights()[i] * typical;
            }
            this.prior = Prior.of(
                    roles,
                    Rows.where(candidate.rows(), training::has),
                    start.point(),
                    factor,
                    j -> start.effect(j, used) / scale,
                    ownValues ? Policy.OWN_SLACK : 1);
            this.pivots = new double[roles.size()];
            for (int j : factor < 0 ? new int[0] : prior.shaping()) {
                pivots[j] = powers.get(j) ? finite(Rows.mean(start.slopes()[j], used)) / scale : 0;
            }
        }

        private double rootMeanSquare(IntToDoubleFunction value) {
            double sum = 0;
            for (int i : used) {
                sum += value.applyAsDouble(i) * value.applyAsDouble(i);
            }
            return Math.sqrt(sum / used.length);
        }

        boolean isPossible() {
            return used.length > 0 && scale > 0;
        }

        Estimate first() {
            Estimate known = estimates.get(key);
            if (known == null) {
                known = estimate(start, weights, spreadPrior.usual());
                estimates.put(key, known);
            }
            return known;
        }

        Optional<SafeFit> run() {
            Estimate estimate = first();
            // The refit will leave more than the noise, and less than the start does.
            double scatter = Math.sqrt(estimate.spreads.noise() * scatter(start, weights, estimate, 0));
            double[] point = levelled(start.point());
            for (int round = 1; ; round++) {
                Optional<Solution> found = solve(estimate, scatter, point);
                if (found.isEmpty()) {
                    return Optional.empty();
                }
                point = found.get().point();
                double[] damping = loss.damping(found.get());
                Linearised now = Linearised.of(problem, point);
                if (revisesSpreads()) {
                    estimate = estimate(now, times(weights, damping), estimate.spreads);
                }
                double paid = found.get().effectiveCoefficients() - (factor < 0 ? 0 : 1);
                double left = scatter(now, times(weights, damping), estimate, paid);
                if (round == Policy.MOST_ROUNDS || !(Math.abs(Math.log(left / scatter)) > Policy.SCATTER_SETTLED)) {
                    return Double.isFinite(estimate.cost)
                            ? Optional.of(finish(found.get(), damping, now, scatter, estimate))
                            : Optional.empty();
                }
                scatter = left;
            }
        }

        /** The spreads are found anew about the refitted equation where the start may be far off, or outliers have swayed them. */
        private boolean revisesSpreads() {
            return ownValues
                    || loss != Loss.SQUARED
                    || !candidate.before().model().correlation().isTrusted()
                    || candidate.before().model().correlation().isBareForm();
        }

        /**
         * Gives the standard deviation of the residuals about each rig's mean, but no less than the noise.
         *
         * @param paid the degrees of freedom that the shaping coefficients have taken
         */
        private double scatter(Linearised at, double[] rowWeights, Estimate estimate, double paid) {
            double squares = 0;
            double freedom = -paid;
            for (int[] rig : training.rigs()) {
                double mass = 0;
                double sum = 0;
                for (int row : Rows.where(rig, SafeRefit.this::has)) {
                    double weight = rowWeights[places[row]];
                    double weighted = weight * at.shortfalls()[places[row]] / scale;
                    freedom += mass > 0 ? 1 : 0;
                    mass += weight * weight;
                    sum += weight * weighted;
                    squares += weighted * weighted;
                }
                squares -= mass > 0 ? sum * sum / mass : 0;
            }
            return Math.max(estimate.spreads.noise(), Math.sqrt(Math.max(0, squares) / Math.max(1, freedom)));
        }

        /** Starts the overall factor where the mean residual vanishes. */
        private double[] levelled(double[] point) {
            double[] moved = point.clone();
            if (factor >= 0 && problem.residual() == Residual.LOG) {
                Coefficient bounds = problem.free().get(factor);
                double wanted = point[factor] * Math.exp(Rows.mean(start.shortfalls(), used));
                moved[factor] = Math.max(bounds.min(), Math.min(bounds.max(), wanted));
            }
            return moved;
        }

        private Estimate estimate(Linearised at, double[] rowWeights, Spreads from) {
            Sample pilot = training.pilot();
            int[] own = placesIn(pilot);
            Design design = pilot.design(weightsIn(pilot, rowWeights));
            int[] shaping = prior.shaping();
            double[] shortfalls = Rows.pick(at.shortfalls(), own).clone();
            // The prior is about the start, so what the coefficients have taken up since counts as shortfall again.
            double level = factor >= 0 && problem.residual() == Residual.LOG
                    ? Math.log(at.point()[factor] / start.point()[factor])
                    : 0;
            for (int i = 0; i < own.length; i++) {
                for (int j : shaping) {
                    shortfalls[i] += finite(at.slopes()[j][own[i]]) * (at.point()[j] - start.point()[j]);
                }
                shortfalls[i] = shortfalls[i] / scale + level;
            }
            Posterior posterior = spreadPrior.mostProbable(new Observations(design, slopes(at, own), shortfalls), from);
            return new Estimate(posterior.spreads(), spreadPrior.cost(posterior) / own.length);
        }

        private int[] placesIn(Sample sample) {
            return Arrays.stream(sample.rows())
                    .map(row -> places[row])
                    .filter(place -> place >= 0)
                    .toArray();
        }

        private double[] weightsIn(Sample sample, double[] rowWeights) {
            return Arrays.stream(sample.rows())
                    .mapToDouble(row -> has(row) ? rowWeights[places[row]] : 0)
                    .toArray();
        }

        /** Gives how far the unit of each shaping coefficient moves some of the problem's rows. */
        private double[][] slopes(Linearised at, int[] some) {
            int[] shaping = prior.shaping();
            double[][] slopes = new double[shaping.length][some.length];
            for (int k = 0; k < shaping.length; k++) {
                for (int i = 0; i < some.length; i++) {
                    int j = shaping[k];
                    slopes[k][i] =
                            some[i] < 0 ? 0 : (finite(at.slopes()[j][some[i]]) / scale - pivots[j]) * prior.units()[j];
                }
            }
            return slopes;
        }

        private Optional<Solution> solve(Estimate estimate, double scatter, double[] from) {
            Layout layout = training.sample().layout();
            Spreads spreads = estimate.spreads;
            boolean logarithmic = problem.residual() == Residual.LOG;
            double[] stiffness = prior.stiffness(scatter * scale, estimate.width());
            if (factor >= 0 && logarithmic) {
                double ofLoneLevels = Math.hypot(
                        layout.fluids() == 1 ? spreads.fluid() : 0, layout.sources() == 1 ? spreads.source() : 0);
                stiffness[factor] = scatter / Math.hypot(spreads.overall(), ofLoneLevels);
            }
            int[] rigOfRow = new int[problem.size()];
            double[] worth = new double[layout.rigs().size()];
            for (int rig = 0; rig < worth.length; rig++) {
                int[] rows = Rows.where(training.rigs().get(rig), SafeRefit.this::has);
                worth[rig] = estimate.worth(rows.length, scatter);
                for (int row : rows) {
                    rigOfRow[places[row]] = rig;
                }
            }
            Problem held = problem.weighted(weights)
                    .clustered(new Clusters(
                            rigOfRow,
                            worth.length > 1 ? worth.length : 0,
                            worth,
                            worth.length > 1 && logarithmic
                                    ? Optional.of(new Offsets(layout, spreads, scatter))
                                    : Optional.empty()))
                    .penalised(new Penalty(stiffness, logarithmic ? factor : -1, pivots));
            int[] all = IntStream.range(0, from.length).toArray();
            return Minimiser.solve(held, from, all, factor, TOLERANCE)
                    .flatMap(solution -> candidate.robust(solution, loss));
        }

        private SafeFit finish(Solution solution, double[] damping, Linearised at, double scatter, Estimate last) {
            Sample sample = training.sample();
            Problem solved = solution.problem();
            Problem damped = loss == Loss.SQUARED ? solved : solved.weighted(times(solved.weights(), damping));
            Offsets.Found levels = solved.clusters()
                    .offsets()
                    .map(offsets -> offsets.find(damped.byCluster(solution.point())))
                    .orElseGet(() -> Offsets.Found.none(sample.layout()));
            double[] ofSample = weightsIn(sample, times(weights, damping));
            double[] shortfalls = Arrays.stream(placesIn(sample))
                    .mapToDouble(i -> at.shortfalls()[i] / scale)
                    .toArray();
            double[] predicted = Rows.spread(places.length, candidate.rows(), at.predicted());
            return new SafeFit(
                    new CalibratedEquation(
                            sample,
                            last.spreads,
                            last.cost,
                            predicted,
                            levels,
                            () -> sample.design(ofSample),
                            shortfalls),
                    solution,
                    prior,
                    pivots,
                    last.width(),
                    scatter * scale,
                    scale,
                    levels.errors(),
                    slopes(
                            at,
                            Arrays.stream(sample.centreRows())
                                    .map(row -> places[row])
                                    .toArray()));
        }
    }

    private static double finite(double slope) {
        return Double.isFinite(slope) ? slope : 0;
    }

    private static double[] times(double[] values, double[] factors) {
        double[] products = new double[values.length];
        Arrays.setAll(products, i -> values[i] * factors[i]);
        return products;
    }
}
