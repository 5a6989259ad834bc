package org.pifit;

/** A model that was just made from data. It serves as its saved file would, without being saved. */
public sealed interface Fitted permits Fit, Consensus {
    Result result();

    /** Predicts every row of a table, or one state of a fluid, with intervals. */
    default Predictions predict(Pifit conditions) {
        return conditions.knowing(result()).predictions(Pifit.UNSAVED);
    }

    /** Finds a capillary tube's length or diameter, as {@link Pifit#sizing} does. */
    default Sizing size(Pifit state) {
        return state.knowing(result()).sizing(Pifit.UNSAVED);
    }

    /** Writes it for another tool. */
    default Export export(Export.Language language) {
        return Pifit.fluid("").knowing(result()).exported(Pifit.UNSAVED, language);
    }
}
