package org.pifit.prediction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.pifit.base.Lazy;
import org.pifit.base.Rows;
import org.pifit.calibration.Departure;
import org.pifit.calibration.Design;
import org.pifit.calibration.Ensemble;
import org.pifit.calibration.Layout;
import org.pifit.calibration.Layout.Site;
import org.pifit.calibration.Observations;
import org.pifit.calibration.Posterior;
import org.pifit.correlation.Calibration;
import org.pifit.correlation.Levels;
import org.pifit.correlation.Model;
import org.pifit.correlation.ModelInputs;
import org.pifit.correlation.Residual;
import org.pifit.correlation.Uncertainty;
import org.pifit.correlation.Verdict;
import org.pifit.formula.RowBlocks;
import org.pifit.formula.Term;
import org.pifit.units.Quantity;

/** A saved model's calibration on a table: the factor that it puts on the equations, and the intervals. For one thread. */
final class Calibrated {
    /** The spreads are estimates, so the interval is Student's. Their prior counts as so many rows. */
    private static final int PRIOR_ROWS = 3;

    private final Binding binding;
    private final Calibration saved;
    private final Ensemble ensemble;
    private final Supplier<List<Binding>> members;
    private final Supplier<Locations> locations;
    private final Supplier<Ensemble.Columns> columns = Lazy.of(this::evaluate);
    private final Supplier<double[]> factors = Lazy.of(this::findFactors);

    Calibrated(Binding binding, Calibration saved) {
        this.binding = binding;
        this.saved = saved;
        this.ensemble = saved.ensemble();
        this.members = Lazy.of(
                () -> binding.model().members().stream().map(binding::with).toList());
        this.locations = Lazy.of(() -> Locations.of(binding, saved.groups()));
    }

    /** Lists what the prediction needs beside the inputs of the file's equations. */
    List<Quantity> needs() {
        List<Quantity> needs = new ArrayList<>();
        if (ensemble.needsKernels()) {
            Model groups = binding.model().ofGroups(saved.groups());
            needs.addAll(groups.inputs(
                    groups.terms().values().stream().mapToInt(Term::node).toArray()));
        }
        for (Binding member : members.get()) {
            member.needs().stream()
                    .filter(input -> member.model().fallback(input.name()).isEmpty())
                    .forEach(needs::add);
        }
        return needs;
    }

    private IntFunction<Site> sites(boolean withKernels) {
        return locations.get().sites(ensemble.layout(), saved.fluids(), saved.sources(), withKernels);
    }

    /** Gives a value for each row, on all cores. */
    private double[] byRow(IntToDoubleFunction value) {
        double[] values = new double[binding.conditions().size()];
        RowBlocks.each(values.length, () -> values, (all, from, count) -> {
            for (int row = from; row < from + count; row++) {
                all[row] = value.applyAsDouble(row);
            }
        });
        return values;
    }

    /** Gives each row's factor on the file's equations, which have the fluid's level. The array is not a copy. */
    double[] factors() {
        return factors.get();
    }

    private double[] findFactors() {
        IntFunction<Site> sites = sites(ensemble.needsKernels());
        if (!saved.isConsensus()) {
            Departure departure = ensemble.members().get(0).departure();
            Ensemble.Columns ratios = ratios();
            return byRow(row -> {
                Site site = sites.apply(row);
                return ensemble.predict(site, ratios, row) / Math.exp(departure.ofFluid(site.fluid()));
            });
        }
        double[] plain = equations(binding.model().values());
        double[] levels = binding.byFluid(
                fluid -> Levels.of(binding.model().byFluid(Levels.INPUT), fluid).orElse(1.0));
        Ensemble.Columns values = columns.get();
        return byRow(row ->
                plain[row] == 0 ? 1 : ensemble.predict(sites.apply(row), values, row) / (plain[row] * levels[row]));
    }

    /** Gives a single model's values as shares of its refitted equations'. The published ones count only for an unknown source. */
    private Ensemble.Columns ratios() {
        double[] ones = byRow(row -> 1);
        double[] published = ones;
        if (ensemble.members().get(0).far() && isOf(Verdict.Use.NEW_RIG, Rows.where(ones.length, row -> true))) {
            double[] now = equations(binding.model().values());
            double[] before =
                    equations(binding.model().values(saved.forms().get(0).published()));
            published = byRow(row -> before[row] / now[row]);
        }
        return new Ensemble.Columns(new double[][] {ones}, new double[][] {published});
    }

    /** Runs the file's equations without any level. */
    private double[] equations(double[] coefficients) {
        ModelInputs points = binding.points();
        int[] rows = points.complete().stream().toArray();
        return Rows.spread(
                points.size(),
                rows,
                binding.withoutLevel(points.select(rows), rows, new int[0]).predict(coefficients));
    }

