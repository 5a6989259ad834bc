package org.pifit.rig;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Rows;
import org.pifit.base.Setting;
import org.pifit.data.Column;
import org.pifit.data.Dataset;
import org.pifit.data.Labels;
import org.pifit.data.RowSet;
import org.pifit.read.Clock;
import org.pifit.units.Dimension;
import org.pifit.units.Vocabulary;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

/** Picks the samples of each averaged row from one log. */
final class Runs {
    private final Recording recording;
    private final Dataset file;
    private final Log.Request request;
    private final Optional<Clock> clock;
    private final List<Steadiness.Watched> watched = new ArrayList<>();
    private final List<RigNote> notes;

    /**
     * Prepares to pick.
     *
     * @param derived gives the file with a column that it lacks, if that follows from the others
     */
    Runs(Recording recording, Log.Request request, BiFunction<Dataset, String, Dataset> derived, List<RigNote> notes) {
        this.recording = recording;
        this.file = new Dataset(List.of(recording.sheet()));
        this.clock = recording.clock();
        this.request = request;
        this.notes = notes;

        request.time().ifPresent(name -> require(name, Setting.TIME));
        request.run().ifPresent(name -> require(name, Setting.AVERAGE));
        if (clock.isEmpty() && !request.steady().isEmpty()) {
            throw Fault.NO_TIME.in(file.source());
        }

        for (Tolerance limit : request.steady()) {
            try {
                Dataset with = limit.columns(file).isEmpty() ? derived.apply(file, limit.column()) : file;
                if (limit.columns(with).isEmpty()) {
                    throw file.lacks(limit.column());
                }
                limit.columns(with)
                        .forEach(name -> watch(limit, with.column(name).orElseThrow()));
            } catch (InputException e) {
                throw e.at(Setting.STEADY.given(limit.typed()));
            }
        }
    }

    private void require(String column, Setting setting) {
        if (!file.has(column) && !(column.equals(Dataset.SOURCE) && setting == Setting.AVERAGE)) {
            throw file.lacks(column).at(setting.given(column));
        }
    }

    private void watch(Tolerance limit, Column column) {
        if (!column.isNumeric()) {
            throw Fault.DEAD_CHANNEL.of(column.heading().name());
        }
        column.markUsed();
        if (limit.fixed().isEmpty()
                && column.knownUnit()
                        .filter(unit -> unit.offset() != 0 && unit.dimension().matches(Dimension.TEMPERATURE))
                        .isPresent()) {
            notes.add(new RigNote.ShareOfDegrees(column.heading().name(), column.unitText()));
        }
        watched.add(new Steadiness.Watched(limit, column, limit.in(column)));
    }

    Recording recording() {
        return recording;
    }

    List<Column> watched() {
        return watched.stream().map(Steadiness.Watched::column).toList();
    }

    int[][] pick() {
        List<int[]> groups = groups();
        clock.ifPresent(time -> {
            int[] after = groups.stream()
                    .flatMapToInt(rows -> IntStream.range(1, rows.length)
                            .filter(i -> rows[i] == rows[i - 1] + 1 && time.breaksBefore(rows[i]))
                            .map(i -> rows[i]))
                    .sorted()
                    .toArray();
            if (after.length > 0) {
                notes.add(new RigNote.Gaps(
                        new RowSet(recording.files(), after),
                        Arrays.stream(after)
                                .mapToDouble(row -> time.seconds()[row] - time.seconds()[row - 1])
                                .toArray()));
            }
        });
        request.run().filter(any -> watched.isEmpty()).ifPresent(column -> {
            Labels labels = file.labels(column);
            List<String> split = groups.stream()
                    .filter(rows -> rows[rows.length - 1] - rows[0] >= rows.length)
                    .map(rows -> labels.get(rows[0]))
                    .toList();
            if (!split.isEmpty()) {
                notes.add(new RigNote.SplitRuns(column, split));
            }
        });
        return (watched.isEmpty() ? groups : steady(groups))
                .stream().sorted(Comparator.comparingInt(rows -> rows[0])).toArray(int[][]::new);
    }

    /** Samples of two fluids are never averaged together, and those without a run belong to none. */
    private List<int[]> groups() {
        Optional<Labels> runs = request.run()
                .map(name -> name.equals(Dataset.SOURCE) ? recording.files().labels(name) : file.labels(name));
        Labels fluids = file.has(Vocabulary.FLUID)
                ? file.labels(Vocabulary.FLUID)
                : new Labels(new int[file.size()], List.of(""));
        int[] named = Rows.where(
                file.size(), row -> runs.isEmpty() || !runs.get().get(row).isEmpty());
        if (named.length == 0) {
            throw Fault.NO_RUNS.in(file.source(), request.run().orElse(""));
        }
        if (runs.isEmpty() && fluids.names().size() == 1) {
            return List.of(named);
        }
        return Table.create(
                        IntColumn.create("row", named),
                        IntColumn.create(
                                "run",
                                Arrays.stream(named)
                                        .map(row -> runs.map(labels -> labels.codes()[row])
                                                .orElse(0))
                                        .toArray()),
                        IntColumn.create(
                                "fluid",
                                Arrays.stream(named)
                                        .map(row -> fluids.codes()[row])
                                        .toArray()))
                .splitOn("run", "fluid")
                .getSlices()
                .stream()
                .map(slice -> slice.asTable().intColumn("row").asIntArray())
                .toList();
    }

    private List<int[]> steady(List<int[]> groups) {
        Clock time = clock.orElseThrow();
        Steadiness steadiness = new Steadiness(watched, request.window(), time, file.source());
        List<int[]> found = new ArrayList<>();
        List<String> unsteady = new ArrayList<>();
        for (int[] rows : groups) {
            int[] edges = Rows.where(
                    rows.length + 1,
                    i -> i == 0 || i == rows.length || rows[i] != rows[i - 1] + 1 || time.breaksBefore(rows[i]));
            List<int[]> own = IntStream.range(1, edges.length)
                    .boxed()
                    .flatMap(i -> steadiness.within(Arrays.copyOfRange(rows, edges[i - 1], edges[i])).stream())
                    .toList();
            if (request.run().isEmpty()) {
                found.addAll(own);
            } else {
                own.stream()
                        .max(Comparator.comparingInt(stretch -> stretch.length))
                        .ifPresentOrElse(
                                found::add,
                                () -> unsteady.add(
                                        file.labels(request.run().get()).get(rows[0])));
            }
        }
        if (found.isEmpty()) {
            throw Fault.NOT_STEADY.in(recording.files().source(), request.window(), steadiness.whyNone());
        }
        if (!unsteady.isEmpty()) {
            notes.add(new RigNote.UnsteadyRuns(request.run().orElseThrow(), unsteady));
        }
        return found;
    }
}
