package org.pifit.web;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pifit.analysis.Inspection;
import org.pifit.analysis.Ranking;
import org.pifit.correlation.Catalogue;
import org.pifit.correlation.Correlation;
import org.pifit.correlation.Family;

/** The one model that every step works with. */
final class InHand {
    private InHand() {}

    /** Gives the model that the user took, or else the one that pifit offers. A refit goes by its original. */
    static Optional<String> id(Screen screen) {
        return taken(screen.work())
                .or(() -> ranking(screen).map(InHand::offered))
                .or(() -> Stream.concat(screen.work().all(Work.OWN).stream(), forms(screen).stream())
                        .filter(any -> !screen.isWaiting())
                        .findFirst());
    }

    private static Optional<String> taken(Work work) {
        return Stream.of(work.one(Work.REFIT), work.one(Work.SHOWN))
                .filter(id -> !id.isEmpty() && !id.equals(Requests.ALL))
                .findFirst();
    }

    /** Gives the best model that is a formula, since one that needs pifit's solver cannot be exported. */
    private static String offered(Ranking ranking) {
        return ranking.entries().stream()
                .filter(entry -> !entry.prediction().model().correlation().needsSolver())
                .findFirst()
                .orElse(ranking.entries().get(0))
                .id();
    }

    static Optional<Ranking> ranking(Screen screen) {
        return screen.work().hasData() ? screen.awaitQuietly(() -> Requests.ranking(screen.work())) : Optional.empty();
    }

    /** Names the table's family, if that has nothing to rank: a compressor or a valve. */
    static Optional<String> apparatus(Screen screen) {
        return candidates(screen).stream()
                .findFirst()
                .map(model -> Catalogue.find(model.id()))
                .filter(entry -> Family.of(entry).formOnly())
                .map(Correlation::family);
    }

    /** Lists the models that suit the table, and have no values to be ranked by until they are fitted. */
    static List<String> forms(Screen screen) {
        return candidates(screen).stream()
                .filter(model -> model.measured()
                        && model.lacks().isEmpty()
                        && Family.of(Catalogue.find(model.id())).formOnly())
                .map(Inspection.Suitability::id)
                .toList();
    }

    private static List<Inspection.Suitability> candidates(Screen screen) {
        return screen.work().hasData()
                ? screen.awaitQuietly(() -> Requests.prepared(screen.work()))
                        .map(Inspection::models)
                        .orElse(List.of())
                : List.of();
    }

    /** Names it for the top of every step, without starting a job. */
    static String line(Screen screen) {
        Work work = screen.work();
        if (work.one(Work.REFIT).equals(Requests.ALL)) {
            return "the consensus of your refits";
        }
        return taken(work)
                .or(() -> screen.peek(() -> Requests.ranking(work)).map(InHand::offered))
                .or(() -> work.all(Work.OWN).stream().findFirst())
                .or(() -> screen.peek(() -> Requests.prepared(work))
                        .flatMap(any -> forms(screen).stream().findFirst()))
                .map(id -> (work.one(Work.REFIT).isEmpty() ? "" : "your refit of ") + Models.name(id))
                .orElse("none yet");
    }
}
