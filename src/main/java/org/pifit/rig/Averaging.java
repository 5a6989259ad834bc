package org.pifit.rig;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifit.base.Parallel;
import org.pifit.base.Progress;
import org.pifit.base.Rows;
import org.pifit.data.Column;
import org.pifit.data.Dataset;
import org.pifit.data.RowSet;
import org.pifit.data.Sheet;
import org.pifit.read.Clock;
import org.pifit.stats.Cause;
import org.pifit.stats.Effects;
import org.pifit.units.Dimension;
import org.pifit.units.Unit;

/** Turns a log into one row for each run or steady stretch, with the uncertainty of each mean. */
public final class Averaging {
    private static final int MOST_SHOWN = 4;
    /** A channel counts as frozen only over so many samples. */
    private static final int FROZEN_SAMPLES = 20;

    private final Dataset averaged;
    private final List<RigNote> notes;
    private final Map<String, Map<Cause, double[]>> scatter = new LinkedHashMap<>();

    private Averaging(Dataset averaged, List<RigNote> notes) {
        this.averaged = averaged;
        this.notes = notes;
    }

    /**
     * Averages each file by itself, but for those that go on from each other.
     *
     * @param derived gives a file with a column that it lacks, if that follows from the others
     */
    public static Log of(Dataset log, Log.Request request, BiFunction<Dataset, String, Dataset> derived) {
        List<RigNote> notes = new ArrayList<>();
        Map<RigNote.Flaw, List<RigNote.Samples>> flawed = new EnumMap<>(RigNote.Flaw.class);
        List<Runs> pickers = new ArrayList<>();
        for (List<Sheet> sequence : Recording.sequences(log, request)) {
            if (sequence.size() > 1) {
                notes.add(
                        new RigNote.Joined(sequence.stream().map(Sheet::source).toList()));
            }
            pickers.add(new Runs(
                    Recording.of(
                            sequence,
                            request,
                            (flaw, samples) -> flawed.computeIfAbsent(flaw, any -> new ArrayList<>())
                                    .add(samples)),
                    request,
                    derived,
                    notes));
        }
        flawed.forEach((flaw, channels) -> notes.add(new RigNote.Flawed(flaw, channels)));
        List<int[][]> runs = pickers.stream().map(Runs::pick).toList();
        Set<String> labels = new HashSet<>();
        log.sheets().forEach(sheet -> labels.addAll(Clock.find(sheet, request.time())));
        labels.forEach(name -> log.column(name).ifPresent(Column::markUsed));
        // A run may be named by a quantity, such as its mass flux, which must stay a number.
        request.run()
                .flatMap(log::column)
                .filter(column ->
                        column.unitText().isEmpty() && !column.heading().isKnown())
                .ifPresent(column -> labels.add(column.heading().name()));
        Averaging averaging = new Averaging(
                new Dataset(IntStream.range(0, runs.size())
                        .boxed()
                        .flatMap(i -> pickers.get(i).recording().averaged(runs.get(i), labels).stream())
                        .toList()),
                notes);
        List<Log.File> files = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < runs.size(); i++) {
            files.add(averaging.examine(pickers.get(i), runs.get(i), first, labels, request));
            first += runs.get(i).length;
        }
        Dataset data = averaging.averaged;
        for (Map.Entry<String, Map<Cause, double[]>> channel : averaging.scatter.entrySet()) {
            data = data.withEffects(channel.getKey(), new Effects(channel.getValue(), new BitSet()));
        }
        notes.add(
                0,
                new RigNote.Averaged(
                        log.size(),
                        runs.stream()
                                .flatMap(Stream::of)
                                .mapToInt(run -> run.length)
                                .sum(),
                        data.size(),
                        !request.steady().isEmpty()));
        return new Log(data, files, notes);
    }

    private Log.File examine(Runs picker, int[][] runs, int first, Set<String> labels, Log.Request request) {
        Recording recording = picker.recording();
        Sheet sheet = recording.sheet();
        List<Column> channels = sheet.columns().stream()
                .filter(column -> column.heading().position() > 0
                        && (column.isNumeric() || !column.unitText().isEmpty())
                        && !labels.contains(column.heading().name())
                        && !request.run().flatMap(sheet::first).equals(Optional.of(column))
                        && sheet.first(column.heading().name()).equals(Optional.of(column)))
                .toList();
        List<double[]> numbers = channels.stream().map(Column::numbers).toList();
        List<List<RunMean>> means = Parallel.map(
                List.of(runs),
                run -> numbers.stream().map(channel -> RunMean.of(channel, run)).toList(),
                "averaging",
                Progress.SILENT);
        for (int run = 0; run < runs.length; run++) {
            double[][] parts = SharedScatter.parts(numbers, means.get(run), runs[run]);
            for (int c = 0; c < parts.length; c++) {
                double factor = channels.get(c).knownUnit().map(Unit::factor).orElse(1.0);
                Map<Cause, double[]> own =
                        scatter.computeIfAbsent(channels.get(c).heading().name(), any -> new LinkedHashMap<>());
                for (int part = 0; part < Math.max(1, parts[c].length); part++) {
                    own.computeIfAbsent(new Cause(Cause.Kind.SCATTER, "", part), any -> new double[averaged.size()])[
                                    first + run] =
                            parts[c].length == 0 ? 0 : factor * parts[c][part];
                }
            }
        }
        Function<IntPredicate, RowSet> rows = test -> new RowSet(
                averaged,
                Arrays.stream(Rows.where(runs.length, test))
                        .map(run -> first + run)
                        .toArray());
        add(rows.apply(run -> runs[run].length == 1), RigNote.LoneSamples::new);
        Map<String, BitSet> drifting = new LinkedHashMap<>();
        for (int c = 0; c < channels.size(); c++) {
            int place = c;
            if (!isCounter(channels.get(c))) {
                add(
                        new RowSet(
                                recording.files(),
                                means.stream()
                                        .flatMapToInt(run ->
                                                Arrays.stream(run.get(place).spikes()))
                                        .sorted()
                                        .toArray()),
                        samples ->
                                new RigNote.Spikes(channels.get(place).heading().name(), samples));
                check(channels.get(c), means.stream().map(run -> run.get(place)).toList(), runs, rows, drifting);
            }
        }
        List<Column> shown = Stream.of(
                        picker.watched().stream(),
                        channels.stream()
                                .filter(column ->
                                        drifting.containsKey(column.heading().name())),
                        channels.stream()
                                .filter(column -> picker.watched().isEmpty()
                                        && !isCounter(column)
                                        && column.range().getMax()
                                                > column.range().getMin()))
                .flatMap(part -> part)
                .distinct()
                .limit(Math.max(
                        MOST_SHOWN, Math.min(2 * MOST_SHOWN, picker.watched().size())))
                .toList();
        return new Log.File(recording.files(), sheet, recording.clock(), runs, shown, drifting);
    }

    private static boolean isCounter(Column column) {
        double[] numbers = column.numbers();
        return column.unitText().isEmpty()
                && numbers.length > 2
                && numbers[1] == numbers[0] + 1
                && numbers[2] == numbers[0] + 2;
    }

    private void check(
            Column channel,
            List<RunMean> means,
            int[][] runs,
            Function<IntPredicate, RowSet> rows,
            Map<String, BitSet> drifting) {
        String name = channel.heading().name();
        add(rows.apply(run -> means.get(run).count() == 0), dead -> new RigNote.Dead(name, dead));

        double[] span = Rows.span(channel.numbers());
        // A size is written into a log, not measured.
        boolean size = channel.knownUnit()
                .map(Unit::dimension)
                .filter(of -> of.length() != 0 && of.matches(new Dimension(0, of.length(), 0, 0, 0)))
                .isPresent();
        if (span[0] == span[1] && channel.numbers().length >= FROZEN_SAMPLES && !size) {
            add(rows.apply(run -> true), all -> new RigNote.Frozen(name, all, true));
        } else if (means.stream().anyMatch(mean -> mean.changes() > 0.5)) {
            add(
                    rows.apply(run -> means.get(run).count() >= FROZEN_SAMPLES
                            && means.get(run).changes() == 0),
                    stuck -> new RigNote.Frozen(name, stuck, false));
        }
        int[] drifts = Rows.where(runs.length, run -> means.get(run).drift() != 0);
        Arrays.stream(drifts)
                .forEach(run ->
                        drifting.computeIfAbsent(name, any -> new BitSet()).set(run));
        add(
                rows.apply(run -> means.get(run).drift() != 0),
                moving -> new RigNote.Drift(
                        name,
                        moving,
                        means.stream()
                                .mapToDouble(mean -> Math.abs(mean.drift()))
                                .max()
                                .orElse(0),
                        channel.unitText()));
    }

    private void add(RowSet rows, Function<RowSet, RigNote> note) {
        if (rows.size() > 0) {
            notes.add(note.apply(rows));
        }
    }
}
