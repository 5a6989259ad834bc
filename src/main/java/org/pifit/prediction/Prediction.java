package org.pifit.prediction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifit.base.Fault;
import org.pifit.base.FrontEnd;
import org.pifit.base.Gap;
import org.pifit.base.InputException;
import org.pifit.base.Place;
import org.pifit.base.Rows;
import org.pifit.correlation.ArithmeticFault;
import org.pifit.correlation.Exclusion;
import org.pifit.correlation.Fitting;
import org.pifit.correlation.Model;
import org.pifit.correlation.ModelInputs;
import org.pifit.correlation.Predictor;
import org.pifit.correlation.Verdict;
import org.pifit.data.Dataset;
import org.pifit.data.Labels;
import org.pifit.fluid.PropertySource;
import org.pifit.formula.RowBlocks;
import org.pifit.stats.Effects;
import org.pifit.stats.Statistics;
import org.pifit.units.Domain;
import org.pifit.units.Quantity;

/** What a model gives for every row of a table, and why it gives nothing for some. */
public final class Prediction {
    private final Binding binding;
    private final Model model;
    private final Dataset data;
    private final ModelInputs points;
    private final boolean compared;
    private final double[] raw;
    private final double[] predicted;
    private final double[] measured;
    private final int[] predictedRows;
    private final int[] pairedRows;
    private final List<BitSet> unmet = new ArrayList<>();
    private @Nullable RangeCheck rangeCheck;
    private @Nullable Statistics statistics;
    private @Nullable PredictionIntervals intervals;

    Prediction(Binding binding) {
        this.binding = binding;
        this.model = binding.model();
        this.data = binding.conditions().data();
        this.points = binding.points();
        BitSet usable = points.complete();
        for (double[] holds : points.evaluate(
                model.requirements().stream().mapToInt(Model.Check::node).toArray())) {
            BitSet fails = new BitSet();
            Arrays.stream(Rows.where(holds.length, row -> holds[row] == 0 && usable.get(row)))
                    .forEach(fails::set);
            usable.andNot(fails);
            unmet.add(fails);
        }
        int[] rows = Rows.where(data.size(), usable::get);
        this.raw = spread(rows, binding.predictor(rows, new int[0]).predict(model.values()));
        Domain domain = binding.target().domain();
        this.predictedRows = Rows.where(raw.length, row -> domain.contains(raw[row]));
        this.predicted =
                predictedRows.length == rows.length ? raw : spread(predictedRows, Rows.pick(raw, predictedRows));
        this.compared = binding.isMeasured();
        this.measured = compared ? binding.measured().si() : spread(new int[0], new double[0]);
        int[] paired = Rows.where(predictedRows, row -> !Double.isNaN(measured[row]));
        this.pairedRows = paired.length == predictedRows.length ? predictedRows : paired;
    }

    double[] spread(int[] rows, double[] values) {
        return Rows.spread(data.size(), rows, values);
    }

    public Binding binding() {
        return binding;
    }

    public Model model() {
        return model;
    }

    public Dataset data() {
        return data;
    }

    public Quantity target() {
        return binding.target();
    }

    /** Gives the predictions in SI, NaN where there is none. The array is not a copy. */
    public double[] predicted() {
        return predicted;
    }

    /** Gives the measurements in SI, NaN where there is none. The array is not a copy. */
    public double[] measured() {
        return measured;
    }

    /** Lists the rows that have a prediction. The array is not a copy. */
    public int[] predictedRows() {
        return predictedRows;
    }

    /** Lists the rows that have both a prediction and a measurement. The array is not a copy. */
    public int[] pairedRows() {
        return pairedRows;
    }

    /** Tells whether the data hold what the model predicts. */
    public boolean isMeasured() {
        return compared;
    }

    /** Gives a row's deviation in per cent. */
    public double deviation(int row) {
        return Statistics.deviation(predicted[row], measured[row]);
    }

    public Statistics statistics() {
        if (statistics == null) {
            statistics = data.balance().statistics(predicted, measured);
        }
        return statistics;
    }

    public Map<String, Statistics> statistics(Labels groups) {
        return statistics(groups, Statistics.BANDS);
    }

    public Map<String, Statistics> statistics(Labels groups, List<Integer> bands) {
        return data.balance().statistics(predicted, measured, groups, bands);
    }

