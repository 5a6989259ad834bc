package org.pifit;

import java.util.List;
import org.pifit.prediction.Intermediate;

/** Measured pressure drops, reduced to their frictional part and to two-phase multipliers. */
public final class Reduction implements Answer {
    private final org.pifit.analysis.Reduction reduction;
    private final Result result;

    Reduction(org.pifit.analysis.Reduction reduction, Result result) {
        this.reduction = reduction;
        this.result = result;
    }

    /** Names the columns, such as "X" and "phi_l2". A whole tube's drop also has "dp_acceleration" and "dpdz". */
    public List<String> names() {
        return List.copyOf(reduction.columns().keySet());
    }

    /** Gives a column in SI, with NaN where a row has no value. */
    public double[] values(String name) {
        return Intermediate.named(reduction.columns(), name).si().clone();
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
