package org.pifit.fit;

import java.util.Optional;
import org.pifit.correlation.Residual;
import org.pifit.prediction.Prediction;

/** What a fit gives: one model refitted, or the consensus of many. */
public sealed interface Fitted permits Refit, Consensus {
    Residual residual();

    Transfer transfer();

    Optional<Validation> validation();

    /** Gives the saved model on the same table. */
    Prediction after();

    /** Gives the model that it is set against, on the same table. */
    Prediction before();
}
