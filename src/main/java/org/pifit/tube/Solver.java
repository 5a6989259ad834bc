package org.pifit.tube;

import java.util.List;
import java.util.Set;
import org.pifit.base.Refusal;
import org.pifit.correlation.ModelInputs;
import org.pifit.correlation.Predictor;
import org.pifit.derive.Conditions;

/** A method that finds a row's prediction from a model's local equations, where no formula gives it directly. */
public interface Solver {
    /** Names the inputs that the method itself supplies to the equations, state by state. */
    Set<String> supplies();

    /** Names what the method needs from the data. */
    List<String> needs(Conditions conditions);

    /**
     * Prepares the method.
     *
     * @param points the model's inputs and the method's needs, for these rows of the conditions
     */
    Predictor predictor(ModelInputs points, Conditions conditions, int[] rows, int[] free);

    /** Explains a row for which the method found nothing. */
    Refusal whyNot(Conditions conditions);
}
