package org.pifit;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pifit.capillary.Tube;

/** A capillary tube, in SI. After a change of refrigerant it is the new tube; the result's table has the others. */
public final class Sizing implements Answer {
    private final Tube tube;
    private final Result result;

    Sizing(Tube tube, Result result) {
        this.tube = tube;
        this.result = result;
    }

    /** Gives the length in metres. */
    public double length() {
        return tube.length();
    }

    /** Gives the inner diameter in metres. */
    public double diameter() {
        return tube.diameter();
    }

    /** Gives a valve's opening, as a share of its stroke. */
    public OptionalDouble opening() {
        return Double.isNaN(tube.opening()) ? OptionalDouble.empty() : OptionalDouble.of(tube.opening());
    }

    /** Gives the mass flow in kg/s. */
    public double massFlow() {
        return tube.flow();
    }

    /** Gives the cooling capacity in watts, if the tube was sized for one. */
    public OptionalDouble duty() {
        return Double.isNaN(tube.duty()) ? OptionalDouble.empty() : OptionalDouble.of(tube.duty());
    }

    /** Gives the interval of the dimension that was found, if the model is a saved refit and something supports it there. */
    public Optional<Interval> interval() {
        return !tube.isSupported() || tube.interval().length == 0
                ? Optional.empty()
                : Interval.of(tube.interval()[0], tube.interval()[1]);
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
