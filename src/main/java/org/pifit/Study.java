package org.pifit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pifit.base.Fault;

/** The answers of a study's steps. */
public final class Study {
    private final Map<String, Answer> steps;
    private final Result result;

    Study(Map<String, Answer> steps, Result result) {
        this.steps = steps;
        this.result = result;
    }

    /** Names the steps, in their order. */
    public List<String> steps() {
        return List.copyOf(steps.keySet());
    }

    /** Gives a step's answer: a {@link Fit} for the refit of one model, a {@link Ranking} for a comparison, and so on. */
    public Answer step(String name) {
        return Optional.ofNullable(steps.get(name)).orElseThrow(() -> Fault.NOT_IN_RESULT.of(name, steps()));
    }

    /** Gives the whole report. Saving it writes a folder for each step. */
    public Result result() {
        return result;
    }

    @Override
    public String toString() {
        return result.toString();
    }
}
