package org.pifit.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.pifit.data.Numeral;

/**
 * One row of a file as text.
 *
 * @param stored the cells that a workbook holds as numbers, so that their decimal mark is beyond doubt
 */
record Row(int line, List<String> cells, BitSet stored) {
    private static final BitSet NONE = new BitSet();

    Row(int line, List<String> cells) {
        this(line, cells, NONE);
    }

    /** Gives a cell without the spaces around it; past the row's end, cells are empty. */
    String cell(int index) {
        if (index >= cells.size()) {
            return "";
        }
        String text = cells.get(index);
        boolean tidy = text.isEmpty() || (isVisible(text.charAt(0)) && isVisible(text.charAt(text.length() - 1)));
        return tidy
                ? text
                : text.replaceAll("[\\u00a0\\u202f\\u200b\\ufeff]", " ").strip();
    }

    /** Replaces a cell. The new text says nothing of the file's decimal mark, and keeps the old one's per cent sign. */
    Row with(int index, String text) {
        List<String> changed = new ArrayList<>(cells);
        changed.addAll(Collections.nCopies(Math.max(0, index + 1 - cells.size()), ""));
        changed.set(index, cell(index).endsWith("%") && Numeral.read(text + "%") != null ? text + "%" : text);
        BitSet sure = (BitSet) stored.clone();
        sure.set(index);
        return new Row(line, changed, sure);
    }

    private static boolean isVisible(char c) {
        return c > ' ' && c < 0x7f;
    }

    /** Lists the different texts in the row; a merged cell counts once. */
    List<String> distinct() {
        return IntStream.range(0, cells.size())
                .mapToObj(this::cell)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    boolean hasNumber() {
        for (int i = 0; i < cells.size(); i++) {
            if (Numeral.read(cell(i)) != null) {
                return true;
            }
        }
        return false;
    }

    boolean isBlank() {
        for (int i = 0; i < cells.size(); i++) {
            if (!cell(i).isEmpty()) {
                return false;
            }
        }
        return true;
    }
}
