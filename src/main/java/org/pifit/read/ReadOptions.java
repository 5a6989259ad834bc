package org.pifit.read;

import java.util.List;
import org.pifit.data.CellCorrection;
import org.pifit.data.ColumnMapping;

/**
 * What settles a file that cannot speak for itself. An empty text or a zero means "find it out".
 *
 * @param delimiter one character
 * @param decimal "." or ","
 * @param log whether its rows are samples to be averaged, of which a damaged one can be spared
 */
public record ReadOptions(
        List<String> sheets,
        String encoding,
        String delimiter,
        String decimal,
        int headerLine,
        List<ColumnMapping> columns,
        List<CellCorrection> corrections,
        boolean log) {
    public static final ReadOptions DETECT = new ReadOptions(List.of(), "", "", "", 0, List.of(), List.of(), false);

    public ReadOptions {
        sheets = List.copyOf(sheets);
        columns = List.copyOf(columns);
        corrections = List.copyOf(corrections);
    }
}
