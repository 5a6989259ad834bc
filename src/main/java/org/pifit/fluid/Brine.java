package org.pifit.fluid;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pifit.base.Fault;
import org.pifit.base.Numbers;

/**
 * Ethylene or propylene glycol in water, by Melinder's (2010) fits as CoolProp has them.
 *
 * @param glycol MEG or MPG
 */
record Brine(String glycol, double massFraction) implements SinglePhase {
    private static final Pattern NAME =
            Pattern.compile("(?i)(?:INCOMP::)?(MEG|MPG)(?:[- _]?(\\d+(?:\\.\\d+)?) ?(%)?)?");
    private static final double RICHEST = 0.6;
    private static final double WARMEST = 373.15;
    private static final double ATMOSPHERE = 101325;

    static Optional<Brine> parse(String typed) {
        Matcher name = NAME.matcher(typed.strip());
        if (!name.matches()) {
            return Optional.empty();
        }
        double percent = name.group(2) == null ? Double.NaN : Double.parseDouble(name.group(2));
        // MEG-0.3 may be meant as a fraction.
        if (!(percent <= 100 * RICHEST) || (percent < 1 && name.group(3) == null)) {
            throw Fault.BRINE_WITHOUT_SHARE.of(typed);
        }
        return Optional.of(new Brine(name.group(1).toUpperCase(Locale.ROOT), percent / 100));
    }

    String name() {
        return glycol + "-" + Numbers.significant(100 * massFraction, 10) + "%";
    }

    @Override
    public Answer at(Fluid fluid, PhaseProperty property, double t, double p) {
        double freezing = Liquids.at(glycol, "T_freeze", WARMEST, massFraction);
        double value = Liquids.at(glycol, property.symbol(), t, massFraction);
        if (t < freezing || Double.isNaN(value)) {
            return SinglePhase.outside(fluid, property, t, freezing, WARMEST);
        }
        return new Answer(
                switch (property) {
                    case MU -> Math.exp(value);
                    case ENTHALPY -> value + (p - ATMOSPHERE) * Liquids.at(glycol, "enthalpy_by_p", t, massFraction);
                    case RHO, K, CP -> value;
                },
                new Origin(Origin.Kind.COOLPROP, "Melinder's brines in CoolProp " + Fluids.tableVersion(), 0));
    }

    static boolean isNamed(String typed) {
        return NAME.matcher(typed.strip()).matches();
    }
}
