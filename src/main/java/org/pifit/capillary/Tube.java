package org.pifit.capillary;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.pifit.base.Fault;
import org.pifit.base.Gap;
import org.pifit.correlation.Family;
import org.pifit.correlation.Model;
import org.pifit.data.Dataset;
import org.pifit.derive.Conditions;
import org.pifit.prediction.Apparatus;
import org.pifit.prediction.ModelCaution;
import org.pifit.prediction.Prediction;
import org.pifit.prediction.TestMatrix;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/**
 * A capillary tube, an orifice or a valve with its flow, in SI.
 *
 * @param found the dimension that was sized; absent if both were given
 * @param duty NaN unless it was asked for
 * @param interval the sizes at which the ends of a saved refit's prediction interval pass the flow; else empty
 */
public record Tube(
        String fluid,
        double diameter,
        double length,
        double flow,
        double duty,
        Optional<TubeDimension> found,
        double[] interval,
        Prediction prediction) {
    private static final int SCAN = 40;

    /** Rates the tube whose two dimensions are given. The matrix has one row. */
    static Tube given(TestMatrix tests, Model model, boolean withDuty) {
        return of(tests.bind(model).predict().requireRows(false), Optional.empty(), new double[0], withDuty);
    }

    private static Tube of(Prediction prediction, Optional<TubeDimension> found, double[] interval, boolean withDuty) {
        Conditions state = prediction.binding().conditions();
        double flow = prediction.predicted()[0];
        return new Tube(
                prediction.data().text(Vocabulary.FLUID, 0),
                state.has("D") ? state.value("D") : Double.NaN,
                state.has("L") ? state.value("L") : Double.NaN,
                flow,
                withDuty && state.has("p_out") ? flow * RefrigeratingEffect.of(state) : Double.NaN,
                found,
                interval,
                prediction);
    }

    /** Finds one dimension. The matrix has one row, with the inlet state and the other dimension. */
    static Tube sized(TestMatrix tests, Model model, TubeDimension found, double flow, boolean withDuty) {
        Dataset given = tests.data().without(name -> name.equals(found.symbol()) || Vocabulary.isMassFlow(name));
        Function<double[], Prediction> at = sizes ->
                tests.on(given.cross(found.symbol(), sizes)).bind(model).predict();
        double[] sizes = IntStream.rangeClosed(0, SCAN)
                .mapToDouble(i -> Math.min(
                        found.most(), found.least() * Math.pow(found.most() / found.least(), (double) i / SCAN)))
                .toArray();
        Prediction scan = at.apply(sizes);
        if (scan.predictedRows().length == 0) {
            throw scan.gap(SCAN / 2)
                    .map(Gap::refusal)
                    .orElseGet(Fault.NO_TUBE_FLOW::of)
                    .at(model.id());
        }
        // Far outside the data an interval's end may turn back, so of several roots the nearest counts.
        ToDoubleBiFunction<Function<Prediction, double[]>, Double> solve = (flows, near) -> {
            double[] scanned = flows.apply(scan);
            return IntStream.range(0, SCAN)
                    .filter(i -> (scanned[i] - flow) * (scanned[i + 1] - flow) <= 0
                            && Double.isFinite(scanned[i] + scanned[i + 1]))
                    .mapToDouble(i -> new BrentSolver(1e-11, 1e-14, 0)
                            .solve(
                                    100,
                                    size -> flows.apply(at.apply(new double[] {size}))[0] / flow - 1,
                                    sizes[i],
                                    sizes[i + 1]))
                    .boxed()
                    .min(Comparator.comparingDouble(root -> Math.abs(Math.log(root / near))))
                    .orElse(Double.NaN);
        };
        double size = solve.applyAsDouble(Prediction::predicted, found.least());
        if (Double.isNaN(size)) {
            if (found == TubeDimension.OPENING) {
                throw Fault.NO_OPENING.of(Vocabulary.get("m_dot").format(flow), model.id());
            }
            Quantity quantity = Vocabulary.get(found.symbol());
            throw (tests.data().has("L_hx") ? Fault.NO_TUBE_WITH_EXCHANGER : Fault.NO_TUBE)
                    .of(
                            found.symbol(),
                            quantity.format(found.least()),
                            quantity.format(found.most()),
                            Vocabulary.get("m_dot").format(flow),
                            model.id(),
                            found.other().symbol());
        }
        double[] interval = scan.intervals().isEmpty()
                ? new double[0]
                : IntStream.of(0, 1)
                        .mapToDouble(end -> solve.applyAsDouble(
                                prediction -> end == 0
                                        ? prediction.intervals().orElseThrow().low()
                                        : prediction.intervals().orElseThrow().high(),
                                size))
                        .toArray();
        // A longer tube passes less, and a wider one more. An end that no size reaches stays NaN, in its place.
        if (interval.length > 0 && found != TubeDimension.LENGTH) {
            interval = new double[] {interval[1], interval[0]};
        }
        return of(at.apply(new double[] {size}), Optional.of(found), interval, withDuty);
    }

    /** Tells whether its intervals are ones of 95 %. */
    public boolean isSupported() {
        return prediction.intervals().filter(ends -> ends.supported().get(0)).isPresent();
    }

    /** Tells whether its duty counts superheat. */
    public boolean isSuperheated() {
        return prediction.binding().conditions().has("dh_suction");
    }

    /** Gives all that must be said of it, and in any case whether it is taken as straight and adiabatic. */
    public List<ModelCaution> cautions() {
        return Stream.concat(prediction.cautionsWithIntervals().stream(), Apparatus.plainTube(prediction).stream())
                .distinct()
                .toList();
    }

    /** Gives NaN unless it is a valve. */
    public double opening() {
        Conditions state = prediction.binding().conditions();
        return device() == Family.Device.VALVE ? state.value("opening") : Double.NaN;
    }

    public Family.Device device() {
        return Family.of(prediction.model().correlation()).device();
    }
}
