package org.pifit.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.pifit.base.Lazy;
import org.pifit.calibration.Departure;
import org.pifit.calibration.Design;
import org.pifit.calibration.Ensemble;
import org.pifit.calibration.Layout;
import org.pifit.calibration.Observations;
import org.pifit.calibration.Posterior;
import org.pifit.calibration.Spreads;

/** What a safe refit needs to predict the table's rows. Its misses are worked out only if they are wanted. */
final class CalibratedEquation {
    private final Sample sample;
    private final Spreads spreads;
    private final double cost;
    private final double[] predicted;
    private final Departure levels;
    private final Supplier<Departure> unlearned;
    private final Supplier<Departure> learned;

    /**
     * Keeps a refit.
     *
     * @param cost minus the logarithm of the model's probability, for each row
     * @param predicted by the equation alone, for each of the table's rows
     * @param shortfalls of the equation, without any level, on the design's rows
     */
    CalibratedEquation(
            Sample sample,
            Spreads spreads,
            double cost,
            double[] predicted,
            Offsets.Found found,
            Supplier<Design> design,
            double[] shortfalls) {
        this.sample = sample;
        this.spreads = spreads;
        this.cost = cost;
        this.predicted = predicted;
        this.levels = new Departure(found.fluids(), found.sources(), new double[0], new double[0][]);
        Layout layout = sample.layout();
        // A miss that runs through the fluids explains a part of their levels, so both are found together.
        this.learned = Lazy.of(() -> departure(design.get(), shortfalls, layout.fluids() > 1, layout.sources() > 1));
        this.unlearned = Lazy.of(() -> {
            Design rows = design.get();
            double[] left = new double[shortfalls.length];
            Arrays.setAll(left, i -> shortfalls[i] - levels.levels(rows.sites().get(i)));
            return departure(rows, left, false, false).withLevels(found.fluids(), found.sources());
        });
    }

    private Departure departure(Design design, double[] shortfalls, boolean fluids, boolean sources) {
        Spreads open = new Spreads(
                0,
                0,
                fluids ? spreads.fluid() : 0,
                sources ? spreads.source() : 0,
                spreads.common(),
                spreads.rig(),
                spreads.noise());
        return new Posterior(new Observations(design, new double[0][], shortfalls), open).departure();
    }

    Sample sample() {
        return sample;
    }

    Spreads spreads() {
        return spreads;
    }

    double cost() {
        return cost;
    }

    double[] predicted() {
        return predicted;
    }

    /** Gives the levels and the misses: those that are part of the prediction, or those that only widen the equation's interval. */
    Departure departure(boolean learns) {
        return (learns ? learned : unlearned).get();
    }

    Ensemble.Member member(boolean learns, boolean near, boolean far) {
        return new Ensemble.Member(spreads, departure(learns), near, far);
    }

    Ensemble alone(boolean learns, boolean fallsBack) {
        return new Ensemble(sample.layout(), learns, List.of(member(learns, true, fallsBack)));
    }

    Trained trained(boolean learns, Optional<double[]> original) {
        Ensemble ensemble = learns
                ? alone(true, original.isPresent())
                : new Ensemble(sample.layout(), false, List.of(new Ensemble.Member(spreads, levels, true, false)));
        return trained(
                ensemble,
                new Ensemble.Columns(new double[][] {predicted}, new double[][] {original.orElse(predicted)}));
    }

    /** Gives the predictions of an ensemble that it is a member of. */
    Trained trained(Ensemble ensemble, Ensemble.Columns columns) {
        return rows -> {
            IntFunction<Layout.Site> sites = sample.sites(ensemble.needsKernels());
            return Arrays.stream(rows.rows())
                    .mapToDouble(row -> ensemble.predict(sites.apply(row), columns, row))
                    .toArray();
        };
    }
}
