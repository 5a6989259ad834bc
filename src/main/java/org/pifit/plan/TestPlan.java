package org.pifit.plan;

import java.util.List;
import java.util.Optional;
import org.pifit.prediction.Intermediate;
import org.pifit.prediction.Prediction;
import org.pifit.units.Vocabulary;

/**
 * The tests to run next.
 *
 * @param runs the model's prediction for each, on a table of their conditions
 * @param conditions the names of the columns that the user sets
 * @param noise the relative standard deviation of a measurement that was assumed
 * @param earlier the number of rows that were measured before
 * @param outlook the error to expect over the envelope, for each of some numbers of tests
 * @param infeasible the share of the envelope in which the model does not hold
 * @param truths the correlations that stood in for the unknown truth
 */
public record TestPlan(
        Prediction runs,
        List<String> conditions,
        double noise,
        int earlier,
        List<Outlook> outlook,
        double infeasible,
        List<String> truths) {
    /**
     * Mean absolute errors of the refit against the noiseless truth, in per cent.
     *
     * @param ifFormIsRight from the noise and the prior alone
     * @param withOtherForms the root mean square if the truth is one of the other correlations; NaN if there are none
     */
    public record Outlook(int tests, double ifFormIsRight, double withOtherForms) {
        public double expected() {
            return Double.isNaN(withOtherForms) ? ifFormIsRight : withOtherForms;
        }
    }

    public Outlook planned() {
        return outlook.stream()
                .filter(one -> one.tests == runs.data().size())
                .findFirst()
                .orElseThrow();
    }

    /** Gives a condition's column, which is absent for the fluid. */
    public Optional<Intermediate> column(String name) {
        return name.equals(Vocabulary.FLUID)
                ? Optional.empty()
                : runs.model()
                        .correlation()
                        .declared(name)
                        .or(() -> runs.data().quantity(name))
                        .map(quantity -> new Intermediate(quantity, runs.data().values(quantity)));
    }
}
