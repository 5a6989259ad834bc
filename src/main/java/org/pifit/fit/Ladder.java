package org.pifit.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.pifit.base.Progress;
import org.pifit.base.Rows;
import org.pifit.correlation.Coefficient;
import org.pifit.stats.Statistics;

/** The ways of refitting from none to the freest, each fitted and validated alike. */
record Ladder(List<Refit.Rung> rungs, boolean freeFitStopped) {
    static Ladder of(Trial trial, Loss loss, Optional<Folds> folds) {
        Candidate candidate = trial.candidate();
        Problem problem = candidate.problem();
        Function<double[], Statistics> ofTable =
                predicted -> candidate.statistics(Rows.pick(predicted, candidate.rows()));
        List<String> all = problem.free().stream().map(Coefficient::name).toList();
        Optional<int[]> fold = folds.map(dealt -> Selection.spread(
                dealt, candidate.rows(), candidate.before().data().size()));
        List<Refit.Rung> rungs = new ArrayList<>();
        for (Refit.Way way : Trial.WAYS) {
            rungs.add(new Refit.Rung(
                    way,
                    way == Refit.Way.UNCHANGED
                            ? List.of()
                            : way == Refit.Way.SAFE
                                    ? all
                                    : List.of(all.get(
                                            candidate.safe().orElseThrow().constant())),
                    candidate
                            .shape(trial.whole(), way)
                            .map(shape -> ofTable.apply(candidate.leveller().apply(shape, way, row -> true))),
                    fold.flatMap(dealt -> trial.unseen(way, dealt)).map(ofTable)));
        }
        AtomicBoolean stopped = new AtomicBoolean();
        CrossValidation.Method free = training -> {
            if (training.used() <= all.size()) {
                return Optional.empty();
            }
            SafeRefit.Plain plain = SafeRefit.plain(training);
            stopped.compareAndSet(false, !plain.converged());
            return plain.converged()
                    ? loss.refine(
                            plain.solution(),
                            plain.solution().moving(),
                            candidate.identifiability().factor())
                    : Optional.of(plain.solution());
        };
        rungs.add(new Refit.Rung(
                Refit.Way.FREE,
                all,
                free.fit(problem).map(found -> candidate.statistics(problem.predict(found.point()))),
                folds.flatMap(dealt -> CrossValidation.predict(problem, dealt, free, Progress.SILENT))
                        .map(candidate::statistics)));
        return new Ladder(List.copyOf(rungs), stopped.get());
    }
}
