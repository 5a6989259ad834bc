package org.pifit.prediction;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pifit.base.InputException;
import org.pifit.base.Rows;
import org.pifit.correlation.Correlation;
import org.pifit.correlation.Family;
import org.pifit.correlation.Fitting;
import org.pifit.correlation.Levels;
import org.pifit.correlation.Peer;
import org.pifit.correlation.Uncertainty;
import org.pifit.data.RowSet;

/**
 * Each row's interval for a new measurement. It is made here for a plain fit, and for a refit with peers that an earlier
 * release saved; {@link Calibrated} makes the others.
 *
 * @param supported the rows whose interval deserves to be called one of 95 %. The others lie outside the data and have
 * too few peers to tell the error of the form.
 */
public record PredictionIntervals(double[] low, double[] high, BitSet supported) {
    /** The peers' root-mean-square distance counts so many times. Saved models rest on this and on the next two. */
    private static final double BY_PEERS = 1.4;
    /** Forms share their faults, so that they can agree on a new fluid and all be wrong. */
    private static final double NEW_FLUID = 0.12;
    /** The same holds outside the range: so much for each factor of e. */
    private static final double BY_REACH = 0.07;

    private static final int FEWEST_PEERS = 2;
    /** A family with a greater median MAE on the data, in per cent, is not of that apparatus. One entry may be near by luck. */
    private static final double FOREIGN = 60;

    private static final int FEWEST_FLUIDS = 3;

    static PredictionIntervals of(Prediction prediction, Uncertainty known) {
        int[] rows = prediction.predictedRows();
        double[] predicted = prediction.predicted();
        double[][] slopes = prediction.slopes(
                known.free().stream().mapToInt(prediction.model()::index).toArray());
        List<double[]> peers = known.peers().stream()
                .map(peer -> predict(peer, prediction.binding()))
                .filter(values -> values.length > 0)
                .toList();
        double t = Uncertainty.t95(known.degreesOfFreedom());
        PredictionIntervals intervals = new PredictionIntervals(predicted.clone(), predicted.clone(), new BitSet());
        RangeCheck range = prediction.rangeCheck();
        double[] levels = prediction.binding().byFluid(known.levels()::deviation);
        boolean transfers = transfers(prediction.model().correlation());
        boolean physical = Family.of(prediction.model().correlation())
                .transfers()
                .contains(prediction.model().correlation().form());
        for (int row : rows) {
            int count = 0;
            double squares = 0;
            for (double[] peer : peers) {
                double distance = Math.log(peer[row] / predicted[row]);
                count += Double.isFinite(distance) ? 1 : 0;
                squares += Double.isFinite(distance) ? distance * distance : 0;
            }
            double form = Math.hypot(
                    BY_PEERS * Math.sqrt(squares / Math.max(1, count)),
                    Math.hypot(range.newFluid().get(row) ? NEW_FLUID : 0, BY_REACH * range.reach()[row]));
            double[] ends = known.residual()
                    .interval(
                            predicted[row],
                            t
                                    * Math.hypot(
                                            levels[row],
                                            known.deviation(
                                                    predicted[row],
                                                    Stream.of(slopes)
                                                            .mapToDouble(column -> column[row])
                                                            .toArray())),
                            form);
            intervals.supported.set(
                    row,
                    ((count >= FEWEST_PEERS || physical)
                                    && (transfers || !range.newFluid().get(row)))
                            || prediction.basis(row).equals(Optional.of(Basis.WITHIN_DATA)));
            intervals.low[row] = ends[0];
            intervals.high[row] = ends[1];
        }
        return intervals;
    }

    /** Lists the rows that have a prediction, but no interval of 95 %. */
    public int[] unsupported() {
        return Rows.where(low.length, row -> !Double.isNaN(low[row]) && !supported.get(row));
    }

    /** Gives 0.95, or NaN where the interval has no known confidence. */
    public double confidence(int row) {
        return supported.get(row) ? 0.95 : Double.NaN;
    }

    List<ModelCaution> cautions(Prediction prediction) {
        int[] rows = unsupported();
        return rows.length == 0
                ? List.of()
                : List.of(new ModelCaution.UnsupportedInterval(
                        prediction.model().id(),
                        new RowSet(prediction.data(), rows),
                        !transfers(prediction.model().correlation())
                                && prediction.rangeCheck().newFluid().get(rows[0])));
    }

    public double[] at(int row) {
        return new double[] {low[row], high[row]};
    }

    /** Gives a peer's prediction at each row that another model's binding has, and NaN where it has none. */
    private static double[] predict(Peer peer, Binding other) {
        Binding binding = other.with(peer.model());
        boolean usable = binding.lacking().isEmpty()
                && binding.target().name().equals(other.target().name());
        try {
            double[] predicted = usable ? binding.predict().predicted().clone() : new double[0];
            double[] levels =
                    binding.byFluid(fluid -> Levels.of(peer.levels(), fluid).orElse(0.0));
            Arrays.setAll(predicted, row -> predicted[row] * Math.exp(levels[row]));
            return predicted;
        } catch (InputException unreadableColumn) {
            return new double[0];
        }
    }

    /** Tells whether anything shows how a refit carries over to another fluid: its own fluids, or a form that suited its data. */
    static boolean transfers(Correlation refit) {
        return refit.fluids().size() >= FEWEST_FLUIDS
                || refit.fitting()
                        .flatMap(Fitting::verdict)
                        .filter(verdict -> verdict.typical() > FOREIGN)
                        .isEmpty();
    }
}
