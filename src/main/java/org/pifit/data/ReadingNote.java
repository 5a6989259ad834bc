package org.pifit.data;

import java.util.List;
import org.pifit.base.Diagnostic;
import org.pifit.base.Gap;
import org.pifit.base.Setting;
import org.pifit.units.Quantity;
import org.pifit.units.Unit;

/** What the reader skipped, filled in or assumed in one file. */
public sealed interface ReadingNote extends Diagnostic {
    String source();

    /** Why a line is no row of data. */
    enum Aside {
        ABOVE_HEADER,
        SUMMARY,
        UNLABELLED_SUMMARY,
        COMMENT,
        REPEATED_HEADER,
        FURTHER_HEADER,
        OFF_PATTERN,
        NO_NUMBERS,
        CUT_OFF,
        RAGGED
    }

    /** Lines that are no data. The first few have their cells too, joined as one text. */
    record Skipped(String source, Aside why, List<Integer> lines, List<String> texts) implements ReadingNote {}

    /** A label stood only on the first row of each run. */
    record FilledDown(String source, String column) implements ReadingNote {}

    /** The user has put another text in place of a cell's. */
    record Corrected(String source, CellCorrection correction, Heading column, String was) implements ReadingNote {}

    record SheetChosen(String source, String sheet, List<String> others) implements ReadingNote {}

    record EncodingGuessed(String source, String charset) implements ReadingNote {}

    /** The user gave a column a unit of another dimension than its header has. */
    record UnitOverridden(String source, String header, String own, String given) implements ReadingNote {}

    record NameAssumed(String source, String header, Quantity quantity) implements ReadingNote {}

    /** A number such as 1,234 was read as a whole one, since the file's decimal mark is the other. */
    record ThousandsAssumed(String source, String header, String typed, String read, char decimalMark)
            implements ReadingNote {}

    /** A constant or a derived column took the place of the file's own. */
    record Replaced(String source, String column) implements ReadingNote {}

    record PerCentBelowOne(String source, String column) implements ReadingNote {}

    /**
     * Values lie outside what is usual in this field.
     *
     * @param typed the first of them, in the column's unit
     * @param low the least usual value, in SI
     */
    record Implausible(String source, int[] lines, Quantity quantity, double typed, Unit unit, double low, double high)
            implements ReadingNote {}

    /**
     * A derived column has no value in some rows, since a property has none there.
     *
     * @param where those rows, as {@link Dataset#where(int[])} gives them
     */
    record NotDerived(String source, String column, String where, Gap first) implements ReadingNote {}

    /** A derived column rests on a property that is known only to so many per cent. */
    record RoughlyDerived(String source, String column, String property, String fluid, double error)
            implements ReadingNote {}

    /** The table begins with its numbers, so its columns are known only by their places. */
    record NoHeader(String source) implements ReadingNote {}

    /** A plot digitiser's pairs of columns were put below one another. */
    record PairsStacked(String source, int series) implements ReadingNote {}

    /** No row reaches the last of the headers. */
    record EmptyColumns(String source, List<String> headers) implements ReadingNote {}

    /** Cells hold an instrument's code for "no reading". */
    record Overloaded(String source, List<Coded> columns) implements ReadingNote {}
    /** The cells of one column that hold a code, with the first of the codes. */
    record Coded(String header, String code, List<Integer> lines) {}

    /** A header has a quantity's name, but a unit that the quantity cannot have. */
    record OtherQuantity(String source, String header, Quantity notThis, String name) implements ReadingNote {}

    /** A column was taken as a quantity by another of its names, and a second column could be that quantity too. */
    record Rival(String source, String taken, String other, Quantity quantity) implements ReadingNote {}

    /** An option for workbooks was given with a text file, or the reverse. */
    record OptionOfOtherFormat(String source, Setting setting) implements ReadingNote {}

    /** Nothing says whether these columns in C or F hold temperatures or differences. */
    record PresumedTemperatures(String source, List<Heading> columns) implements ReadingNote {}

    /** A header says in words that its pressure is counted from the atmosphere's. */
    record GaugeAssumed(String source, Heading column, String unit) implements ReadingNote {}

    /** A column has the name of an earlier one and other values, so it got this name. */
    record Renamed(String source, String header, int first, int position, String name) implements ReadingNote {}

    /** The file ends without a line end, in a number that is too small to be whole. */
    record MayBeCut(String source, int position, String name, int line, String text) implements ReadingNote {}

    /** The file has zero bytes, as a power cut leaves them. */
    record ZeroBytes(String source) implements ReadingNote {}

    /** A line above the header gives the time between samples. */
    record Interval(String source, int line, double seconds) implements ReadingNote {}
}
