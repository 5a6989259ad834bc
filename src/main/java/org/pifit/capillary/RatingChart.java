package org.pifit.capillary;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.pifit.base.Fault;
import org.pifit.correlation.Model;
import org.pifit.data.Dataset;
import org.pifit.fluid.PropertySource;
import org.pifit.fluid.SaturationProperty;
import org.pifit.prediction.Intermediate;
import org.pifit.prediction.ModelCaution;
import org.pifit.prediction.Prediction;
import org.pifit.prediction.TestMatrix;
import org.pifit.stats.Statistics;
import org.pifit.units.Vocabulary;

/** Rating charts as Choi et al. draw them: the flow is that of a reference tube, times a factor for the geometry. */
public final class RatingChart {

    /**
     * A family of curves, in SI.
     *
     * @param values for each value of {@code along}, one for each value of {@code family}
     */
    public record Curves(Intermediate along, Intermediate family, double[][] values) {}

    private final String fluid;
    private final ChartSpan span;
    private final Intermediate inlets;
    private final Intermediate temperatures;
    private final Prediction reference;
    private final Prediction everyCase;
    private final double[] factors;
    private final Statistics error;

    /** Computes the charts. The matrix has one row, with the fluid. */
    public RatingChart(TestMatrix tests, Model model) {
        Sizing.requireFlowModel(model);
        List<String> swept = tests.data().names().stream()
                .filter(name -> name.matches("D|L|T_cond|T_in|p_in|subcooling|x_in|m_dot"))
                .toList();
        if (!swept.isEmpty()) {
            throw Fault.SWEPT_BY_CHART.of(swept);
        }
        this.fluid = tests.data().text(Vocabulary.FLUID, 0);
        this.span = ChartSpan.of(model, tests.fluids().get(fluid).warmest(SaturationProperty.P_BUBBLE));
        this.inlets = span.inlets();
        this.temperatures = values("T_cond", span.temperatures());
        Dataset states = tests.data()
                .cross("T_cond", temperatures.si())
                .cross(inlets.quantity().name(), inlets.si());
        this.reference = tests.on(states.cross("D", span.diameter()).cross("L", span.length()))
                .bind(model)
                .predict()
                .requireRows(false);
        this.everyCase = tests.on(states.cross("D", span.diameters()).cross("L", span.lengths()))
                .bind(model)
                .predict();
        double[] all = everyCase.predicted();
        int tubes = span.diameters().length * span.lengths().length;
        int middle = temperatures.si().length / 2 * inlets.si().length + (inlets.si().length - 1) / 2;
        this.factors = IntStream.range(0, tubes)
                .mapToDouble(tube -> all[middle * tubes + tube] / reference.predicted()[middle])
                .toArray();
        this.error = Statistics.of(
                IntStream.range(0, all.length)
                        .mapToDouble(i -> reference.predicted()[i / tubes] * factors[i % tubes])
                        .toArray(),
                all);
    }

    private static Intermediate values(String name, double... si) {
        return new Intermediate(Vocabulary.get(name), si.clone());
    }

    public Model model() {
        return reference.model();
    }

    public double referenceDiameter() {
        return span.diameter();
    }

    public double referenceLength() {
        return span.length();
    }

    public String fluid() {
        return fluid;
    }

    /** Gives the reference tube's flow against the condensing temperature, for each inlet state. */
    public Curves referenceFlow() {
        int count = inlets.si().length;
        return new Curves(
                temperatures,
                inlets,
                IntStream.range(0, temperatures.si().length)
                        .mapToObj(i -> Arrays.copyOfRange(reference.predicted(), i * count, (i + 1) * count))
                        .toArray(double[][]::new));
    }

    /** Gives the geometry factor against the length, for each diameter. */
    public Curves geometryFactor() {
        return new Curves(
                values("L", span.lengths()),
                values("D", span.diameters()),
                IntStream.range(0, span.lengths().length)
                        .mapToObj(i -> IntStream.range(0, span.diameters().length)
                                .mapToDouble(j -> factors[j * span.lengths().length + i])
                                .toArray())
                        .toArray(double[][]::new));
    }

    /** Gives the condensing temperature and the inlet state at which the geometry factor is taken. */
    public List<Intermediate> stateOfTheFactor() {
        return List.of(
                values("T_cond", temperatures.si()[temperatures.si().length / 2]),
                values(inlets.quantity().name(), inlets.si()[(inlets.si().length - 1) / 2]));
    }

    /** Gives the geometry factors, the length changing fastest. */
    public double[] factors() {
        return factors.clone();
    }

    /** Gives the chart method's deviations from the correlation, over all tabulated cases. */
    public Statistics error() {
        return error;
    }

    /** Gives the greatest of those deviations, in per cent. */
    public double greatestError() {
        return Math.max(-error.min(), error.max());
    }

    public List<ModelCaution> cautions() {
        return everyCase.cautionsWithIntervals();
    }

    /** Gives the model's own prediction for the reference tube, the inlet state changing fastest. */
    public Prediction reference() {
        return reference;
    }

    /**
     * Gives the geometry factor's layout with each tube's widest interval over all the chart's states, as the greater
     * distance of its ends from the flow in per cent; nothing unless the model is a saved refit.
     */
    public Optional<Curves> margins() {
        return everyCase.intervals().map(ends -> {
            double[][] widest = new double[span.lengths().length][span.diameters().length];
            for (int row : everyCase.predictedRows()) {
                int length = row % span.lengths().length;
                int diameter = row / span.lengths().length % span.diameters().length;
                double flow = everyCase.predicted()[row];
                widest[length][diameter] = Math.max(
                        widest[length][diameter],
                        100 * Math.max(ends.high()[row] - flow, flow - ends.low()[row]) / flow);
            }
            return new Curves(values("L", span.lengths()), values("D", span.diameters()), widest);
        });
    }

    /** Tells whether all of those are intervals of 95 %. */
    public boolean isSupported() {
        return everyCase
                .intervals()
                .filter(ends -> ends.unsupported().length == 0)
                .isPresent();
    }

    public Set<PropertySource> sources() {
        return reference.sources();
    }
}
