package org.pifit;

import java.util.List;
import java.util.Optional;
import org.pifit.fit.Validation;
import org.pifit.stats.Statistics;

/** The trimmed mean of the best refits among all models that suit the data. */
public final class Consensus implements Answer, Fitted {
    private final org.pifit.fit.Consensus found;
    private final Result result;

    Consensus(org.pifit.fit.Consensus found, Result result) {
        this.found = found;
        this.result = result;
    }

    /** Lists the ids of the models that it joins, the best first. */
    public List<String> members() {
        return found.members();
    }

    /** Gives its deviations on the data that it was fitted to. */
    public Statistics after() {
        return found.after().statistics();
    }

    /** Gives the deviations of rows that neither the refits nor the choice of members saw. */
    public Optional<Statistics> validation() {
        return found.validation().map(Validation::pooled);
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
