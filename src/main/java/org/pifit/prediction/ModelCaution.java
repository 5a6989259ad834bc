package org.pifit.prediction;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pifit.base.Diagnostic;
import org.pifit.correlation.Exclusion;
import org.pifit.correlation.Limit;
import org.pifit.correlation.Model;
import org.pifit.correlation.Verdict;
import org.pifit.data.RowSet;
import org.pifit.fluid.Origin;

/** What limits the trust in one model's predictions. */
public sealed interface ModelCaution extends Diagnostic {
    String model();

    record LeftOut(String model, Exclusion exclusion) implements ModelCaution {}

    /** A saved refit did worse on rows that it had not seen than the model that it was made from. */
    record KeepOriginal(String model, Verdict verdict, Verdict.Check check) implements ModelCaution {}

    record Breach(Limit limit, RowSet rows) {}

    /** So many of the predicted rows lie outside the range. */
    record Extrapolated(String model, int outside, int predicted, List<Breach> breaches) implements ModelCaution {}

    /** These rows lie outside a saved refit's data, and it has no interval of 95 % there: it has too few peers, or its form is foreign to its few fluids' data. */
    record UnsupportedInterval(String model, RowSet rows, boolean foreignForm) implements ModelCaution {}

    /** A pure fluid's coefficient is used on blends that glide by up to so many kelvin. */
    record Uncorrected(String model, String correction, List<String> fluids, double glide) implements ModelCaution {}

    /** The wall is on the wrong side of the saturation temperature for the model's process. */
    record WallOnOtherSide(String model, boolean boiling, RowSet rows) implements ModelCaution {}

    /** A capillary model knows no coil, or no suction-line exchanger, or neither. */
    record PlainTube(String model, boolean straight, boolean adiabatic) implements ModelCaution {}

    /** The physical model's suction-line exchanger took part. */
    record UncheckedExchanger(String model) implements ModelCaution {}

    /** A compressor's polynomial is asked about other values of these than it was made for. */
    record MapMisused(String model, List<String> conditions) implements ModelCaution {}

    record OtherFluids(String model, List<String> madeFor, List<String> others) implements ModelCaution {}

    /** The user swapped a sub-model that only a whole tube's drop would use. */
    record IdleSlot(String model, String slot) implements ModelCaution {}

    /** The predicted drop is more than a fifth of the pressure. */
    record LargeDrop(String model, RowSet rows) implements ModelCaution {}

    record AssumptionFails(String model, Model.Check check, RowSet rows) implements ModelCaution {}

    /**
     * How far the predictions move when an approximate property is off by its measured error.
     *
     * @param shift the greatest change in per cent, over a spread of the rows
     * @param typical the median change
     * @param jump the row of the greatest change, if there the model passes from one of its branches to another
     */
    record ApproximateProperty(
            String model,
            String property,
            List<String> fluids,
            Origin.Kind kind,
            double error,
            double shift,
            double typical,
            Optional<RowSet> jump)
            implements ModelCaution {}

    /**
     * A property that a saved refit was fitted with has another value now.
     *
     * @param changes by fluid, in per cent
     * @param shift the greatest change of a prediction that this makes, in per cent
     */
    record PropertyChanged(String model, String property, Map<String, Double> changes, double shift)
            implements ModelCaution {}

    /** A sub-model gives other values than when a refit was saved, by so many per cent at a typical state. */
    record SubModelChanged(String model, String slot, String subModel, double change) implements ModelCaution {}
}
