package org.pifit.present;

import java.util.List;
import org.pifit.base.Sentence;
import org.pifit.base.Terms;
import org.pifit.document.Block;

/** The notes, and parts of notes, that name a setting. Each has its sentence in advice.txt. */
public enum Advice {
    OTHER_SHEETS,
    NAME_BY_PLACE,
    RIVAL_COLUMN,
    OTHER_FORMAT,
    OTHER_ENCODING,
    UNIT_OVERRIDDEN,
    OTHER_DECIMAL,
    FANNING,
    ONE_PRESSURE,
    HOLD_COEFFICIENTS,
    FIT_ONE,
    OTHER_FAMILY,
    OTHER_TARGET,
    LEAVE_ROW_OUT,
    OWN_GROUPS,
    NAME_CAUSE,
    LEAVE_VARIABLE_OUT,
    SPLIT_BY_REGIME,
    IDLE_SLOT,
    MIXED_PROCESSES,
    UNUSED,
    NAME_COLUMNS,
    PART_OF_TABLE,
    FIRST_ROWS,
    RUN_THE_TESTS,
    SHOW_A_MODEL;

    private static final Sentence.Book SENTENCES = new Sentence.Book("advice.txt");

    public Sentence sentence() {
        return SENTENCES.of(this);
    }

    String in(Terms terms, Object... parts) {
        return sentence().in(terms, List.of(parts));
    }

    Block block(Object... parts) {
        return new Block.Advice(terms -> in(terms, parts));
    }
}
