package org.pifit.fit;

import java.util.List;
import java.util.Optional;
import org.pifit.correlation.Levels;
import org.pifit.correlation.Verdict;

/**
 * How a fit carries over to other tests, fluids and rigs.
 *
 * @param confounded the fluids whose level cannot be told from their one source's
 */
public record Transfer(Levels levels, List<String> confounded, List<Outlook> outlooks, Optional<Focus> focus) {
    /** The fluid that a refit is wanted for, and how many rows it has. */
    public record Focus(String fluid, int rows) {}

    public Optional<Outlook> outlook(Verdict.Use use) {
        return outlooks.stream().filter(outlook -> outlook.use() == use).findFirst();
    }

    /** Names the wanted fluid, if the data have it. The outlooks are then of its rows. */
    public Optional<String> testedFluid() {
        return focus.filter(wanted -> wanted.rows > 0).map(Focus::fluid);
    }

    /** Lists the uses in which the original does better. For a wanted fluid, only its own count. */
    public List<Outlook> worse() {
        boolean untested = focus.isPresent() && focus.get().rows == 0;
        return outlooks.stream()
                .filter(outlook -> focus.isEmpty() || untested == (outlook.use() == Verdict.Use.NEW_FLUID))
                .filter(Outlook::keepsOriginal)
                .toList();
    }
}
