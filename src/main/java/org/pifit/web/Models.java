package org.pifit.web;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.pifit.base.InputException;
import org.pifit.correlation.Catalogue;
import org.pifit.correlation.Correlation;
import org.pifit.correlation.Family;
import org.pifit.document.Report;

/** The models that a menu offers. */
final class Models {
    /** Stands in a menu for the result of the Refit step. */
    static final String REFITTED = "step:refit";

    private Models() {}

    static String name(String idOrPath) {
        try {
            return Catalogue.find(idOrPath).citation();
        } catch (InputException unreadable) {
            return Work.fileName(idOrPath);
        }
    }

    /** Lists the refit, the user's own models, and those of the catalogue that pass a test, each under its family. */
    static Map<String, String> menu(Work work, Predicate<Correlation> wanted) {
        Map<String, String> menu = new LinkedHashMap<>();
        String refit = work.one(Work.REFIT);
        if (!refit.isEmpty()) {
            menu.put(
                    REFITTED, refit.equals(Requests.ALL) ? "Your consensus of refits" : "Your refit of " + name(refit));
        }
        work.all(Work.OWN).forEach(path -> menu.put(path, name(path)));
        Catalogue.ids().stream()
                .map(Catalogue::find)
                .filter(entry -> Family.of(entry).ranked() && wanted.test(entry))
                .sorted(Comparator.comparing(Correlation::family).thenComparing(Correlation::citation))
                .forEach(entry -> menu.put(
                        entry.id(),
                        entry.family() + ": " + entry.citation()
                                + (entry.predicts().startsWith("dp_") ? ", " + entry.predicts() : "")));
        return menu;
    }

    /** Gives the id or the path that a menu's choice means, once any refit that it stands for is done. */
    static Optional<String> resolve(Screen screen, String chosen) {
        return !chosen.equals(REFITTED)
                ? Optional.of(chosen)
                : screen.attempt(() -> Requests.refit(screen.work()))
                        .flatMap(request -> screen.await(() -> request))
                        .map(outcome -> saved(screen.work(), outcome.report()));
    }

    static String saved(Work work, Report refit) {
        synchronized (refit) {
            return work.keep("refit.toml", refit.file("model.toml").orElseThrow());
        }
    }
}
