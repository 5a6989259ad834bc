package org.pifit.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifit.base.Parallel;
import org.pifit.base.Progress;
import org.pifit.base.Rows;
import org.pifit.correlation.Coefficient;
import org.pifit.data.Balance;
import org.pifit.data.Dataset;
import org.pifit.stats.Statistics;

/** Makes {@link Trial}s on all cores: first the refits to all rows, then those without a fold, and last those without a pair. */
final class Trials {
    /** A model with more than this many times the last member's error on the other folds cannot be chosen, and needs no pairs. */
    private static final double HOPELESS = 1.5;

    /** With fewer folds, a refit without two of them is too unlike one without one. */
    private static final int FEWEST_SCREENED = 5;

    /** A model's predictions at the points that all its refits visit. The last refit lets them go. */
    private record Common(Remembering memory, AtomicInteger users) {}

    private record Task(Trial trial, int first, int second, List<Refit.Way> ways, List<double[]> path) {}

    private final int[] fold;
    private final double[] weights;
    private final Loss loss;
    private final Progress progress;

    private Trials(int[] fold, double[] weights, Loss loss, Progress progress) {
        this.fold = fold;
        this.weights = weights;
        this.loss = loss;
        this.progress = progress;
    }

    /**
     * Refits those of the models that can be. Among several, the refits without folds start from the whole table's, and stop early.
     *
     * @param fold of each of the table's rows, or -1
     * @param nested tells for which models the pairs are wanted
     */
    static List<Trial> of(
            List<Candidate> candidates,
            int[] fold,
            int count,
            Predicate<Candidate> nested,
            Loss loss,
            Progress progress) {
        Trials maker = new Trials(fold, importance(candidates.get(0)), loss, progress);
        boolean several = candidates.size() > 1;
        List<Trial> whole = Parallel.map(
                        candidates,
                        candidate -> candidate
                                .refit(row -> true, loss)
                                .map(fits -> new Trial(candidate, fits, List.of(), List.of())),
                        "refits",
                        progress)
                .stream()
                .flatMap(Optional::stream)
                .toList();
        List<Trial> validated = maker.run(
                whole,
                "validation",
                trial -> IntStream.range(0, count)
                        .mapToObj(left -> new Task(
                                trial,
                                left,
                                left,
                                Trial.WAYS,
                                several ? trial.whole().path() : List.of())));
        List<Trial> rivals = validated.stream()
                .filter(trial -> count > 2 && nested.test(trial.candidate()))
                .toList();
        Map<Refit.Way, double[]> bars = new EnumMap<>(Refit.Way.class);
        Trial.WAYS.forEach(way -> bars.put(
                way,
                IntStream.range(0, count)
                        .mapToDouble(hidden -> bar(rivals, way, hidden))
                        .toArray()));
        return maker.run(
                validated,
                "choosing",
                trial -> IntStream.range(0, count > 2 && nested.test(trial.candidate()) ? count : 0)
                        .boxed()
                        .flatMap(a -> IntStream.range(0, a)
                                .mapToObj(b -> new Task(
                                        trial,
                                        a,
                                        b,
                                        Trial.WAYS.stream()
                                                .filter(way -> !several
                                                        || count < FEWEST_SCREENED
                                                        || IntStream.of(a, b)
                                                                .anyMatch(hidden -> trial.error(way, hidden)
                                                                        <= Objects.requireNonNull(bars.get(way))[
                                                                                hidden]))
                                                .toList(),
                                        several ? likelyPath(trial, a, b) : List.of()))));
    }

    /** In a choice, each fluid of each source counts equally, unless the user has said what should. */
    private static double[] importance(Candidate candidate) {
        Dataset data = candidate.before().data();
        return (data.balance().isNone()
                        ? new Balance(candidate.leveller().strata().codes())
                        : data.balance())
                .weights(data.size(), row -> true);
    }

    private static double bar(List<Trial> rivals, Refit.Way way, int hidden) {
        return Choice.of(rivals, way, hidden)
                .map(choice -> HOPELESS
                        * choice.members().get(choice.members().size() - 1).error(way, hidden))
                .orElse(Double.NaN);
    }

