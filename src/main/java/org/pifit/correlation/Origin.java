package org.pifit.correlation;

import java.util.List;

/** What a model is. */
public sealed interface Origin {
    /** An entry of the catalogue, with or without a correction. */
    record Published() implements Origin {}

    /** A file that somebody wrote, or an entry with other values. */
    record Own() implements Origin {}

    /** What pifit made from data. */
    sealed interface FromData extends Origin {
        Fitting fitting();
    }

    /**
     * One model with refitted coefficients.
     *
     * @param form the id of the model that was first refitted
     */
    record Refitted(String form, Fitting fitting) implements FromData {
        /** Follows the form's id in that of a refit that has no file yet. */
        public static final String SUFFIX = " refitted";
    }

    /**
     * The trimmed mean of several refits.
     *
     * @param members their ids; none in a file of release 0.2.0
     */
    record Consensus(List<String> members, Fitting fitting) implements FromData {
        public static final String ID = "consensus";
    }
}
