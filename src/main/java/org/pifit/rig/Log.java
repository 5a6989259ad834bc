package org.pifit.rig;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pifit.data.Column;
import org.pifit.data.Dataset;
import org.pifit.data.Sheet;
import org.pifit.read.Clock;

/** A log, and the rows that it was averaged to. */
public record Log(Dataset averaged, List<File> files, List<RigNote> notes) {
    /**
     * How to average.
     *
     * @param run the column that names each sample's run
     * @param window in seconds
     * @param time the column of the time, if it is not to be found
     */
    public record Request(Optional<String> run, List<Tolerance> steady, double window, Optional<String> time) {}

    /**
     * One file of it, or several that go on from each other.
     *
     * @param runs the samples of each averaged row
     * @param shown the channels that tell most about its steadiness
     * @param drifting the runs in which each channel drifts
     */
    public record File(
            Dataset parts,
            Sheet sheet,
            Optional<Clock> clock,
            int[][] runs,
            List<Column> shown,
            Map<String, BitSet> drifting) {}

    /** Gives the number of samples behind the averaged row that begins on a line of a file. */
    public int samples(String source, int line) {
        return files.stream()
                .flatMap(file -> Stream.of(file.runs)
                        .filter(run -> file.sheet.line(run[0]) == line
                                && file.parts.source(run[0]).equals(source)))
                .mapToInt(run -> run.length)
                .findFirst()
                .orElse(0);
    }
}
