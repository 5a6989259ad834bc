package org.pifit.discover;

import java.util.List;
import org.pifit.base.Diagnostic;
import org.pifit.data.RowSet;
import org.pifit.fit.ValidationScheme;

/** What limits the trust in a discovered law. */
public sealed interface SearchCaution extends Diagnostic {
    /** A group is zero, negative or missing on too many rows. */
    record UnusedGroup(String formula, int rows) implements SearchCaution {}

    record NotSearched(RowSet rows) implements SearchCaution {}

    /** These groups hardly vary in the data, and are not searched. */
    record NarrowGroups(List<String> groups) implements SearchCaution {}

    /** The standard errors take the choice of groups as given. */
    record ChosenGroups(ValidationScheme validation) implements SearchCaution {}

    /** These columns were computed from the target, so they are no causes of it. */
    record FromTarget(List<String> columns) implements SearchCaution {}

    /**
     * With the other variables, a column gives the target almost exactly.
     *
     * @param error what then remains, in per cent
     * @param leftOut whether the search went without it
     */
    record Tautology(String column, double error, boolean leftOut) implements SearchCaution {}

    /** The law is closer than measurements usually are. */
    record TooGood(double error) implements SearchCaution {}

    /** No group explains more than chance would. */
    record NoLaw() implements SearchCaution {}

    /**
     * The residuals are curved in the law's own groups.
     *
     * @param straight the law's scatter, in per cent
     * @param curved that with the squares and products of the groups' logarithms
     */
    record Curved(double straight, double curved) implements SearchCaution {}

    /** The table has its own copies of common groups, so these columns of the user's are taken for steps of a calculation. */
    record Worksheet(List<String> columns) implements SearchCaution {}
}
