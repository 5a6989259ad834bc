package org.pifit.correlation;

import org.pifit.base.InputException;
import org.pifit.base.Place;

/** A fault in one equation of a model. */
public final class FormulaFault extends InputException {
    private static final long serialVersionUID = 1L;

    private final String equation;
    private final InputException bare;

    FormulaFault(String equation, Place place, InputException cause) {
        super(cause.refusal().at(place), cause);
        this.equation = equation;
        this.bare = cause;
    }

    /** Names the equation. */
    public String equation() {
        return equation;
    }

    /** Gives the fault without its place. */
    public InputException bare() {
        return bare;
    }
}
