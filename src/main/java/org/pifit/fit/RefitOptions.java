package org.pifit.fit;

import java.util.List;
import java.util.Optional;
import org.pifit.base.Fault;
import org.pifit.correlation.Model;
import org.pifit.correlation.Residual;
import org.pifit.prediction.TestMatrix;
import org.pifit.units.Vocabulary;

/**
 * How to refit.
 *
 * @param free the coefficients of a plain fit, where "all" stands for the model's own; none to leave the method open
 * @param safe whether to make the safe refit even of a user's own file, or of the coefficients in {@code free}
 * @param residual absent for the usual one: logarithmic in a safe refit of positive values, and else relative
 * @param uncertainty the column of standard uncertainties of the measurement
 * @param wanted the fluid that the refit is for
 * @param bootstrap the number of resamples, or 0
 * @param bootstrapBy the column whose groups the bootstrap draws whole
 */
public record RefitOptions(
        List<String> free,
        boolean safe,
        Optional<Residual> residual,
        Optional<String> uncertainty,
        Loss loss,
        int starts,
        Optional<ValidationScheme> validation,
        int bootstrap,
        Optional<String> bootstrapBy,
        long seed,
        List<Bound> bounds,
        List<Start> start,
        Optional<String> wanted,
        boolean inputErrors) {
    public static final RefitOptions DEFAULT = new RefitOptions(
            List.of(),
            false,
            Optional.empty(),
            Optional.empty(),
            Loss.SQUARED,
            1,
            Optional.empty(),
            0,
            Optional.empty(),
            1,
            List.of(),
            List.of(),
            Optional.empty(),
            false);

    /** Limits for a coefficient; an open end is infinite. */
    public record Bound(String coefficient, double min, double max) {}

    public record Start(String coefficient, double value) {}

    public RefitOptions withFree(String... names) {
        return new RefitOptions(
                List.of(names),
                safe,
                residual,
                uncertainty,
                loss,
                starts,
                validation,
                bootstrap,
                bootstrapBy,
                seed,
                bounds,
                start,
                wanted,
                inputErrors);
    }

    public RefitOptions withResidual(Residual kind) {
        return new RefitOptions(
                free,
                safe,
                Optional.of(kind),
                uncertainty,
                loss,
                starts,
                validation,
                bootstrap,
                bootstrapBy,
                seed,
                bounds,
                start,
                wanted,
                inputErrors);
    }

    public RefitOptions withValidation(ValidationScheme scheme) {
        return new RefitOptions(
                free,
                safe,
                residual,
                uncertainty,
                loss,
                starts,
                Optional.of(scheme),
                bootstrap,
                bootstrapBy,
                seed,
                bounds,
                start,
                wanted,
                inputErrors);
    }

    /** Asks for the safe refit, and drops what belongs to one model's coefficients. */
    public RefitOptions forAnyModel() {
        return new RefitOptions(
                List.of(),
                true,
                residual,
                uncertainty,
                loss,
                1,
                validation,
                0,
                Optional.empty(),
                seed,
                List.of(),
                List.of(),
                Optional.empty(),
                false);
    }

    boolean isSafeFor(Model model) {
        return (safe && !model.correlation().isMap()) || (model.correlation().isTrusted() && free.isEmpty());
    }

    void requireFluidsIn(TestMatrix tests) {
        if (wanted.isPresent() && !tests.data().has(Vocabulary.FLUID)) {
            throw Fault.FOR_WITHOUT_FLUIDS.in(tests.data().source(), wanted.get());
        }
    }
}
