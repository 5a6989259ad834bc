package org.pifit.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.pifit.base.Fault;
import org.pifit.base.Progress;
import org.pifit.base.Rows;
import org.pifit.correlation.Model;
import org.pifit.data.Constant;
import org.pifit.data.Dataset;
import org.pifit.derive.Conditions;
import org.pifit.fit.Refit;
import org.pifit.fit.RefitOptions;
import org.pifit.fit.Refitter;
import org.pifit.fluid.Fluid;
import org.pifit.fluid.SaturationProperty;
import org.pifit.prediction.Prediction;
import org.pifit.prediction.PredictionIntervals;
import org.pifit.prediction.TestMatrix;
import org.pifit.units.Vocabulary;

/**
 * A compressor with its present refrigerant and with another, by the physical forms, at the same dew points.
 *
 * @param fits of the flow and of the power; none if saved refits were given
 * @param fromMaps whether the forms were fitted to a maker's polynomials, and not to tests
 * @param subcooling in kelvin; it counts for the capacity
 * @param maps the new fluid's polynomials
 */
public record DropIn(
        List<Refit> fits, Side before, Side after, List<CompressorMap> maps, boolean fromMaps, double subcooling) {
    /** That of AHRI 540's rating point for air conditioning, 15 F. */
    private static final double USUAL_SUBCOOLING = 25 / 3.0;

    private static final int STEPS = 5;

    /** Values over the envelope, with the ends of their intervals. */
    public record Estimate(double[] value, double[] low, double[] high) {
        static Estimate of(Prediction prediction) {
            double[] none = Rows.spread(prediction.data().size(), new int[0], new double[0]);
            return new Estimate(
                    prediction.predicted(),
                    prediction.intervals().map(PredictionIntervals::low).orElse(none),
                    prediction.intervals().map(PredictionIntervals::high).orElse(none));
        }

        Estimate times(double[] factors) {
            UnaryOperator<double[]> scaled = own -> IntStream.range(0, own.length)
                    .mapToDouble(row -> own[row] * factors[row])
                    .toArray();
            return new Estimate(scaled.apply(value), scaled.apply(low), scaled.apply(high));
        }

        /** Divides by another whose errors are independent. */
        Estimate over(Estimate other) {
            DoubleFunction<double[]> end = side -> IntStream.range(0, value.length)
                    .mapToDouble(row -> value[row]
                            / other.value[row]
                            * (side == 0
                                    ? 1
                                    : Math.exp(side
                                            * Math.hypot(
                                                    Math.log(high[row] / low[row]),
                                                    Math.log(other.high[row] / other.low[row]))
                                            / 2)))
                    .toArray();
            return new Estimate(end.apply(0), end.apply(-1), end.apply(1));
        }
    }

    /** One fluid over the envelope. */
    public record Side(Prediction predicted, Estimate flow, Estimate power, Estimate capacity, Estimate cop) {
        public String fluid() {
            return predicted.data().text(Vocabulary.FLUID, 0);
        }

        public double[] column(String name) {
            return predicted.binding().conditions().get(name).si();
        }
    }

    /** Crosses one row with both dew points, but keeps a lift of 10 K. */
    static Dataset grid(Dataset row, double[] evaporating, double[] condensing) {
        UnaryOperator<double[]> steps = span -> IntStream.range(0, STEPS)
                .mapToDouble(i -> span[0] + i * (span[1] - span[0]) / (STEPS - 1))
                .distinct()
                .toArray();
        Dataset all = row.cross("T_cond", steps.apply(condensing)).cross("T_evap", steps.apply(evaporating));
        double[] low = all.values(Vocabulary.get("T_evap"));
        double[] high = all.values(Vocabulary.get("T_cond"));
        return all.select(Rows.where(all.size(), i -> high[i] - low[i] >= 10)).renumbered();
    }

    /** Fits the forms to all the tests, unless they are saved, and predicts over the envelope of the present fluid's. */
    static DropIn of(
            TestMatrix tests, TestMatrix old, List<Model> saved, String fluid, boolean fromMaps, Progress progress) {
        Conditions known = old.conditions(false);
        String gas = old.data().has("superheat") ? "superheat" : "T_suction";
        BiConsumer<String, String> need = (name, example) -> {
            if (!known.has(name)
                    || (!name.equals(Vocabulary.FLUID)
                            && Arrays.stream(known.get(name).si()).allMatch(Double::isNaN))) {
                throw Fault.DROP_IN_LACKS.in(old.data().source(), name, example);
            }
        };
        need.accept(Vocabulary.FLUID, "fluid=R410A");
        need.accept("superheat", "superheat=11.1K");
        ToDoubleFunction<String> middle =
                name -> new Median().evaluate(known.get(name).si());
        double subcooling = old.data().has("subcooling") ? middle.applyAsDouble("subcooling") : USUAL_SUBCOOLING;
        TestMatrix flows = tests;
        if (!tests.data().has("m_dot") && tests.data().has("duty")) {
            double[] duty = tests.conditions(false).get("duty").si();
            double[] effect = effect(tests.conditions(false), subcooling);
            flows = tests.on(tests.data()
                    .with(
                            Vocabulary.get("m_dot"),
                            IntStream.range(0, duty.length)
                                    .mapToDouble(row -> duty[row] / effect[row])
                                    .toArray()));
        }
        List<Refit> fits = !saved.isEmpty()
                ? List.of()
                : List.of(
                        Refitter.refit(flows, Model.of("compressor-flow"), RefitOptions.DEFAULT, progress),
                        Refitter.refit(tests, Model.of("compressor-power"), RefitOptions.DEFAULT, progress));
        List<Model> forms =
                saved.isEmpty() ? fits.stream().map(fit -> fit.after().model()).toList() : saved;
        Dataset state = Dataset.blank("the envelope", 1).cross(gas, middle.applyAsDouble(gas));
        Dataset grid = grid(
                old.data().has("speed") ? state.cross("speed", middle.applyAsDouble("speed")) : state,
                Rows.span(known.get("T_evap").si()),
                Rows.span(known.get("T_cond").si()));
        Function<String, Side> side = name -> {
            TestMatrix envelope = tests.on(grid.set(Constant.fluid(name)));
            Prediction predicted = envelope.bind(forms.get(0)).predict().requireRows(false);
            Estimate input = Estimate.of(envelope.bind(forms.get(1)).predict().requireRows(false));
            Estimate capacity = Estimate.of(predicted).times(effect(envelope.conditions(false), subcooling));
            return new Side(predicted, Estimate.of(predicted), input, capacity, capacity.over(input));
        };
        Side after = side.apply(tests.fluids().get(fluid).name());
        List<CompressorMap> maps = new ArrayList<>();
        new EnumMap<>(Map.of(
                        CompressorMap.Kind.FLOW,
                        after.flow,
                        CompressorMap.Kind.POWER,
                        after.power,
                        CompressorMap.Kind.CAPACITY,
                        after.capacity))
                .forEach((kind, values) -> {
                    if (Arrays.stream(values.value).filter(Double::isFinite).count()
                            >= 2L * CompressorMap.TERMS - STEPS) {
                        maps.add(CompressorMap.of(
                                kind,
                                Refitter.refit(
                                                tests.on(grid.with(Vocabulary.get(kind.column), values.value)),
                                                kind.form(),
                                                RefitOptions.DEFAULT,
                                                Progress.SILENT)
                                        .after()
                                        .model()));
                    }
                });
        return new DropIn(fits, side.apply(old.data().text(Vocabulary.FLUID, 0)), after, maps, fromMaps, subcooling);
    }

    /** Gives the heat that a kilogram takes up from the liquid, subcooled below its bubble point, to the suction gas. */
    private static double[] effect(Conditions state, double subcooling) {
        double[] suction = state.get("T_evap").si();
        double[] discharge = state.get("p_discharge").si();
        double[] superheat = state.get("dh_suction").si();
        return IntStream.range(0, suction.length)
                .mapToDouble(row -> {
                    Fluid fluid = state.fluid(row);
                    return fluid == null
                            ? Double.NaN
                            : fluid.at(SaturationProperty.H_G, suction[row])
                                    + superheat[row]
                                    - fluid.at(
                                            SaturationProperty.H_L,
                                            fluid.temperature(SaturationProperty.P_BUBBLE, discharge[row])
                                                    - subcooling);
                })
                .toArray();
    }
}
