package org.pifit.fit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.pifit.data.Dataset;
import org.pifit.prediction.Prediction;
import org.pifit.units.Vocabulary;

/** Settles whether a table is of boiling or of condensation. Errors cannot, since their forms fit each other's data. */
public final class ProcessChoice {
    private static final String BOILING = "flow boiling";

    private ProcessChoice() {}

    /** Chooses among the families of these predictions, if boiling has a rival for what it predicts. */
    public static Optional<FitCaution.FamilyChosen> of(List<Prediction> usable) {
        Set<String> boiled = usable.stream()
                .filter(one -> family(one).equals(BOILING))
                .map(one -> one.target().name())
                .collect(Collectors.toSet());
        List<String> rivals = usable.stream()
                .filter(one -> boiled.contains(one.target().name()))
                .map(ProcessChoice::family)
                .filter(family -> !family.equals(BOILING))
                .distinct()
                .toList();
        if (rivals.isEmpty()) {
            return Optional.empty();
        }
        // Boiling models can use a row only if its q is positive, but a condenser's is often given so too.
        return Optional.of(
                qualityFalls(usable.get(0).data())
                        ? new FitCaution.FamilyChosen(rivals.get(0), List.of(BOILING), FitCaution.Clue.QUALITY_FALLS)
                        : new FitCaution.FamilyChosen(BOILING, rivals, FitCaution.Clue.HEAT_FLOWS_IN));
    }

    static String family(Prediction prediction) {
        return prediction.model().correlation().family();
    }

    private static boolean qualityFalls(Dataset data) {
        return data.has("x_in")
                && data.has("x_out")
                && new Median().evaluate(data.values(Vocabulary.get("x_out")))
                        < new Median().evaluate(data.values(Vocabulary.get("x_in")));
    }
}
