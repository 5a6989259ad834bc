package org.pifit.present;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pifit.base.Numbers;
import org.pifit.base.Words;
import org.pifit.rig.RigNote;

/** Sentences on a log and its reduction. */
final class RigWording {
    private static final int MOST_NAMED = 5;

    private RigWording() {}

    static String of(RigNote note) {
        if (note instanceof RigNote.Averaged done) {
            return done.used() + " of " + Words.count(done.samples(), "sample") + " were averaged to "
                    + Words.count(done.rows(), "row") + ", one for each " + (done.steady() ? "steady stretch" : "run")
                    + ". A row has the line of its first sample.";
        }
        if (note instanceof RigNote.Gaps gaps) {
            int count = gaps.seconds().length;
            return gaps.after().data().source() + ": the log has " + (count == 1 ? "a gap" : count + " gaps") + ": "
                    + IntStream.range(0, Math.min(MOST_NAMED, count))
                            .mapToObj(i -> (gaps.seconds()[i] < 0 ? "the time jumps back by " : "")
                                    + Numbers.brief(Math.abs(gaps.seconds()[i])) + " s before line "
                                    + gaps.after().data().line(gaps.after().rows()[i]))
                            .collect(Collectors.joining("; "))
                    + (count > MOST_NAMED ? "; and more" : "")
                    + ". No steady stretch spans a gap, but a run's mean does.";
        }
        if (note instanceof RigNote.Dead dead) {
            return dead.channel() + " is a dead channel, with no reading, in the rows of "
                    + dead.rows().where() + ". What follows from it has no value there.";
        }
        if (note instanceof RigNote.Flawed flawed) {
            String cells = flawed.channels().stream()
                            .limit(2 * MOST_NAMED)
                            .map(samples -> samples.channel() + " on "
                                    + samples.rows().where()
                                    + (samples.text().isEmpty() ? "" : " (" + Words.quote(samples.text()) + ")"))
                            .collect(Collectors.joining("; "))
                    + (flawed.channels().size() > 2 * MOST_NAMED
                            ? "; and " + (flawed.channels().size() - 2 * MOST_NAMED) + " more channels"
                            : "");
            return switch (flawed.flaw()) {
                case EMPTY -> "There is no reading of " + cells + ". The means are those of the other samples.";
                case TEXT ->
                    "Text stands in place of a reading of " + cells
                            + ". The means are those of the other samples; correct the cells to use them.";
                case WILD ->
                    "Values far from all their neighbours are taken as missing, like a logger's error codes: " + cells
                            + ". The means are those of the other samples.";
                case NO_TIME -> "The time cannot be read from " + cells + ", so it is taken from the samples around.";
                case NO_RUN ->
                    "There is no value of " + cells + ", so those samples belong to no run, and are in no mean.";
            };
        }
        if (note instanceof RigNote.Joined joined) {
            return Words.and(joined.files()) + " follow on from each other, and are taken as one log.";
        }
        if (note instanceof RigNote.Frozen frozen) {
            return frozen.channel()
                    + (frozen.throughout()
                            ? " never changes in the log"
                            : " does not change in the rows of " + frozen.rows().where() + ", though it does elsewhere")
                    + ". If it is an instrument, that channel may be dead or stuck; its value is used as it is.";
        }
        if (note instanceof RigNote.Drift drift) {
            return drift.channel() + " drifts or jumps by up to "
                    + (Numbers.significant(drift.most(), 2) + " " + drift.unit()).strip() + " within the rows of "
                    + drift.rows().where() + ". The rig had not settled there.";
        }
        if (note instanceof RigNote.Spikes spikes) {
            return spikes.channel() + " lies far from the rest of its run on "
                    + spikes.samples().where()
                    + ". Those samples are in its mean; if they are faults, empty their cells.";
        }
        if (note instanceof RigNote.SplitRuns split) {
            return split.column() + " "
                    + Words.and(split.runs().stream().limit(MOST_NAMED).toList())
                    + (split.runs().size() > MOST_NAMED ? " and others" : "")
                    + ": the samples lie in separate parts of the log, and were averaged together. If those are different tests, give each a label of its own.";
        }
        if (note instanceof RigNote.ShareOfDegrees share) {
            return "The steady limit of " + share.channel() + " is a per cent of its reading in " + share.unit()
                    + ", so a stretch near zero degrees is missed. Give the limit in K.";
        }
        if (note instanceof RigNote.UnsteadyRuns runs) {
            return "There is no steady stretch, and so no row, for " + runs.column() + " " + Words.and(runs.runs())
                    + ".";
        }
        if (note instanceof RigNote.LoneSamples lone) {
            return "The rows of " + lone.rows().where()
                    + " have one sample each, so their uncertainty has no part for scatter.";
        }
        if (note instanceof RigNote.CheckFails failed) {
            return failed.reduction() + " checks that " + failed.condition() + ", which fails on "
                    + failed.rows().where() + ". " + failed.message();
        }
        if (note instanceof RigNote.Defaulted taken) {
            return taken.reduction() + " takes " + Words.and(taken.constants())
                    + ", since the data give no other value.";
        }
        if (note instanceof RigNote.Unsound unsound) {
            return "The linear uncertainty of " + Words.and(unsound.columns()) + " is unsound on "
                    + unsound.rows().where()
                    + ": the formula bends within the uncertainty of its inputs, as when a difference is near its own uncertainty. The true interval is lopsided, and may be much wider.";
        }
        if (note instanceof RigNote.NoAccuracy exact) {
            return "No accuracy is given for " + Words.and(exact.columns()) + ", so the uncertainties have no part for "
                    + (exact.columns().size() == 1 ? "that instrument." : "those instruments.");
        }
        throw Wording.unworded(note);
    }
}