    /** To first order, leaving out two folds moves the coefficients by the sum of what each does. */
    private static List<double[]> likelyPath(Trial trial, int a, int b) {
        List<SafeRefit.Guide> paths = Stream.of(a, b)
                .map(left -> new SafeRefit.Guide(
                        trial.parts().get(left).fits().orElse(trial.whole()).path(), false))
                .toList();
        List<Coefficient> free = trial.candidate().problem().free();
        int factor = trial.candidate().identifiability().factor();
        return IntStream.range(0, trial.whole().path().size())
                .mapToObj(descent -> IntStream.range(0, free.size())
                        .mapToDouble(j -> {
                            double whole = trial.whole().path().get(descent)[j];
                            double first = paths.get(0).at(descent)[j];
                            double second = paths.get(1).at(descent)[j];
                            double likely = j == factor ? first * (second / whole) : first + (second - whole);
                            return Math.max(
                                    free.get(j).min(), Math.min(free.get(j).max(), likely));
                        })
                        .toArray())
                .toList();
    }

    /** Adds these refits to each trial. */
    private List<Trial> run(List<Trial> trials, String stage, Function<Trial, Stream<Task>> wanted) {
        List<List<Task>> tasks =
                trials.stream().map(trial -> wanted.apply(trial).toList()).toList();
        List<Supplier<Trial.Part>> jobs = new ArrayList<>();
        for (int i = 0; i < trials.size(); i++) {
            Problem problem = trials.get(i).candidate().problem();
            List<double[]> points = Stream.concat(Stream.of(problem.start()), trials.get(i).whole().path().stream())
                    .map(problem::coefficients)
                    .toList();
            Common common = new Common(
                    new Remembering(problem, asked -> points.stream().anyMatch(point -> Arrays.equals(point, asked))),
                    new AtomicInteger(tasks.get(i).size()));
            tasks.get(i).forEach(task -> jobs.add(() -> part(task, common)));
        }
        Iterator<Trial.Part> done =
                Parallel.map(jobs, Supplier::get, stage, progress).iterator();
        List<Trial> extended = new ArrayList<>();
        for (int i = 0; i < trials.size(); i++) {
            Trial trial = trials.get(i);
            List<Trial.Part> parts = new ArrayList<>(trial.parts());
            List<Trial.Part> pairs = new ArrayList<>(trial.pairs());
            tasks.get(i).forEach(task -> (task.first == task.second ? parts : pairs).add(done.next()));
            extended.add(new Trial(trial.candidate(), trial.whole(), parts, pairs));
        }
        return extended;
    }

    private Trial.Part part(Task task, Common common) {
        Candidate candidate = task.trial.candidate().with(common.memory);
        try (Remembering own = new Remembering(candidate.problem(), any -> true)) {
            return part(task, candidate.with(own));
        } finally {
            if (common.users.decrementAndGet() == 0) {
                common.memory.close();
            }
        }
    }

    private Trial.Part part(Task task, Candidate candidate) {
        IntPredicate training = row -> fold[row] != task.first && fold[row] != task.second;
        Optional<Candidate.Fits> fits = task.ways.stream().allMatch(Refit.Way.UNCHANGED::equals)
                ? Optional.empty()
                : candidate.refit(training, loss, new SafeRefit.Guide(task.path, !task.ways.contains(Refit.Way.SAFE)));
        Map<Refit.Way, double[]> errors = new EnumMap<>(Refit.Way.class);
        Map<Refit.Way, double[]> unseen = new EnumMap<>(Refit.Way.class);
        int[] left = Rows.where(candidate.rows(), training.negate());
        double[] measured = candidate.before().measured();
        for (Refit.Way way : task.ways) {
            candidate
                    .shape(fits.orElse(Candidate.Fits.NONE), way)
                    .map(shape -> candidate.leveller().apply(shape, way, training))
                    .ifPresent(predicted -> {
                        double[] sums = new double[4];
                        for (int row : left) {
                            double deviation = Math.abs(Statistics.deviation(predicted[row], measured[row]));
                            int side = fold[row] == task.first ? 0 : 1;
                            sums[side] += Double.isNaN(deviation) ? 0 : weights[row] * deviation;
                            sums[side + 2] += Double.isNaN(deviation) ? 0 : weights[row];
                        }
                        errors.put(way, sums);
                        unseen.put(way, task.first == task.second ? Rows.pick(predicted, left) : new double[0]);
                    });
        }
        return new Trial.Part(task.first, task.second, fits.filter(any -> task.first == task.second), errors, unseen);
    }
}