    /** Gives the share of the rows within a band, in per cent. */
    public double within(int band) {
        return Objects.requireNonNull((Statistics.BANDS.contains(band)
                        ? statistics()
                        : data.balance().statistics(predicted, measured, List.of(band)))
                .within()
                .get(band));
    }

    /** Explains why a row has no prediction, or else no deviation. */
    public Optional<Gap> gap(int row) {
        if (Double.isNaN(predicted[row])) {
            return binding.missingInput(row).or(() -> Optional.of(failure(row)));
        }
        if (!isExcluded(row)) {
            return Optional.empty();
        }
        return Optional.of(
                Double.isNaN(measured[row])
                        ? binding.measured().why().apply(row)
                        : new Gap(Gap.Kind.MEASURED_ZERO, target().name(), Fault.MEASURED_ZERO.with()));
    }

    private Gap failure(int row) {
        for (int i = 0; i < unmet.size(); i++) {
            if (unmet.get(i).get(row)) {
                Model.Check check = model.requirements().get(i);
                return new Gap(
                        Gap.Kind.UNMET_REQUIREMENT,
                        check.condition(),
                        Fault.UNMET_REQUIREMENT.with(check.condition(), check.message()));
            }
        }
        if (Double.isFinite(raw[row])) {
            return new Gap(
                    Gap.Kind.IMPOSSIBLE,
                    target().name(),
                    Fault.IMPOSSIBLE_PREDICTION.with(
                            target().name(),
                            target().format(raw[row]),
                            target().meaning(),
                            target().domain().rule()));
        }
        return model.correlation().needsSolver()
                ? binding.whyUnsolved()
                : ArithmeticFault.of(points.select(new int[] {row}));
    }

    /** Gives the sentence of a row's gap for a file of results, or nothing. */
    public String whyNot(int row) {
        return gap(row).map(gap -> gap.in(FrontEnd.COMMAND_LINE)).orElse("");
    }

    /** Lists the rows that are left out of the statistics, or that have no prediction if nothing was measured. */
    public int[] excludedRows() {
        return Rows.where(data.size(), this::isExcluded);
    }

    public boolean isExcluded(int row) {
        return Double.isNaN(predicted[row]) || (compared && !(Math.abs(measured[row]) > 0));
    }

    /** Refuses a result that has no row at all. */
    public Prediction requireRows(boolean measurement) {
        if ((measurement ? excludedRows().length == data.size() : predictedRows().length == 0)) {
            boolean typed = data.size() == 1 && data.sheets().get(0).sha256().isEmpty();
            throw new InputException((data.size() > 1
                            ? Fault.NO_USABLE_ROW.with(gap(0).orElseThrow(), model.id())
                            : gap(0).orElseThrow().why())
                    .at(typed ? new Place.Named(model.id()) : data.place(0)));
        }
        return this;
    }

    /** Lists the properties on which the predictions rest. */
    public Set<PropertySource> sources() {
        return binding.sources();
    }

    /** Gives the inputs that were used, but for those left at a default. */
    public List<Intermediate> inputs() {
        return Intermediates.inputs(binding);
    }

    /** Gives the inputs, the groups, the parts of a drop and the two-phase multipliers, by name. */
    public Map<String, Intermediate> intermediates() {
        return Intermediates.of(this);
    }

    /** Gives what an experimenter sets, the most telling first. Only these rows are sure to have values. */
    public List<Intermediate> testConditions(int[] rows) {
        return Intermediates.testConditions(binding, rows);
    }

    public RangeCheck rangeCheck() {
        if (rangeCheck == null) {
            rangeCheck = RangeCheck.of(this);
        }
        return rangeCheck;
    }

    /** Gives each row's interval for a new measurement, if the model is a saved refit and is used as it was fitted. */
    public Optional<PredictionIntervals> intervals() {
        Optional<Fitting> fitting = model.correlation().fitting();
        if (intervals == null && fitting.isPresent() && model.hasItsOwnSlots()) {
            Fitting fit = fitting.get();
            if (fit.target().isEmpty() || fit.target().equals(target().name())) {
                intervals = binding.calibrated()
                        .map(saved -> saved.intervals(this, fit.residual()))
                        .or(() -> fit.uncertainty().map(known -> PredictionIntervals.of(this, known)))
                        .orElse(null);
            }
        }
        return Optional.ofNullable(intervals);
    }

