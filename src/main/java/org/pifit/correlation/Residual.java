package org.pifit.correlation;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.pifit.base.Fault;

/** What a fit makes small. */
public enum Residual {
    RELATIVE,
    LOG,
    ABSOLUTE;

    public static Residual named(String name) {
        return Stream.of(values())
                .filter(kind -> kind.label().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> Fault.UNKNOWN_RESIDUAL.of(name));
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public double of(double predicted, double measured) {
        return switch (this) {
            case RELATIVE -> (predicted - measured) / measured;
            case LOG -> Math.log(predicted / measured);
            case ABSOLUTE -> predicted - measured;
        };
    }

    /** Gives the residual's derivative by the prediction. */
    public double slope(double predicted, double measured) {
        return switch (this) {
            case RELATIVE -> 1 / measured;
            case LOG -> 1 / predicted;
            case ABSOLUTE -> 1;
        };
    }

    /**
     * Gives the ends of an interval.
     *
     * @param half its half-width as a residual, if the form is right
     * @param form what a wrong form adds, as the logarithm of a ratio
     */
    public double[] interval(double predicted, double half, double form) {
        double[] ends =
                switch (this) {
                    case ABSOLUTE ->
                        new double[] {
                            predicted - Math.hypot(half, predicted * form),
                            predicted + Math.hypot(half, predicted * form)
                        };
                    case LOG ->
                        new double[] {
                            predicted * Math.exp(-Math.hypot(half, form)), predicted * Math.exp(Math.hypot(half, form))
                        };
                    case RELATIVE ->
                        new double[] {
                            predicted * Math.exp(-Math.hypot(Math.log1p(half), form)),
                            predicted * Math.exp(Math.hypot(Math.log(Math.max(0, 1 - half)), form))
                        };
                };
        Arrays.sort(ends);
        return ends;
    }
}
