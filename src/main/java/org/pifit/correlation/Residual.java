package org.pifit.correlation;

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
}
