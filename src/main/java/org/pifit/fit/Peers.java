package org.pifit.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.pifit.base.InputException;
import org.pifit.base.Parallel;
import org.pifit.base.Progress;
import org.pifit.base.Rows;
import org.pifit.correlation.Catalogue;
import org.pifit.correlation.Correlation;
import org.pifit.correlation.Family;
import org.pifit.correlation.Model;
import org.pifit.correlation.Peer;
import org.pifit.prediction.Binding;
import org.pifit.prediction.TestMatrix;

/** Refits the catalogue's other correlations for the same problem, and keeps those that fit best. */
final class Peers {
    static final int MOST = 8;
    /** So many rows settle a peer's coefficients well enough. */
    private static final int ENOUGH_ROWS = 600;

    private static final int FEW_ROWS = 8;
    private static final double LEAST_COVERED = 0.9;

    /** A refitted correlation, with its mean absolute deviation. */
    record Refitted(Peer peer, double error) {}

    private Peers() {}

    /** A model that is solved numerically would make every later prediction a thousand times slower. */
    static boolean canBePeer(Correlation correlation) {
        return correlation.isPublished()
                && !correlation.needsSolver()
                && Family.of(correlation).ranked();
    }

    /** The peers, and the median MAE that their family has as published. */
    record Found(List<Peer> peers, double typical) {
        static final Found NONE = new Found(List.of(), Double.NaN);
    }

    static double typical(Stream<Candidate> family) {
        return new Median()
                .evaluate(family.mapToDouble(
                                candidate -> candidate.before().statistics().mae())
                        .toArray());
    }

    static Found of(TestMatrix tests, Candidate own, RefitOptions options, Progress progress) {
        Correlation form = own.model().correlation();
        List<String> itself = List.of(form.id(), form.form());
        List<Correlation> alike = Catalogue.ids().stream()
                .filter(id -> !itself.contains(id))
                .map(Catalogue::find)
                .filter(other -> other.predicts().equals(form.predicts()) && canBePeer(other))
                .toList();
        List<Correlation> family = alike.stream()
                .filter(other -> other.family().equals(form.family()))
                .toList();
        TestMatrix sample = tests.on(tests.data().select(sample(own, options.seed())));
        List<Candidate> candidates = new ArrayList<>();
        for (Correlation other : family.isEmpty() && !Family.of(form).formOnly() ? alike : family) {
            prepare(sample, new Model(other, Map.of()), options)
                    .filter(candidate -> candidate
                                    .before()
                                    .target()
                                    .name()
                                    .equals(own.before().target().name())
                            && candidate.rows().length
                                    >= LEAST_COVERED * sample.data().size())
                    .ifPresent(candidates::add);
        }
        return new Found(
                best(Parallel.map(
                                candidates,
                                candidate -> candidate
                                        .refit(row -> true, options.loss())
                                        .map(fits -> refitted(candidate, fits)),
                                "peers",
                                progress)
                        .stream()
                        .flatMap(Optional::stream)),
                typical(candidates.stream()));
    }

    /** Gives nothing for a model that these data do not allow to be refitted. */
    static Optional<Candidate> prepare(TestMatrix tests, Model model, RefitOptions options) {
        Binding binding = tests.bind(model);
        try {
            return binding.isMeasured() && binding.lacking().isEmpty()
                    ? Optional.of(Candidate.of(tests, model, options.forAnyModel()))
                    : Optional.empty();
        } catch (InputException unsuited) {
            return Optional.empty();
        }
    }

    static Refitted refitted(Candidate candidate, Candidate.Fits fits) {
        Solution solution = candidate.solution(fits, Refit.Way.SAFE);
        double[] shape = candidate.predict(solution);
        return new Refitted(
                Peer.of(
                        candidate.model().id(),
                        candidate.coefficients(solution),
                        candidate
                                .leveller()
                                .levels(shape, Refit.Way.SAFE, row -> true)
                                .fluids()),
                candidate
                        .statistics(Rows.pick(
                                candidate.leveller().apply(shape, Refit.Way.SAFE, row -> true), candidate.rows()))
                        .mae());
    }

    static List<Peer> best(Stream<Refitted> refitted) {
        return refitted.filter(one -> Double.isFinite(one.error))
                .sorted(Comparator.comparingDouble(Refitted::error))
                .limit(MOST)
                .map(Refitted::peer)
                .toList();
    }

    /** Thins the rows, but keeps all of a fluid that has few. */
    private static int[] sample(Candidate own, long seed) {
        int[] rows = own.rows();
        int[] fold = Folds.random(rows.length, (rows.length + ENOUGH_ROWS - 1) / ENOUGH_ROWS, seed)
                .fold();
        Strata strata = own.leveller().strata();
        int[] kept = new int[strata.count()];
        return IntStream.range(0, rows.length)
                .filter(i -> fold[i] == 0 || (kept.length > 1 && kept[strata.codes()[rows[i]]]++ < FEW_ROWS))
                .map(i -> rows[i])
                .toArray();
    }
}
