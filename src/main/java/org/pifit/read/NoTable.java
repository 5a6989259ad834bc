package org.pifit.read;

import org.pifit.base.InputException;
import org.pifit.base.Refusal;

/** A file or a sheet holds no table at all, unlike one whose table has a fault. */
final class NoTable extends InputException {
    private static final long serialVersionUID = 1L;

    NoTable(Refusal refusal) {
        super(refusal);
    }
}
