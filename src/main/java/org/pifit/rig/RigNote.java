package org.pifit.rig;

import java.util.List;
import org.pifit.base.Diagnostic;
import org.pifit.data.RowSet;

/** What came to light between a log and its reduced table. */
public sealed interface RigNote extends Diagnostic {
    record Averaged(int samples, int used, int rows, boolean steady) implements RigNote {}

    /**
     * The log stops before these lines, or its time runs backwards there.
     *
     * @param seconds the step in time at each
     */
    record Gaps(RowSet after, double[] seconds) implements RigNote {}

    /** A channel has no reading at all in these averaged rows. */
    record Dead(String channel, RowSet rows) implements RigNote {}

    /** Why a sample is no reading. */
    enum Flaw {
        EMPTY,
        TEXT,
        WILD,
        NO_TIME,
        NO_RUN
    }
    /** Some samples of one channel, with the first one's text. */
    record Samples(String channel, String text, RowSet rows) {}
    /** All the samples that have one kind of flaw. */
    record Flawed(Flaw flaw, List<Samples> channels) implements RigNote {}
    /** These files were taken as one log, in this order. */
    record Joined(List<String> files) implements RigNote {}

    /** A channel does not change in these averaged rows, though it does in others; or else in the whole log. */
    record Frozen(String channel, RowSet rows, boolean throughout) implements RigNote {}

    /** A channel drifts within these averaged rows, by at most so much of its own unit. */
    record Drift(String channel, RowSet rows, double most, String unit) implements RigNote {}

    /** These samples of a channel lie far from the others of their runs, and are in the means. */
    record Spikes(String channel, RowSet samples) implements RigNote {}

    /** The samples of these runs lie in several parts of the log. */
    record SplitRuns(String column, List<String> runs) implements RigNote {}

    /** A steady limit is a share of a reading whose zero is arbitrary. */
    record ShareOfDegrees(String channel, String unit) implements RigNote {}

    record UnsteadyRuns(String column, List<String> runs) implements RigNote {}

    /** These averaged rows have one sample each, and so no scatter. */
    record LoneSamples(RowSet rows) implements RigNote {}

    record CheckFails(String reduction, String condition, String message, RowSet rows) implements RigNote {}

    /** A reduction's input was not given, and has its default. */
    record Defaulted(String reduction, List<String> constants) implements RigNote {}

    /** The linear estimate of these columns' uncertainty cannot be trusted on these rows. */
    record Unsound(List<String> columns, RowSet rows) implements RigNote {}

    /** These columns went into results, and have no accuracy. */
    record NoAccuracy(List<String> columns) implements RigNote {}
}
