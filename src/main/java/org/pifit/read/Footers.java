package org.pifit.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.pifit.base.Rows;
import org.pifit.data.Cells;
import org.pifit.data.Column;
import org.pifit.data.Sheet;

/** Finds rows of statistics and remarks by how they break a table's pattern, whatever their language. */
final class Footers {
    private static final int LONGEST = 15;
    private static final double ROUNDING = 5e-3;

    private Footers() {}

    static int[] of(Sheet sheet) {
        BitSet found = new BitSet();
        if (sheet.columns().size() > 1) {
            wordsAmongNumbers(sheet, found);
            for (int row = Math.max(3, sheet.size() - LONGEST); row < sheet.size(); row++) {
                if (areLabelledAnew(sheet, row) && isStatistic(sheet, row)) {
                    found.set(row, sheet.size());
                    break;
                }
            }
        }
        return found.stream().toArray();
    }

    /** A word where the first column has numbers labels its row. In a quantity's column it may be a slip, unless it is at the end. */
    private static void wordsAmongNumbers(Sheet sheet, BitSet found) {
        Column first = sheet.columns().get(0);
        if (first.texts().size() == 1 || !first.isNumeric()) {
            return;
        }
        int[] words = Rows.where(sheet.size(), row -> Double.isNaN(first.number(row)) && isWord(first.text(row)));
        if (first.range().getCount() >= Math.max(3, words.length)) {
            for (int i = 0; i < words.length; i++) {
                boolean atEnd = words[i] == sheet.size() - (words.length - i);
                found.set(words[i], atEnd || !first.heading().isKnown());
            }
        }
    }

    private static boolean isWord(String text) {
        return !Cells.isMissing(text) && !text.startsWith("=") && text.matches("[^\\d]*\\p{L}[^\\d]*(\\(.*\\))?");
    }

    /** Tells whether every number of a row is the mean, the sum or the deviation of the numbers above it. */
    private static boolean isStatistic(Sheet sheet, int row) {
        int telling = 0;
        for (Column column : sheet.columns()) {
            double value = column.number(row);
            if (!Double.isNaN(value)) {
                SummaryStatistics above = new SummaryStatistics();
                Arrays.stream(column.cells().numbers(), 0, row)
                        .filter(Double::isFinite)
                        .forEach(above::addValue);
                if (DoubleStream.of(above.getMean(), above.getSum(), above.getStandardDeviation())
                        .noneMatch(statistic -> Math.abs(value - statistic) <= ROUNDING * Math.abs(value))) {
                    return false;
                }
                telling += above.getStandardDeviation() > 10 * ROUNDING * Math.abs(above.getMean()) ? 1 : 0;
            }
        }
        return telling > 1;
    }

    /** The centre point of a test matrix is a mean too, but it is labelled like the other tests. */
    private static boolean areLabelledAnew(Sheet sheet, int from) {
        return sheet.columns().stream()
                .anyMatch(column -> IntStream.range(from, sheet.size())
                        .mapToObj(column::text)
                        .allMatch(text -> isWord(text)
                                && IntStream.range(0, from)
                                        .mapToObj(column::text)
                                        .noneMatch(text::equals)));
    }
}
