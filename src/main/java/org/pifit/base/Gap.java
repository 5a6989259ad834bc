package org.pifit.base;

/**
 * Why one row has no value. It becomes a refusal where no row is left.
 *
 * @param subject what sets it apart from other gaps of its kind: the quantity, with the fluid or the cell's text
 */
public record Gap(Kind kind, String subject, Refusal why) implements Diagnostic, Phrase {
    /** The causes of a gap. */
    public enum Kind {
        /** A cell is empty, or says that it has no value. */
        EMPTY,
        /** A rule that would derive the value is not meant for this row. */
        NOT_APPLICABLE,
        /** The value comes out, but the quantity cannot take it. */
        IMPOSSIBLE,
        NO_PROPERTY,
        ABOVE_CRITICAL,
        OUTSIDE_PROPERTY_RANGE,
        WRONG_PHASE,
        ESTIMATE_REFUSED,
        UNMET_REQUIREMENT,
        ARITHMETIC,
        NO_SOLUTION,
        MEASURED_ZERO
    }

    public InputException refusal() {
        return new InputException(why);
    }

    @Override
    public String in(Terms terms) {
        return why.in(terms);
    }
}
