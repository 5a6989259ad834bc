package org.pifit.fit;

import java.util.List;
import java.util.Optional;
import org.pifit.base.Fault;
import org.pifit.correlation.Catalogue;
import org.pifit.correlation.Correlation;
import org.pifit.correlation.Model;
import org.pifit.correlation.Origin;
import org.pifit.correlation.Residual;
import org.pifit.fluid.Fluids;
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
 * @param learn whether to add what the form misses; absent to do so for a consensus alone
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
        boolean inputErrors,
        Optional<Boolean> learn) {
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
            false,
            Optional.empty());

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
                inputErrors,
                learn);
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
                inputErrors,
                learn);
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
                inputErrors,
                learn);
    }

    public RefitOptions withLearning() {
        return new RefitOptions(
                free,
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
                inputErrors,
                Optional.of(true));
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
                wanted,
                false,
                learn);
    }

    boolean isSafeFor(Model model) {
        Correlation form = model.correlation();
        return ((safe || learn.orElse(false)) && !form.isMap()) || (form.isTrusted() && free.isEmpty());
    }

    /** Tells whether a model's values are only a start: its fit would be a plain one, were it not to learn. */
    public boolean hasOwnValues(Model model) {
        Correlation form = model.correlation();
        boolean knowledge = Catalogue.has(form.form()) || form.form().equals(Origin.Consensus.ID);
        return learn.orElse(false) && !safe && !(knowledge && free.isEmpty());
    }

    /** Tells whether to learn, and refuses to on residuals that a factor does not shift. */
    boolean learns(Residual chosen, boolean usually) {
        if (chosen != Residual.LOG && learn.orElse(false)) {
            throw Fault.NOTHING_TO_LEARN_ON.of(false);
        }
        return chosen == Residual.LOG && learn.orElse(usually);
    }

    void requireFluidsIn(TestMatrix tests) {
        if (wanted.isPresent() && !tests.data().has(Vocabulary.FLUID)) {
            throw Fault.FOR_WITHOUT_FLUIDS.in(tests.data().source(), wanted.get());
        }
        // A name that the table lacks must be a known fluid's, or a slip in it would pass for a new fluid.
        wanted.filter(fluid -> tests.groups(Vocabulary.FLUID).names().stream()
                        .map(Fluids::key)
                        .noneMatch(Fluids.key(fluid)::equals))
                .ifPresent(tests.fluids()::get);
    }
}
