package org.pifit.job;

import java.util.List;
import java.util.Optional;
import org.pifit.base.Fault;
import org.pifit.base.Setting;
import org.pifit.base.Words;
import org.pifit.rig.Log;
import org.pifit.rig.ReductionFile;
import org.pifit.rig.Tolerance;
import org.pifit.units.Amount;
import org.pifit.units.Quantity;
import org.pifit.units.Unit;
import org.pifit.units.Vocabulary;

/** The options that lead from a rig's log to a reduced table. */
public final class RigOptions {
    private static final double USUAL_WINDOW = 120;
    private static final Quantity DURATION = Quantity.declared("the window", Unit.parse("s"));

    public static final Option<String> AVERAGE = Option.one(
            Setting.AVERAGE, "COLUMN", Vocabulary::canonical, "Average a log: one row for each value of this column.");
    public static final Option<Tolerance> STEADY = Option.many(
            Setting.STEADY,
            Option.Arity.ADDED,
            "NAME=LIMIT",
            typed -> tolerance(typed, "p_sat=0.5% or T_in=0.1K"),
            "Average the stretches of a log where a column stays within a limit of its mean: p_sat=0.5%.");
    public static final Option<Double> WINDOW =
            Option.one(Setting.WINDOW, "TIME", RigOptions::window, "The shortest steady stretch (default 120s).");
    public static final Option<String> TIME =
            Option.one(Setting.TIME, "COLUMN", typed -> typed, "The column of a log's time, if it is not found.");
    public static final Option<Tolerance> ACCURACY = Option.many(
            Setting.ACCURACY,
            Option.Arity.ADDED,
            "NAME=LIMIT",
            typed -> tolerance(typed, "T_in=0.1K, m_dot=0.2% of the reading, or p=0.1%+2kPa"),
            "An instrument's 95 % limit: T_in=0.1K, or m_dot=0.2% of the reading.");
    public static final Option<String> REDUCTION = Option.one(
                    Setting.REDUCTION,
                    "FILE",
                    typed -> typed,
                    "Equations from readings to results: your own file, or " + Words.or(ReductionFile.SHIPPED) + ".")
            .withPaths((typed, change) -> ReductionFile.SHIPPED.contains(typed) ? typed : change.apply(typed));

    static final List<Option<?>> ALL = List.of(AVERAGE, STEADY, WINDOW, TIME, REDUCTION, ACCURACY);

    private RigOptions() {}

    private static Tolerance tolerance(String typed, String example) {
        return Tolerance.parse(typed).orElseThrow(() -> new Option.Malformed(Fault.NOT_A_LIMIT.with(example)));
    }

    private static double window(String typed) {
        Optional<Amount> amount = Amount.parse(typed)
                .filter(time -> time.number() > 0 && time.unit().matches("s|sec|min|h|hr"));
        if (amount.isEmpty()) {
            throw new Option.Malformed(Fault.NOT_A_DURATION.with());
        }
        return DURATION.parse(typed);
    }

    static Optional<Log.Request> averaging(Settings settings) {
        if (!settings.has(AVERAGE) && !settings.has(STEADY)) {
            return Optional.empty();
        }
        return Optional.of(new Log.Request(
                settings.find(AVERAGE),
                settings.all(STEADY),
                settings.has(STEADY) ? settings.find(WINDOW).orElse(USUAL_WINDOW) : Double.NaN,
                settings.find(TIME)));
    }
}
