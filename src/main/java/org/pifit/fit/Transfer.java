package org.pifit.fit;

import java.util.List;
import java.util.Optional;
import org.pifit.correlation.Levels;
import org.pifit.stats.Statistics;

/**
 * How a fit carries over between fluids.
 *
 * @param way how far the coefficients were refitted
 * @param confounded the fluids whose level cannot be told from their one source's
 */
public record Transfer(Refit.Way way, Levels levels, List<String> confounded, Optional<Focus> focus) {
    static final Transfer PLAIN = new Transfer(Refit.Way.FREE, Levels.NONE, List.of(), Optional.empty());

    /**
     * The fluid that a refit is wanted for.
     *
     * @param validated with its rows left out in turn
     * @param without with none of its rows
     */
    public record Focus(String fluid, int rows, Optional<Statistics> validated, Optional<Statistics> without) {}
}
