package org.pifit.read;

import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Place;

/** Sizes far above real use, past which a file is refused before it fills the memory. */
final class Limits {
    static final int ROWS = 10_000_000;
    static final int COLUMNS = 1_000;
    static final int LINE_CHARACTERS = 1_000_000;
    static final long UNPACKED_BYTES = 1L << 30;

    /** The header must lie within so many rows of the top. */
    static final int PREAMBLE = 1_000;

    /** Of the lines that are skipped for one reason, so many keep their text. */
    static final int SKIPPED_TEXTS = 100;

    private Limits() {}

    static InputException tooManyRows(String source) {
        return Fault.TOO_MANY_ROWS.in(source, ROWS);
    }

    static InputException tooManyColumns(Place where) {
        return Fault.TOO_MANY_COLUMNS.at(where, COLUMNS);
    }
}
