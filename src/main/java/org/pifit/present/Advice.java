package org.pifit.present;

import java.util.List;
import org.pifit.base.Sentence;
import org.pifit.base.Terms;
import org.pifit.document.Block;

/** The notes, and parts of notes, that name a setting. Each has its sentence in advice.txt. */
public enum Advice {
    ATTENUATED,
    FANNING,
    FIRST_ROWS,
    FIT_ONE,
    GAUGE_ASSUMED,
    HOLD_COEFFICIENTS,
    IDLE_SLOT,
    LEAVE_ROW_OUT,
    LEAVE_VARIABLE_OUT,
    LESSER_NOTES,
    MIXED_PROCESSES,
    NAME_BY_PLACE,
    NAME_CAUSE,
    NAME_COLUMNS,
    NOT_JOINED,
    ONE_PRESSURE,
    OTHER_DECIMAL,
    OTHER_ENCODING,
    OTHER_FAMILY,
    OTHER_FORMAT,
    OTHER_SHEETS,
    OTHER_TARGET,
    OWN_GROUPS,
    PART_OF_TABLE,
    PAST_DRYOUT,
    PRESUMED_TEMPERATURES,
    READ_THE_POINTS,
    RIVAL_COLUMN,
    RUN_THE_TESTS,
    SHOW_A_MODEL,
    SPLIT_BY_REGIME,
    STATE_PRECISION,
    UNIT_OVERRIDDEN,
    UNKNOWN_ROW,
    UNUSED,
    WOULD_LEARN;

    private static final Sentence.Book SENTENCES = new Sentence.Book("advice.txt");

    public Sentence sentence() {
        return SENTENCES.of(this);
    }

    public String in(Terms terms, Object... parts) {
        return sentence().in(terms, List.of(parts));
    }

    Block block(Object... parts) {
        return new Block.Advice(terms -> in(terms, parts));
    }
}
