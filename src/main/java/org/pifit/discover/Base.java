package org.pifit.discover;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pifit.base.Fault;
import org.pifit.correlation.Correlation;
import org.pifit.correlation.Draft;
import org.pifit.correlation.LearnedFormula;
import org.pifit.correlation.Model;
import org.pifit.formula.Printer;
import org.pifit.prediction.Binding;
import org.pifit.prediction.Prediction;
import org.pifit.prediction.TestMatrix;

/** A model that a search corrects. A law calls it through a slot. */
record Base(Prediction prediction) {
    static Base of(TestMatrix tests, Model model) {
        Binding binding = tests.bind(LearnedFormula.of(model, "", "")).require(true);
        if (binding.isAlongTube() || model.correlation().needsSolver()) {
            throw (binding.isAlongTube() ? Fault.BASE_ALONG_TUBE : Fault.BASE_WITH_SOLVER)
                    .in(tests.data().source(), model.id());
        }
        return new Base(binding.predict().requireRows(true));
    }

    Model model() {
        return prediction.model();
    }

    String slot() {
        return prediction.target().name() + "_base";
    }

    /** The model keeps its own wall balance, or the law's factor would change the very prediction that it multiplies. */
    Map<String, String> equations() {
        Map<String, String> equations = new LinkedHashMap<>();
        prediction.binding().wallBalance(slot()).forEach((name, formula) -> equations.put(name, Printer.text(formula)));
        return equations;
    }

    /** Adds to a law's file all that it takes over from the model. */
    void addTo(Draft draft) {
        Correlation own = model().correlation();
        draft.fill(slot(), own);
        model().fillSlots(draft);
        draft.title = "Modified " + own.citation();
        draft.family = own.family();
        draft.sources = own.sources();
        draft.propertiesAtInlet = Optional.of(own.propertiesAtInlet());
        draft.inherits = List.of(slot());
        draft.correctedBy = own.correctedBy();
    }

    /** A slot takes a model's formulas, but not the values that its file gives to its own sub-models' coefficients. */
    void requireSameIn(Prediction wrapped) {
        if (Arrays.stream(prediction.predictedRows())
                .anyMatch(
                        row -> !(Math.abs(wrapped.predicted()[row] - prediction.predicted()[row])
                                <= 1e-6 * Math.abs(prediction.predicted()[row])))) {
            throw Fault.BASE_WITH_REFITTED_SLOTS.of(model().id());
        }
    }
}
