package org.pifit;

import java.util.Locale;
import org.pifit.base.Numbers;
import org.pifit.job.FitOptionSet;
import org.pifit.job.Option;
import org.pifit.job.Settings;

/**
 * How to refit, as typed values. It is immutable, and each method gives a copy. Whatever is not set here is as it was
 * set by {@link Pifit#option}, or else as on the command line.
 *
 * <pre>{@code
 * FitOptions.defaults().withFree("C", "n").withBounds("n", 0, 1).withValidationBy("fluid")
 * }</pre>
 */
public final class FitOptions {
    /** What a fit makes small. */
    public enum Residual {
        RELATIVE,
        LOG,
        ABSOLUTE
    }

    /** How much a large residual counts. */
    public enum Loss {
        SQUARED,
        HUBER,
        CAUCHY
    }

    private final Settings settings;

    private FitOptions(Settings settings) {
        this.settings = settings;
    }

    /** Asks for the safe refit of a published or saved model, and a plain fit of any other. */
    public static FitOptions defaults() {
        return new FitOptions(Settings.NONE);
    }

    /** Asks for plain least squares on all of the model's own coefficients. */
    public FitOptions withAllFree() {
        return withFree("all");
    }

    /** Asks for plain least squares on these coefficients. */
    public FitOptions withFree(String... coefficients) {
        return with(FitOptionSet.FREE, String.join(",", coefficients));
    }

    /** Asks for the safe refit, even of a file of one's own or of chosen coefficients. */
    public FitOptions withSafe(boolean safe) {
        return with(FitOptionSet.SAFE, safe);
    }

    /** Names the fluid that the refit is wanted for, whose error is then the headline. */
    public FitOptions withWantedFluid(String fluid) {
        return with(FitOptionSet.FOR, fluid);
    }

    /** Says whether to add what the form misses. */
    public FitOptions withLearning(boolean learn) {
        return with(FitOptionSet.LEARN, learn);
    }

    /** Lets the accuracy of the inputs into the fit, as orthogonal distance regression does. */
    public FitOptions withInputErrors(boolean allowed) {
        return with(FitOptionSet.INPUT_ERRORS, allowed);
    }

    /** Chooses the residual. */
    public FitOptions withResidual(Residual residual) {
        return with(FitOptionSet.RESIDUAL, residual.name().toLowerCase(Locale.ROOT));
    }

    /** Chooses the loss. */
    public FitOptions withLoss(Loss loss) {
        return with(FitOptionSet.LOSS, loss.name().toLowerCase(Locale.ROOT));
    }

    /** Weights the rows by a column of standard uncertainties. */
    public FitOptions withUncertainty(String column) {
        return with(FitOptionSet.UNCERTAINTY, column);
    }

    /** Bounds a coefficient; an open end is infinite. */
    public FitOptions withBounds(String coefficient, double min, double max) {
        return with(
                FitOptionSet.BOUND,
                coefficient + "=" + (min == Double.NEGATIVE_INFINITY ? "" : Numbers.exact(min)) + ":"
                        + (max == Double.POSITIVE_INFINITY ? "" : Numbers.exact(max)));
    }

    /** Starts a coefficient at another value than the model's. */
    public FitOptions withStart(String coefficient, double value) {
        return with(FitOptionSet.START, coefficient + "=" + Numbers.exact(value));
    }

    /** Tries so many starting points in a plain fit. */
    public FitOptions withStarts(int count) {
        return with(FitOptionSet.STARTS, count);
    }

    /** Validates on so many random folds. */
    public FitOptions withFolds(int count) {
        return with(FitOptionSet.VALIDATE, count);
    }

    /** Validates by leaving out each group of a column in turn. */
    public FitOptions withValidationBy(String column) {
        return with(FitOptionSet.VALIDATE, column);
    }

    /** Adds intervals from so many resamples of the rows. */
    public FitOptions withBootstrap(int resamples) {
        return with(FitOptionSet.BOOTSTRAP, resamples);
    }

    /** Resamples whole groups of a column. */
    public FitOptions withBootstrapBy(String column) {
        return with(FitOptionSet.BOOTSTRAP_BY, column);
    }

    /** Sets the seed of all that is random. */
    public FitOptions withSeed(int seed) {
        return with(FitOptionSet.SEED, seed);
    }

    /** A value passes through its option's text, which the report records as the command that repeats the fit. */
    private FitOptions with(Option<?> option, Object value) {
        return new FitOptions(settings.with(option, value.toString()));
    }

    Settings over(Settings base) {
        Settings merged = base;
        for (Option<?> option : settings.options()) {
            merged = merged.with(option, settings.typed(option).toArray(String[]::new));
        }
        return merged;
    }
}
