package org.pifit.base;

import java.util.Locale;

/** All that a message may ask a user to set or to run. Each front end has its own {@link Terms} for these. */
public enum Setting {
    ACCURACY,
    AGAINST,
    ALONG,
    ALSO,
    AVERAGE,
    AXES,
    BALANCE,
    BANDS,
    BLACK_AND_WHITE(Form.FLAG),
    BOOTSTRAP,
    BOOTSTRAP_BY,
    BOUND,
    BY,
    COLUMN,
    CORRECT,
    DATA,
    DECIMAL,
    DELIMITER,
    DERIVE,
    ENCODING,
    EDIT,
    FAMILY,
    FIGURE,
    FILE,
    FIND,
    FLUID,
    FLUID_TABLE,
    FREE,
    GLIDE,
    HEADER,
    LEARN(Form.FLAG),
    LEAVE_OUT,
    LOSS,
    MODEL,
    NOISE,
    ON,
    PAGE,
    PANEL,
    PAPER,
    PRECISION,
    PREDICTIONS,
    PRINTED,
    PROPERTIES,
    REDUCTION,
    REPEATING,
    RESIDUAL,
    RUNS,
    SAFE(Form.FLAG),
    FOR,
    INPUT_ERRORS(Form.FLAG),
    SEED,
    SERIES,
    SET,
    SHEET,
    START,
    STARTS,
    STEADY,
    STRICT(Form.FLAG),
    STUDY,
    TARGET,
    TERMS,
    TIME,
    TO,
    TO_FLUID,
    UNCERTAINTY,
    UNITS,
    USE,
    VALIDATE,
    VARIABLES,
    VARY,
    WHERE,
    WIDTH,
    WINDOW,
    X_AXIS,
    Y_AXIS,
    JSON(Form.DELIVERY),
    MEMO(Form.DELIVERY),
    ONLY(Form.DELIVERY),
    OUT(Form.DELIVERY),
    PORT(Form.DELIVERY),
    VERBOSE(Form.DELIVERY),
    WORK(Form.DELIVERY),
    DIGITIZE(Form.JOB),
    DISCOVER(Form.JOB),
    FIT(Form.JOB),
    COMPRESSOR(Form.JOB),
    INSPECT(Form.JOB),
    MODELS(Form.JOB),
    PREDICT(Form.JOB),
    PROPS(Form.JOB),
    SIZE(Form.JOB),
    TABLE(Form.JOB),
    TEMPLATE(Form.JOB);

    /** How a setting is given. */
    public enum Form {
        VALUE,
        FLAG,
        /** It says what becomes of a result, and so is no part of a job or a study. */
        DELIVERY,
        JOB
    }

    private final Form form;

    Setting() {
        this(Form.VALUE);
    }

    Setting(Form form) {
        this.form = form;
    }

    public Form form() {
        return form;
    }

    /** Gives its name in a study, which is also that of its flag or its command. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Gives the place of a fault in what the user gave for it. */
    public Place given(String typed) {
        return new Place.Given(this, typed);
    }
}
