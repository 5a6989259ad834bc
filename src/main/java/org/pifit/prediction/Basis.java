package org.pifit.prediction;

import java.util.Locale;

/** What a prediction rests on, from the most to the least. */
public enum Basis {
    /** The row lies in the range of the data that the model was made from, and is of one of their fluids. */
    WITHIN_DATA,
    EXTRAPOLATED,
    NEW_FLUID;

    /** Gives the word that reports and JSON use. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
