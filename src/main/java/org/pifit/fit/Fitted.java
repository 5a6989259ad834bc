package org.pifit.fit;

import java.util.Optional;
import org.pifit.correlation.Residual;

/** What a fit gives: one model refitted, or the consensus of many. */
public sealed interface Fitted permits Refit, Consensus {
    Residual residual();

    Transfer transfer();

    Optional<Refit.Validation> validation();
}
