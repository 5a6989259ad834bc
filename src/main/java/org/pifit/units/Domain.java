package org.pifit.units;

/** The values that a quantity can take at all. */
public enum Domain {
    ANY("is a number"),
    POSITIVE("must be above zero"),
    NOT_NEGATIVE("must not be negative"),
    FRACTION("lies between 0 and 1"),
    ABSOLUTE_TEMPERATURE("must be above absolute zero");

    private final String rule;

    Domain(String rule) {
        this.rule = rule;
    }

    /** Completes "a quality ...". */
    public String rule() {
        return rule;
    }

    public boolean contains(double si) {
        return Double.isFinite(si)
                && switch (this) {
                    case ANY -> true;
                    case POSITIVE, ABSOLUTE_TEMPERATURE -> si > 0;
                    case NOT_NEGATIVE -> si >= 0;
                    case FRACTION -> si >= 0 && si <= 1;
                };
    }
}
