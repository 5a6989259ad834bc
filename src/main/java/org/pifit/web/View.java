package org.pifit.web;

import java.util.List;
import org.pifit.base.Words;

/**
 * A record with all that one template shows. That of {@code RankView} is rank.html. Besides its own components, a
 * template sees those of {@link Shared}. A name that is in neither is an error, which TemplatesTest finds in any branch.
 */
interface View {
    /**
     * What any page may show or link to. An empty text stands for nothing.
     *
     * @param page the step's address
     * @param here the same with its query
     * @param state the start of the addresses of all steps
     * @param running the key of a job that the page waits for
     */
    record Shared(
            String base,
            String page,
            String here,
            String state,
            String fault,
            List<String> warnings,
            String running,
            String cancelled,
            List<String> notes) {
        static Shared outsideAWork(String base, String fault) {
            return new Shared(base, "", "", "", fault, List.of(), "", "", List.of());
        }

        String noteCount() {
            return notes.isEmpty() ? "" : Words.count(notes.size(), "note");
        }
    }
}
