package org.pifit.fluid;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.pifit.base.Gap;
import org.pifit.base.Refusal;

/** A property's value with its origin, or NaN with the reason. */
public record Answer(double value, Origin origin, Optional<Gap> gap) {
    Answer(double value, Origin origin) {
        this(value, origin, Optional.empty());
    }

    public static Answer refused(Gap gap) {
        return new Answer(Double.NaN, Origin.USER, Optional.of(gap));
    }

    static Answer refused(Gap.Kind kind, Fluid fluid, Refusal why) {
        return refused(new Gap(kind, fluid.name(), why));
    }

    /** Goes on from a value, and passes a refusal along. */
    Answer then(DoubleFunction<Answer> next) {
        return gap.isPresent() ? this : next.apply(value);
    }

    Answer map(DoubleUnaryOperator change) {
        return then(known -> new Answer(change.applyAsDouble(known), origin));
    }
}
