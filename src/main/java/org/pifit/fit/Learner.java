package org.pifit.fit;

import java.util.Optional;
import org.pifit.data.RowSet;

/** A whole way of fitting. It may look at the measurements of its training rows alone, so every choice in it is validated too. */
public interface Learner {
    /** Gives nothing if these rows allow no fit. It may be called on several threads at once. */
    Optional<Trained> fit(RowSet training);

    /** Gives the learner that learns nothing, from a prediction for each of the table's rows. */
    static Learner fixed(double[] predicted) {
        return training -> Optional.of(Trained.of(predicted));
    }
}
