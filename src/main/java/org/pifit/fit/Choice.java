package org.pifit.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pifit.correlation.Combination;

/** How far to refit, and which models to join. One model is a consensus of one. */
record Choice(Refit.Way way, List<Trial> members) {
    private static final int MEMBERS = 6;

    /** A model with more than this many times the best one's error would only pull the mean away. */
    private static final double WORST_MEMBER = 3;

    /** A model that covers a smaller share of the rows is judged on the easy ones. */
    private static final double MEMBER_COVERS = 0.98;

    /** Chooses the members for one way, without looking at one fold; -1 hides none. */
    static Optional<Choice> of(List<Trial> trials, Refit.Way way, int hidden) {
        List<Trial> usable = trials.stream()
                .filter(trial -> Double.isFinite(trial.error(way, hidden)))
                .toList();
        int most = usable.stream()
                .mapToInt(trial -> trial.candidate().rows().length)
                .max()
                .orElse(0);
        List<Trial> best = usable.stream()
                .filter(trial -> trial.candidate().rows().length >= MEMBER_COVERS * most)
                .sorted(Comparator.comparingDouble(trial -> trial.error(way, hidden)))
                .limit(MEMBERS)
                .toList();
        return best.stream()
                .findFirst()
                .map(first -> new Choice(
                        way,
                        best.stream()
                                .filter(trial -> trial.error(way, hidden) <= WORST_MEMBER * first.error(way, hidden))
                                .toList()));
    }

    double error(int hidden) {
        return members.stream()
                .mapToDouble(trial -> trial.error(way, hidden))
                .average()
                .orElseThrow();
    }

    Leveller leveller() {
        return members.get(0).candidate().leveller();
    }

    /** Gives the members' trimmed mean on each of the table's rows, without the levels. */
    Optional<double[]> shape(Function<Trial, Optional<Candidate.Fits>> fits) {
        List<double[]> shapes = members.stream()
                .flatMap(member -> member
                        .candidate()
                        .shape(
                                way == Refit.Way.UNCHANGED
                                        ? member.whole()
                                        : fits.apply(member).orElse(Candidate.Fits.NONE),
                                way)
                        .stream())
                .toList();
        return Optional.of(shapes)
                .filter(any -> shapes.size() == members.size())
                .map(any -> shapes.size() == 1
                        ? shapes.get(0)
                        : IntStream.range(0, shapes.get(0).length)
                                .mapToDouble(row -> Combination.trimmedMean(shapes.stream()
                                        .mapToDouble(shape -> shape[row])
                                        .toArray()))
                                .toArray());
    }

    /** Refits the members to the rows that pass a test, and predicts all. */
    Optional<double[]> predict(IntPredicate training, Loss loss) {
        return shape(member -> member.candidate().refit(training, loss))
                .map(shape -> leveller().apply(shape, way, training));
    }
}
