package org.pifit.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.pifit.correlation.Levels;
import org.pifit.correlation.Residual;

/** The ways of refitting from none to the freest, each fitted and validated alike. It informs, and chooses nothing. */
record Ladder(List<Refit.Rung> rungs, boolean freeFitStopped) {
    /** A fit that the data determine needs a tenth of this. */
    private static final int PLAIN_EVALUATIONS = 100;

    static Ladder of(SafeRefit safe, Loss loss, Optional<Folds> folds) {
        Candidate candidate = safe.candidate();
        AtomicBoolean stopped = new AtomicBoolean();
        List<Refit.Rung> rungs = new ArrayList<>();
        learners(safe, loss, stopped)
                .forEach((way, learner) -> rungs.add(new Refit.Rung(
                        way,
                        way == Refit.Way.CONSTANT_ONLY
                                ? candidate
                                        .problem()
                                        .free()
                                        .get(constant(candidate))
                                        .name()
                                : "",
                        learner.fit(candidate.all()).map(candidate::statistics),
                        folds.flatMap(dealt -> Validation.crossValidate(learner, dealt))
                                .map(Validation::pooled))));
        return new Ladder(List.copyOf(rungs), stopped.get());
    }

    /**
     * Gives each way's learner.
     *
     * @param stopped is set if a free fit reaches no minimum
     */
    static Map<Refit.Way, Learner> learners(SafeRefit safe, Loss loss, AtomicBoolean stopped) {
        Candidate candidate = safe.candidate();
        int factor = candidate.identifiability().factor();
        int[] constant = {constant(candidate)};
        Map<Refit.Way, Learner> learners = new EnumMap<>(Refit.Way.class);
        learners.put(Refit.Way.UNCHANGED, Learner.fixed(candidate.before().predicted()));
        learners.put(
                Refit.Way.CONSTANT_ONLY,
                candidate.learner(training -> Minimiser.solve(training, training.start(), constant, factor)
                        .flatMap(solution -> loss.refine(solution, constant, factor))));
        learners.put(Refit.Way.SAFE, safe.learner(false));
        learners.put(Refit.Way.FREE, candidate.learner(training -> {
            if (training.used() <= training.free().size()) {
                return Optional.empty();
            }
            boolean added = candidate.before().model().index(Levels.FACTOR) < 0;
            LevenbergMarquardt descent = freeDescent(training, added ? Levels.FACTOR : "");
            if (descent.run()) {
                return loss.refine(descent.solution(), descent.solution().moving(), factor);
            }
            stopped.set(true);
            return Optional.of(descent.solution());
        }));
        if (candidate.problem().residual() == Residual.LOG) {
            learners.put(Refit.Way.LEARNED, safe.learner(true));
        }
        return learners;
    }

    /** Prepares plain least squares on all coefficients but one. On collinear data its constant can overflow first. */
    static LevenbergMarquardt freeDescent(Problem problem, String held) {
        Identifiability found = Identifiability.of(problem, held);
        return new LevenbergMarquardt(problem, problem.start(), found.movable(), found.factor(), 100)
                .limitedTo(PLAIN_EVALUATIONS);
    }

    /** Gives the coefficient that sets the level: the overall factor, or else the first that is no exponent. */
    private static int constant(Candidate candidate) {
        Identifiability known = candidate.identifiability();
        if (known.factor() >= 0) {
            return known.factor();
        }
        return Arrays.stream(known.movable())
                .filter(j -> Prior.bases(candidate.model(), candidate.problem().places()[j]).length == 0)
                .findFirst()
                .orElse(known.movable()[0]);
    }
}