    /** Gives the geometric mean of the near members' learned factors. */
    Optional<double[]> learned() {
        if (!ensemble.learned()) {
            return Optional.empty();
        }
        IntFunction<Site> sites = sites(true);
        return Optional.of(byRow(row -> {
            Site site = sites.apply(row);
            return Math.exp(saved.meanLevel(departure -> departure.miss(site)));
        }));
    }

    private Ensemble.Columns evaluate() {
        int count = members.get().size();
        Ensemble.Columns all = new Ensemble.Columns(new double[count][], new double[count][]);
        for (int i = 0; i < count; i++) {
            Prediction member = new Prediction(members.get().get(i));
            all.refitted()[i] = member.predicted();
            all.published()[i] = member.predicted();
            if (ensemble.members().get(i).far()) {
                int[] rows = member.predictedRows();
                double[] published = member.model().values(saved.forms().get(i).published());
                all.published()[i] = member.spread(
                        rows, member.binding().predictor(rows, new int[0]).predict(published));
            }
        }
        return all;
    }

    /** Tells whether any of some rows is of a use that a validation stands for. */
    boolean isOf(Verdict.Use use, int[] rows) {
        IntUnaryOperator fluid = locations.get().fluidAmong(saved.fluids());
        IntUnaryOperator source = locations.get().sourceAmong(saved.sources());
        IntPredicate newFluid = row -> fluid.applyAsInt(row) == Layout.UNKNOWN;
        IntPredicate newRig = row -> source.applyAsInt(row) == Layout.UNKNOWN;
        return Arrays.stream(rows)
                .anyMatch(
                        switch (use) {
                            case NEW_FLUID -> newFluid;
                            case NEW_RIG -> newRig;
                            case NEW_TEST, OTHER -> newFluid.or(newRig).negate();
                        });
    }

    /** One near member's variance of a new measurement about its own prediction. */
    private record Doubt(Posterior posterior, Optional<Departure> unlearned, double[][] slopes) {
        double at(Site site, int row) {
            double[] ofRow = new double[slopes.length];
            Arrays.setAll(ofRow, j -> Double.isFinite(slopes[j][row]) ? slopes[j][row] : 0);
            double variance = posterior.variance(site, ofRow);
            return unlearned.isEmpty()
                    ? variance
                    : variance + Math.pow(unlearned.get().miss(site), 2) + posterior.drift(site);
        }
    }

    PredictionIntervals intervals(Prediction prediction, Residual residual) {
        Design design = Design.ofCentres(ensemble.layout());
        List<Doubt> doubts = new ArrayList<>();
        for (int i = 0; i < saved.forms().size(); i++) {
            if (ensemble.members().get(i).near()) {
                doubts.add(doubt(
                        design,
                        i,
                        saved.isConsensus() ? new Prediction(members.get().get(i)) : prediction,
                        residual));
            }
        }
        IntFunction<Site> sites = sites(true);
        Optional<Ensemble.Columns> values = saved.isConsensus() ? Optional.of(columns.get()) : Optional.empty();
        double[] predicted = prediction.predicted();
        double t = Uncertainty.t95(ensemble.layout().rows() + PRIOR_ROWS);
        PredictionIntervals intervals = new PredictionIntervals(predicted.clone(), predicted.clone(), new BitSet());
        double[] halves = byRow(row -> {
            Site site = sites.apply(row);
            double variance = 0;
            for (Doubt doubt : doubts) {
                variance += doubt.at(site, row) / doubts.size();
            }
            if (values.isPresent()) {
                variance += ensemble.disagreement(site, values.get(), row, predicted[row]);
            }
            return t * Math.sqrt(variance) * saved.scale();
        });
        for (int row : prediction.predictedRows()) {
            double[] ends = residual.interval(predicted[row], halves[row], 0);
            intervals.low()[row] = ends[0];
            intervals.high()[row] = ends[1];
            intervals.supported().set(row);
        }
        return intervals;
    }

    private Doubt doubt(Design design, int place, Prediction equation, Residual residual) {
        Calibration.Form form = saved.forms().get(place);
        Ensemble.Member member = ensemble.members().get(place);
        List<String> free = List.copyOf(form.units().keySet());
        double[][] slopes =
                equation.slopes(free.stream().mapToInt(equation.model()::index).toArray());
        for (int j = 0; j < slopes.length; j++) {
            double unit = form.units().getOrDefault(free.get(j), 0.0);
            for (int row : equation.predictedRows()) {
                double ofResidual =
                        slopes[j][row] * residual.slope(equation.predicted()[row], equation.predicted()[row]);
                slopes[j][row] = (ofResidual / saved.scale() - form.pivots()[j]) * unit;
            }
        }
        return new Doubt(
                new Posterior(
                        new Observations(
                                design, form.slopes(), new double[design.sites().size()]),
                        member.spreads()),
                ensemble.learned() ? Optional.empty() : Optional.of(member.departure()),
                slopes);
    }
}
