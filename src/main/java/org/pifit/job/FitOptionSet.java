package org.pifit.job;

import java.util.List;
import java.util.Map;
import org.pifit.base.Fault;
import org.pifit.base.Numbers;
import org.pifit.base.Setting;
import org.pifit.correlation.Residual;
import org.pifit.fit.Loss;
import org.pifit.fit.RefitOptions;
import org.pifit.fit.ValidationScheme;

/** The options of a refit. */
public final class FitOptionSet {
    public static final Option<List<String>> FREE =
            Option.one(Setting.FREE, "all|A,B", Parsers::names, "Plain least squares on these coefficients.");
    public static final Option<Boolean> SAFE =
            Option.flag(Setting.SAFE, "Make the safe refit even of your own file, or with --free.");
    public static final Option<Boolean> LEARN = Option.yesOrNo(
            Setting.LEARN,
            "Add what the form misses. Without --model that is the default, and --learn no leaves it out.");
    public static final Option<Residual> RESIDUAL = Option.one(
            Setting.RESIDUAL,
            "KIND",
            Parsers.choice(Residual.class),
            "log (default of a safe refit), relative (of a plain fit) or absolute.");
    public static final Option<String> UNCERTAINTY = Option.one(
            Setting.UNCERTAINTY, "COLUMN", typed -> typed, "Weight by this column of standard uncertainties.");
    public static final Option<Loss> LOSS =
            Option.one(Setting.LOSS, "KIND", Parsers.choice(Loss.class), "squared (default), huber or cauchy.");
    public static final Option<RefitOptions.Bound> BOUND = Option.many(
            Setting.BOUND, Option.Arity.ADDED, "NAME=MIN:MAX", FitOptionSet::bound, "Bound a coefficient: n=0:1.");
    public static final Option<RefitOptions.Start> START = Option.many(
            Setting.START,
            Option.Arity.ADDED,
            "NAME=VALUE",
            FitOptionSet::start,
            "Start a coefficient elsewhere: C=3.");
    public static final Option<Integer> STARTS =
            Option.one(Setting.STARTS, "N", Parsers.whole(1, 10_000), "Try so many starting points in a plain fit.");
    public static final Option<ValidationScheme> VALIDATE = Option.one(
            Setting.VALIDATE,
            "K|COLUMN",
            FitOptionSet::scheme,
            "K-fold validation, or leave out each group of a column.");
    public static final Option<Integer> BOOTSTRAP = Option.one(
            Setting.BOOTSTRAP,
            "N",
            typed -> typed.matches("0+") ? 0 : Parsers.whole(40, 100_000).apply(typed),
            "Intervals from so many resamples.");
    public static final Option<String> BOOTSTRAP_BY =
            Option.one(Setting.BOOTSTRAP_BY, "COLUMN", typed -> typed, "Resample whole groups of this column.");
    public static final Option<Integer> SEED = Option.one(
            Setting.SEED, "N", Parsers.whole(0, Integer.MAX_VALUE), "The seed of all that is random (default 1).");

    public static final Option<String> FOR = Option.one(
            Setting.FOR, "FLUID", typed -> typed, "The fluid that the refit is wanted for; its error is the headline.");
    public static final Option<Boolean> INPUT_ERRORS = Option.flag(
            Setting.INPUT_ERRORS, "Let the inputs' accuracy into the fit, as orthogonal distance regression does.");
    static final List<Option<?>> ALL = List.of(
            FOR,
            LEARN,
            FREE,
            SAFE,
            INPUT_ERRORS,
            RESIDUAL,
            UNCERTAINTY,
            LOSS,
            BOUND,
            START,
            STARTS,
            VALIDATE,
            BOOTSTRAP,
            BOOTSTRAP_BY,
            SEED);
    private static final int USUAL_RESAMPLES = 1000;

    private FitOptionSet() {}

    private static RefitOptions.Bound bound(String typed) {
        Map.Entry<String, String> sides = Parsers.sides(typed, "n=0:1");
        String[] ends = sides.getValue().split(":|\\.\\.", -1);
        double min = ends[0].isBlank() ? Double.NEGATIVE_INFINITY : Numbers.parse(ends[0].strip());
        double max = ends.length != 2
                ? Double.NaN
                : ends[1].isBlank() ? Double.POSITIVE_INFINITY : Numbers.parse(ends[1].strip());
        if (!(min <= max)) {
            throw new Option.Malformed(Fault.NOT_BOUNDS.with());
        }
        return new RefitOptions.Bound(sides.getKey(), min, max);
    }

    private static RefitOptions.Start start(String typed) {
        Map.Entry<String, String> sides = Parsers.sides(typed, "C=3");
        double value = Numbers.parse(sides.getValue());
        if (Double.isNaN(value)) {
            throw new Option.Malformed(Fault.NOT_A_START.with());
        }
        return new RefitOptions.Start(sides.getKey(), value);
    }

    private static ValidationScheme scheme(String typed) {
        if (!typed.matches("\\d{1,6}")) {
            return new ValidationScheme.LeaveOneOut(typed);
        }
        if (Integer.parseInt(typed) < 2) {
            throw new Option.Malformed(Fault.ONE_FOLD.with());
        }
        return new ValidationScheme.KFold(Integer.parseInt(typed));
    }

    static RefitOptions of(Settings settings) {
        int resamples = settings.find(BOOTSTRAP).orElse(0);
        return new RefitOptions(
                settings.find(FREE).orElse(List.of()),
                settings.isOn(SAFE),
                settings.find(RESIDUAL),
                settings.find(UNCERTAINTY),
                settings.find(LOSS).orElse(Loss.SQUARED),
                settings.find(STARTS).orElse(1),
                settings.find(VALIDATE),
                resamples == 0 && settings.has(BOOTSTRAP_BY) ? USUAL_RESAMPLES : resamples,
                settings.find(BOOTSTRAP_BY),
                settings.find(SEED).orElse(1),
                settings.all(BOUND),
                settings.all(START),
                settings.find(FOR),
                settings.isOn(INPUT_ERRORS),
                settings.find(LEARN));
    }
}
