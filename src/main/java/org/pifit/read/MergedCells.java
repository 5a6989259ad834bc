package org.pifit.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives every cell of a merged range the range's value. */
final class MergedCells {
    private record Range(int firstLine, int lastLine, int left, int right) {}

    private record Open(Range range, String text, boolean stored) {}

    private final Map<Integer, List<Range>> byFirstLine = new HashMap<>();
    private final List<Open> open = new ArrayList<>();

    /** Lines count from 1, and columns from 0. */
    void add(int firstLine, int lastLine, int left, int right) {
        byFirstLine
                .computeIfAbsent(firstLine, line -> new ArrayList<>())
                .add(new Range(firstLine, lastLine, left, Math.min(right, Limits.COLUMNS - 1)));
    }

    Row spread(Row row) {
        open.removeIf(merge -> merge.range.lastLine < row.line());
        for (Range range : byFirstLine.getOrDefault(row.line(), List.of())) {
            open.add(new Open(range, row.cell(range.left), row.stored().get(range.left)));
        }
        List<String> cells = new ArrayList<>(row.cells());
        for (Open merge : open) {
            // A number merged sideways is one reading, not one for each column.
            for (int i = merge.range.left; i <= (merge.stored ? merge.range.left : merge.range.right); i++) {
                cells.addAll(Collections.nCopies(Math.max(0, i + 1 - cells.size()), ""));
                cells.set(i, merge.text);
                row.stored().set(i, merge.stored);
            }
        }
        return new Row(row.line(), cells, row.stored());
    }
}
