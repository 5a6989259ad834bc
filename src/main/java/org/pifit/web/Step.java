package org.pifit.web;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.pifit.job.DigitizeJob;

/** The pages of a piece of work, in their order. */
enum Step {
    FIGURE("Figure", new FigureStep()),
    TABLE("Table", new TableStep()),
    RANK("Ranking", new RankStep()),
    REFIT("Refit", new RefitStep()),
    USE("Use", new UseStep()),

    CATALOGUE("Catalogue", new LibraryStep(false)),
    PAPERS("Papers", new LibraryStep(true)),
    DOWNLOAD("Download", new DownloadStep());

    /** What a step does. */
    interface Behaviour {
        View show(Screen screen);

        /** Gives the state after a form that is this page's own; the options in the form have been taken over already. */
        default Work change(Screen screen, Work work, Form form) {
            return work;
        }
    }

    final String label;

    @SuppressWarnings("ImmutableEnumChecker") // A behaviour has no state.
    final Behaviour behaviour;

    Step(String label, Behaviour behaviour) {
        this.label = label;
        this.behaviour = behaviour;
    }

    static Optional<Step> named(String key) {
        return Stream.of(values()).filter(step -> step.key().equals(key)).findFirst();
    }

    /** Gives where a piece of work begins. */
    static Step first(Work work) {
        return work.hasData() ? TABLE : FIGURE.isOpen(work) ? FIGURE : USE;
    }

    /** Gives its name in an address. */
    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean isOpen(Work work) {
        return this == FIGURE ? !work.all(DigitizeJob.FILE).isEmpty() : work.hasData() || compareTo(USE) >= 0;
    }

    /** Gives the step in the page's head under which it stands. */
    Step inHead() {
        return this == CATALOGUE || this == PAPERS ? USE : this;
    }
}