    /** Gives the factor by which the learned misses change each row's prediction, if the model has learned any. */
    public Optional<double[]> learned() {
        return binding.calibrated().flatMap(Calibrated::learned);
    }

    /** Gives the cautions, and with them any on the intervals. */
    public List<ModelCaution> cautionsWithIntervals() {
        return Stream.concat(intervals().stream().flatMap(ends -> ends.cautions(this).stream()), cautions().stream())
                .toList();
    }

    /** Gives each row's derivative by each of these coefficients, with NaN where there is no prediction. */
    public double[][] slopes(int[] coefficients) {
        Predictor predictor = binding.predictor(predictedRows, coefficients);
        double[][] slopes = new double[coefficients.length][predictedRows.length];
        double[] values = model.values();
        RowBlocks.each(predictedRows.length, predictor::worker, (worker, from, count) -> {
            double[][] block = worker.run(from, count, values);
            for (int j = 0; j < slopes.length; j++) {
                System.arraycopy(block[j + 1], 0, slopes[j], from, count);
            }
        });
        return Stream.of(slopes).map(column -> spread(predictedRows, column)).toArray(double[][]::new);
    }

    /** Tells what a row's prediction rests on; nothing if it has none, or if the model's file does not say where it holds. */
    public Optional<Basis> basis(int row) {
        RangeCheck range = rangeCheck();
        if (Double.isNaN(predicted[row])) {
            return Optional.empty();
        }
        return range.newFluid().get(row)
                ? Optional.of(Basis.NEW_FLUID)
                : range.outside().get(row)
                        ? Optional.of(Basis.EXTRAPOLATED)
                        : range.stated() ? Optional.of(Basis.WITHIN_DATA) : Optional.empty();
    }

    /** Names the rows that are left out, with their reasons. */
    public List<Exclusion> exclusions() {
        return Exclusion.of(data, excludedRows(), row -> gap(row).orElseThrow());
    }

    public List<ModelCaution> leftOut() {
        return exclusions().stream()
                .<ModelCaution>map(exclusion -> new ModelCaution.LeftOut(model.id(), exclusion))
                .toList();
    }

    /** Tells how far each approximate property could move the predictions. */
    public List<ModelCaution> approximations() {
        return Sensitivity.of(this);
    }

    /** Gives all that must be said of the predictions: rows left out, extrapolation, and approximate properties. */
    public List<ModelCaution> cautions() {
        return Stream.of(
                        verdict(),
                        leftOut(),
                        Fingerprint.changes(this),
                        rangeCheck().cautions(),
                        approximations())
                .flatMap(List::stream)
                .toList();
    }

    /** Gives the uncertainty of the measurements. */
    public Effects measuredEffects() {
        return compared && data.isUncertain() ? binding.measured().effects() : Effects.NONE;
    }

    /** Gives what the uncertainty of the inputs does to the predictions, unless they come from an integral along a tube. */
    public Optional<Effects> predictedEffects() {
        return binding.isAlongTube() || model.correlation().needsSolver()
                ? Optional.empty()
                : Optional.of(binding.calibrated()
                        .map(saved -> binding.effects(model.output()).times(row -> saved.factors()[row]))
                        .orElseGet(() -> binding.effects(model.output())));
    }

    /** Gives the uncertainty of the deviations, in per cent. */
    public Effects deviationEffects() {
        return measuredEffects()
                .times(row -> -100 * predicted[row] / (measured[row] * measured[row]))
                .plus(predictedEffects().orElse(Effects.NONE).times(row -> 100 / measured[row]));
    }

    /** Repeats a saved refit's advice to keep the original, if it was given for the use that some row is of. */
    public List<ModelCaution> verdict() {
        Optional<Verdict> verdict = model.correlation().fitting().flatMap(Fitting::verdict);
        return verdict.stream()
                .flatMap(saved -> saved.checks().stream()
                        .filter(check -> (check.keepsOriginal() || saved.unchanged()) && isOf(check.use()))
                        .<ModelCaution>map(check -> new ModelCaution.KeepOriginal(model.id(), saved, check)))
                .toList();
    }

    private boolean isOf(Verdict.Use use) {
        return use == Verdict.Use.OTHER
                || binding.calibrated()
                        .map(saved -> saved.isOf(use, predictedRows))
                        .orElse(true);
    }
}
