package org.pifit.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pifit.base.ConvergenceException;
import org.pifit.base.Fault;
import org.pifit.base.Numbers;
import org.pifit.base.Place;
import org.pifit.base.Words;

/** Explains a fit that reached no minimum. */
final class NoMinimum {
    private NoMinimum() {}

    /** Says where a descent stops, and for a plain fit which coefficients are collinear. */
    static ConvergenceException of(Candidate candidate, boolean plain) {
        Problem problem = candidate.problem();
        Identifiability known = candidate.identifiability();
        LevenbergMarquardt descent =
                new LevenbergMarquardt(problem, problem.start(), known.movable(), known.factor(), 100);
        descent.run();
        String last = Words.and(Arrays.stream(known.movable())
                .mapToObj(j -> problem.free().get(j).name() + " = " + Numbers.brief(descent.point()[j]))
                .toList());
        List<String> collinear = plain ? collinear(problem, known) : List.of();
        return new ConvergenceException(
                (collinear.size() > 1 ? Fault.NO_MINIMUM_COLLINEAR.with(collinear, last) : Fault.NO_MINIMUM.with(last))
                        .at(new Place.Fit(
                                candidate.id(), candidate.before().data().source())));
    }

    /** Names the coefficients with a huge variance inflation at the start, where the overall factor is free too. */
    private static List<String> collinear(Problem problem, Identifiability known) {
        IncrementalQr start = problem.reduce(problem.start());
        int[] movable = known.movable();
        double[][] together = start.select(movable).inverse();
        List<String> names = new ArrayList<>();
        for (int i = 0; i < movable.length; i++) {
            int[] alone = known.factor() < 0 ? new int[] {movable[i]} : new int[] {movable[i], known.factor()};
            if (movable[i] != known.factor()
                    && together[i][i] > Policy.INFLATION * start.select(alone).inverse()[0][0]) {
                names.add(problem.free().get(movable[i]).name());
            }
        }
        return names;
    }
}
