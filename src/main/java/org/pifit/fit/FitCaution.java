package org.pifit.fit;

import java.util.List;
import java.util.Optional;
import org.pifit.base.Diagnostic;
import org.pifit.base.Refusal;
import org.pifit.data.RowSet;

/** What limits the trust in a refit. */
public sealed interface FitCaution extends Diagnostic {
    record NoEffect(String coefficient) implements FitCaution {}

    /**
     * The data cannot tell these coefficients apart.
     *
     * @param fixed the one that keeps its starting value
     */
    record Confounded(List<String> coefficients, String fixed) implements FitCaution {}

    /** In a safe refit, the data cannot tell these from the others, so the prior chooses among equal fits. */
    record SetByPrior(List<String> coefficients) implements FitCaution {}

    /** An exponent keeps its starting value, since the data do not vary the conditions whose effect it sets. */
    record Untested(String coefficient, List<String> conditions) implements FitCaution {}

    /** The sources or fluids lie off the fit as wholes, by about so many per cent; NaN for absolute residuals. */
    record GroupOffsets(int groups, double perCent) implements FitCaution {}

    /** The scatter is more than the stated uncertainties allow, and the standard errors follow the scatter. */
    record UnderstatedUncertainty(double chiSquarePerDegreeOfFreedom) implements FitCaution {}

    /** In one of its uses, the refit has a greater mean absolute deviation than the model that it began from. */
    record WorseThanStart(String model, Outlook outlook, Optional<String> fluid) implements FitCaution {
        static List<WorseThanStart> of(String model, Transfer transfer) {
            return transfer.worse().stream()
                    .map(outlook -> new WorseThanStart(model, outlook, transfer.testedFluid()))
                    .toList();
        }
    }

    /** The refit starts from a saved model's equations, without what that had learned. */
    record Unlearned(String model) implements FitCaution {}

    /** The errors of the inputs pull an exponent from the second value to the first. */
    record Attenuated(String coefficient, double fitted, double allowing) implements FitCaution {}

    record AtBound(String coefficient, double value) implements FitCaution {}

    record Undetermined(List<String> coefficients) implements FitCaution {}

    record Collinear(List<String> coefficients) implements FitCaution {}

    /** There are no more rows than coefficients. */
    record ExactFit() implements FitCaution {}

    /** The standard errors follow from stated uncertainties; the scatter may be more than those allow. */
    record ChiSquare(double perDegreeOfFreedom, boolean excessive) implements FitCaution {}

    record NoValidation(ValidationScheme scheme) implements FitCaution {}

    /** The refitted model can predict other rows than the starting one. */
    record OtherRows(int before, int after) implements FitCaution {}

    record FailedResamples(int failed, int resamples) implements FitCaution {}

    record FewResamplingUnits(int count) implements FitCaution {}

    /** Resampling cannot show the part of a coefficient's uncertainty that the prior holds. */
    record BootstrapOfPrior() implements FitCaution {}

    /** The ladder's free fit reached no minimum. */
    record FreeFitStopped() implements FitCaution {}

    /** These suit the columns, but can use none of the rows or reach no minimum. */
    record NotRefitted(List<String> models) implements FitCaution {}

    /** An equation of the user's own cannot compete in a consensus. */
    record NotJoined(String model, Refusal why) implements FitCaution {}

    /** A consensus was fitted to a sample of a long table, and validated on it. */
    record Sampled(int rows, int of) implements FitCaution {}

    /** What tells which process was measured. */
    enum Clue {
        HEAT_FLOWS_IN,
        QUALITY_FALLS,
        PUBLISHED_ERRORS
    }

    /** The columns suit several processes. */
    record FamilyChosen(String family, List<String> others, Clue clue) implements FitCaution {}

    record TargetChosen(String target, List<String> others) implements FitCaution {}

    /** These rows repeat earlier ones, out of so many. */
    record Repeats(RowSet rows, int of) implements FitCaution {}

    /** A saved refit had been fitted to so many of these rows, so its published form was refitted in its place. */
    record Restarted(String model, String form, int shared, int fitted) implements FitCaution {}

    /** A number with a unit is an equation, which a fit leaves as it is. */
    record HeldConstant(Refusal why) implements FitCaution {}

    /** Without these rows, the predictions would move by up to so many per cent; NaN if that is not known. */
    record Outliers(RowSet rows, double effect) implements FitCaution {}

    record InfluentialRows(RowSet rows) implements FitCaution {}
}
