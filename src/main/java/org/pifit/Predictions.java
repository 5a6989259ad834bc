package org.pifit;

import java.util.Optional;
import org.pifit.base.FrontEnd;
import org.pifit.prediction.Intermediate;

/** What one model gives for every row of a table, in SI. Rows are counted from 0. For one thread. */
public final class Predictions implements Answer {
    private final org.pifit.analysis.Predictions found;
    private final Result result;

    Predictions(org.pifit.analysis.Predictions found, Result result) {
        this.found = found;
        this.result = result;
    }

    /** Names what is predicted, such as "dpdz". */
    public String quantity() {
        return found.prediction().target().name();
    }

    /** Gives the predictions, with NaN where there is none. */
    public double[] predicted() {
        return found.prediction().predicted().clone();
    }

    /** Gives the measurements, with NaN where there is none. */
    public double[] measured() {
        return found.prediction().measured().clone();
    }

    /** Gives a row's line in its file. */
    public int line(int row) {
        return found.prediction().data().line(row);
    }

    /** Gives the interval for a new measurement at a row, if the model is a saved refit and something supports it there. */
    public Optional<Interval> interval(int row) {
        return found.intervals()
                .filter(ends -> ends.supported().get(row))
                .flatMap(ends -> Interval.of(ends.low()[row], ends.high()[row]));
    }

    /** Tells whether a row's fluid is none of those that the model was made for. */
    public boolean isNewFluid(int row) {
        return found.prediction().rangeCheck().newFluid().get(row);
    }

    /** Tells whether a row lies outside the model's range. */
    public boolean isExtrapolated(int row) {
        return found.prediction().rangeCheck().outside().get(row);
    }

    /** Explains why a row has no prediction, or no deviation. */
    public Optional<String> reason(int row) {
        return found.prediction().gap(row).map(gap -> gap.in(FrontEnd.JAVA));
    }

    /** Gives an input, a property, a group or a multiplier for every row, by its name, such as "X_tt". */
    public double[] values(String name) {
        return Intermediate.named(found.intermediates(), name).si().clone();
    }

    @Override
    public Result result() {
        return result;
    }

    @Override
    public String toString() {
        return result.toString();
    }
}
