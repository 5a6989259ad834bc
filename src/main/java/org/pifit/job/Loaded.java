package org.pifit.job;

import java.util.Optional;
import org.pifit.data.Dataset;
import org.pifit.prediction.TestMatrix;
import org.pifit.rig.Log;
import org.pifit.rig.Reduced;

/**
 * A table as the options ask for it: read, averaged, reduced, added to and filtered, in that order.
 *
 * @param leftOut the rows that the user has left out by their lines
 */
public record Loaded(TestMatrix tests, Optional<Log> log, Optional<Reduced> reduced, Optional<Dataset> leftOut) {
    /** Reads the table, or makes the one row of a state. */
    public static Loaded of(Settings settings) {
        return new Loader(settings).load(true);
    }

    /** Like {@link #of}, but a constant only stands in for a column that the table lacks. */
    static Loaded keepingColumns(Settings settings) {
        return new Loader(settings).load(false);
    }
}
