package org.pifit.fluid;

import java.util.Optional;
import org.pifit.base.Fault;
import org.pifit.base.Gap;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/** A source of states off the saturation line. */
interface SinglePhase {
    SinglePhase NONE = (fluid, property, t, p) ->
            Answer.refused(Gap.Kind.NO_PROPERTY, fluid, Fault.NO_SINGLE_PHASE.with(fluid.name(), property.symbol()));

    /**
     * Gives a property of a fluid.
     *
     * @param p NaN if none is known
     */
    Answer at(Fluid fluid, PhaseProperty property, double t, double p);

    /** Gives the short equation of the vapour, if there is one. */
    default Optional<Vapour> vapour() {
        return Optional.empty();
    }

    static String state(Fluid fluid, double t, double p) {
        return fluid.name() + " at " + Vocabulary.get("T").format(t)
                + (Double.isNaN(p) ? "" : " and " + Vocabulary.get("p").format(p));
    }

    static Answer outside(Fluid fluid, PhaseProperty property, double t, double coldest, double warmest) {
        Quantity temperature = Vocabulary.get("T");
        return Answer.refused(
                Gap.Kind.OUTSIDE_PROPERTY_RANGE,
                fluid,
                Fault.OUTSIDE_PROPERTY_RANGE.with(
                        fluid.name(),
                        property.symbol(),
                        temperature.format(coldest),
                        temperature.format(warmest),
                        temperature.format(t)));
    }
}
