package org.pifit.rig;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.pifit.base.InputException;
import org.pifit.base.Rows;
import org.pifit.data.Column;
import org.pifit.data.Dataset;
import org.pifit.data.Labels;
import org.pifit.data.ReadingNote;
import org.pifit.data.RowSet;
import org.pifit.data.Sheet;
import org.pifit.read.Clock;

/**
 * One log: a file, or several that go on from each other.
 *
 * @param files by which a sample is named
 * @param sheet their samples below one another, without the wild values
 */
record Recording(Dataset files, Sheet sheet, Optional<Clock> clock) {
    /** Puts the files that continue each other together, in the order of their times. */
    static List<List<Sheet>> sequences(Dataset log, Log.Request request) {
        List<Sheet> sheets =
                log.sheets().stream().filter(sheet -> sheet.size() > 0).toList();
        Map<Sheet, Clock> clocks = new HashMap<>();
        sheets.stream()
                .filter(any -> sheets.size() > 1)
                .forEach(sheet -> clock(sheet, request).ifPresent(clock -> clocks.put(sheet, clock)));
        List<List<Sheet>> sequences = new ArrayList<>();
        for (Sheet sheet : sheets.stream()
                .sorted(Comparator.comparingDouble(
                        one -> clocks.containsKey(one) ? clocks.get(one).start() : 0))
                .toList()) {
            sequences.stream()
                    .filter(before -> {
                        Sheet last = before.get(before.size() - 1);
                        return clocks.containsKey(sheet)
                                && clocks.containsKey(last)
                                && headers(last).equals(headers(sheet))
                                && clocks.get(last).isFollowedBy(clocks.get(sheet));
                    })
                    .findFirst()
                    .ifPresentOrElse(before -> before.add(sheet), () -> sequences.add(new ArrayList<>(List.of(sheet))));
        }
        sequences.sort(Comparator.comparingInt(sequence -> sheets.indexOf(sequence.get(0))));
        return sequences;
    }

    private static List<String> headers(Sheet sheet) {
        return sheet.columns().stream()
                .map(column -> column.heading().name() + " " + column.unitText())
                .toList();
    }

    /** Runs can be averaged without a clock, so for them one that cannot be read is no fault. */
    private static Optional<Clock> clock(Sheet sheet, Log.Request request) {
        try {
            return Clock.of(sheet, request.time());
        } catch (InputException unreadable) {
            if (request.steady().isEmpty()) {
                return Optional.empty();
            }
            throw unreadable;
        }
    }

    /**
     * Joins a sequence, and takes out what is no reading.
     *
     * @param flawed hears of each channel's flawed samples
     */
    static Recording of(List<Sheet> sequence, Log.Request request, BiConsumer<RigNote.Flaw, RigNote.Samples> flawed) {
        Dataset files = new Dataset(sequence);
        Sheet all = Sheet.joined(sequence);
        Optional<Clock> clock = clock(all, request);
        List<String> time = Clock.find(all, request.time());
        Optional<Column> run = request.run().flatMap(all::first);
        int[] runs =
                run.map(column -> Labels.of(all.size(), column::text).codes()).orElseGet(() -> new int[all.size()]);
        Map<RigNote.Flaw, int[]> found = new EnumMap<>(RigNote.Flaw.class);
        return new Recording(
                files,
                all.changed(column -> {
                    found.clear();
                    String name = column.heading().name();
                    if (time.contains(name)) {
                        clock.filter(any -> name.equals(time.get(time.size() - 1)))
                                .ifPresent(read -> found.put(RigNote.Flaw.NO_TIME, read.unread()));
                    } else if (run.equals(Optional.of(column))) {
                        found.put(
                                RigNote.Flaw.NO_RUN,
                                Rows.where(all.size(), row -> column.text(row).isEmpty()));
                    } else if (column.heading().position() > 0 && column.isNumeric()) {
                        int[] blank = Rows.where(all.size(), row -> Double.isNaN(column.number(row)));
                        found.put(
                                RigNote.Flaw.EMPTY,
                                Rows.where(blank, row -> !column.isUnread(row) && !column.isCoded(row)));
                        found.put(RigNote.Flaw.TEXT, Rows.where(blank, column::isUnread));
                        found.put(
                                RigNote.Flaw.WILD,
                                IntStream.concat(
                                                Arrays.stream(WildValues.in(column.numbers(), runs)),
                                                cut(sequence, column))
                                        .sorted()
                                        .distinct()
                                        .toArray());
                    }
                    found.forEach((flaw, rows) -> {
                        if (rows.length > 0) {
                            flawed.accept(
                                    flaw, new RigNote.Samples(name, column.text(rows[0]), new RowSet(files, rows)));
                        }
                    });
                    return column.without(found.getOrDefault(RigNote.Flaw.WILD, new int[0]));
                }),
                clock);
    }

    /** Gives the last row of each file that ends inside this column's number. */
    private static IntStream cut(List<Sheet> sequence, Column column) {
        return IntStream.range(0, sequence.size())
                .filter(i -> sequence.get(i).notes().stream()
                        .anyMatch(note -> note instanceof ReadingNote.MayBeCut cut
                                && cut.position() == column.heading().position()
                                && cut.line()
                                        == sequence.get(i).line(sequence.get(i).size() - 1)))
                .map(i -> sequence.stream().limit(i + 1L).mapToInt(Sheet::size).sum() - 1);
    }

    /** Gives the means of these runs. Each row belongs to the file of its first sample. */
    List<Sheet> averaged(int[][] runs, Set<String> labels) {
        Sheet means = sheet.averaged(runs, labels);
        return files.sheets().stream()
                .map(file -> means.select(Rows.where(
                                runs.length,
                                run -> files.sheets()
                                        .get(files.sheetOf(runs[run][0]))
                                        .equals(file)))
                        .from(file))
                .toList();
    }
}
