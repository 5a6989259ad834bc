package org.pifit.fit;

import java.util.Optional;

/** Which rows are left out together. */
public sealed interface ValidationScheme {
    /** Names the column whose groups are left out whole; none if the rows are dealt singly. */
    default Optional<String> groupedBy() {
        if (this instanceof GroupFolds pooled) {
            return Optional.of(pooled.column);
        }
        return this instanceof LeaveOneOut each ? Optional.of(each.column) : Optional.empty();
    }

    record KFold(int folds) implements ValidationScheme {}

    record LeaveOneOut(String column) implements ValidationScheme {}

    /** There were too many groups to leave out singly, so whole groups were dealt into folds. */
    record GroupFolds(String column, int groups, int folds) implements ValidationScheme {}
}
