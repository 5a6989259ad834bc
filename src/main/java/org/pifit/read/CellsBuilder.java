package org.pifit.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.pifit.base.Fault;
import org.pifit.base.Numbers;
import org.pifit.base.Refusal;
import org.pifit.data.Cells;
import org.pifit.data.Numeral;

/** Collects a column. Numbers such as 1,234 wait until the whole file has shown its decimal mark. */
final class CellsBuilder {
    private static final String MARKS = ".,";

    private final boolean mayBeLabel;
    private final List<String> texts = new ArrayList<>(List.of(""));
    private final Map<String, Integer> places = new HashMap<>();
    private final BitSet[] doubtful = {new BitSet(), new BitSet()};
    private final boolean[] proven = new boolean[2];
    private final List<Integer> overloaded = new ArrayList<>();
    private boolean words;
    private double[] numbers;
    private int[] codes = new int[0];
    private int size;
    private int numerals;
    private int percents;

    CellsBuilder(boolean mayBeLabel, int capacity) {
        this.mayBeLabel = mayBeLabel;
        this.numbers = new double[Math.max(capacity, 16)];
    }

    void add(String text, boolean stored) {
        if (size == numbers.length) {
            numbers = Arrays.copyOf(numbers, size + size / 2);
        }
        Numeral numeral = Numeral.read(text);
        if (numeral == null ? Cells.isOverloadWord(text) : numeral.isOverload()) {
            overloaded.add(size);
            numeral = null;
        } else {
            words |= numeral == null && !text.isEmpty() && !Character.isDigit(text.charAt(0));
        }
        numbers[size] = numeral == null ? Double.NaN : numeral.value();
        if (numeral != null) {
            numerals++;
            percents += numeral.percent() ? 1 : 0;
            if (!stored && numeral.doubtful()) {
                doubtful[MARKS.indexOf(numeral.mark())].set(size);
            } else if (!stored && numeral.mark() != 0) {
                proven[MARKS.indexOf(numeral.mark())] = true;
            }
        }
        // Series "007" and "1.10" are not series 7 and 1.1.
        if (numeral == null ? !text.isEmpty() : mayBeLabel && isPadded(text, numeral)) {
            keep(size, text);
        }
        size++;
    }

    private static boolean isPadded(String text, Numeral numeral) {
        return text.length() > 1
                && ((numeral.mark() != 0 && text.endsWith("0"))
                        || (text.charAt(0) == '0' && Character.isDigit(text.charAt(1))));
    }

    private void keep(int row, String text) {
        if (codes.length <= row) {
            codes = Arrays.copyOf(codes, numbers.length);
        }
        codes[row] = places.computeIfAbsent(text, added -> {
            texts.add(added);
            return texts.size() - 1;
        });
    }

    /** Gives the rows that hold an instrument's code in place of a reading. */
    List<Integer> overloaded() {
        return overloaded;
    }

    boolean hasWords() {
        return words;
    }

    boolean isNumeric() {
        return numerals > 0;
    }

    boolean hasDoubtfulCommas() {
        return !doubtful[1].isEmpty();
    }

    /** Gives the decimal marks that this column's cells prove. */
    String marks() {
        return (proven[0] ? "." : "") + (proven[1] ? "," : "");
    }

    /**
     * Settles the doubtful numbers.
     *
     * @param chosen the mark that the user chose, if any
     * @param ofFile the marks that the file proves
     * @param asThousands hears of a doubtful number as it was typed, and as it was read
     */
    Cells build(String chosen, String ofFile, BiConsumer<String, String> asThousands) {
        String mark = !chosen.isEmpty() ? chosen : !marks().isEmpty() ? marks() : ofFile;
        Optional<Refusal> doubt = Optional.empty();
        numbers = numbers.length == size ? numbers : Arrays.copyOf(numbers, size);
        for (int m = 0; m < 2; m++) {
            int first = doubtful[m].nextSetBit(0);
            if (first < 0 || mark.equals(MARKS.substring(m, m + 1))) {
                continue;
            }
            String typed = Numbers.fixed(numbers[first], 3).replace('.', MARKS.charAt(m));
            String whole = Numbers.fixed(numbers[first] * 1000, 0);
            if (mark.length() == 1) {
                doubtful[m].stream().forEach(row -> numbers[row] = Math.rint(numbers[row] * 1000));
                asThousands.accept(typed, whole);
            } else {
                doubt = Optional.of(Fault.DOUBTFUL_MARK.with(typed, Numbers.exact(numbers[first]), whole));
            }
        }
        if (percents > 0 && percents < numerals) {
            doubt = Optional.of(Fault.MIXED_PER_CENT.with());
        }
        for (int row : mayBeLabel ? new int[0] : Codes.in(numbers)) {
            keep(row, Numbers.exact(numbers[row]));
            numbers[row] = Double.NaN;
            overloaded.add(row);
        }
        Collections.sort(overloaded);
        return new Cells(numbers, codes.length == 0 ? codes : Arrays.copyOf(codes, size), texts, percents > 0, doubt);
    }
}
