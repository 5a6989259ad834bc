package org.pifit.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.pifit.base.Numbers;
import org.pifit.data.Column;
import org.pifit.data.Dataset;
import org.pifit.data.Labels;
import org.pifit.units.Quantity;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** To and from Tablesaw. Its own parser is not used: it drops decimal commas and guesses types from a sample. */
public final class Tables {
    private Tables() {}

    /** Takes a table whose column names are headers, as in "G [kg/m2s]". Its first row counts as line 2. */
    public static Dataset read(Table table, ReadOptions options) {
        String source = table.name() == null || table.name().isBlank() ? "the table" : table.name();
        ReadOptions known = new ReadOptions(
                List.of(), "", "", options.decimal(), 1, options.columns(), options.corrections(), options.log());
        SheetBuilder builder = new SheetBuilder(source, known, "", table.rowCount());
        builder.accept(new Row(1, table.columnNames()));
        for (int row = 0; row < table.rowCount(); row++) {
            List<String> cells = new ArrayList<>();
            BitSet stored = new BitSet();
            for (tech.tablesaw.columns.Column<?> column : table.columns()) {
                stored.set(cells.size(), column instanceof NumericColumn<?>);
                cells.add(
                        column.isMissing(row)
                                ? ""
                                : column instanceof NumericColumn<?> numbers
                                        ? Numbers.exact(numbers.getDouble(row))
                                        : column.getString(row));
            }
            builder.accept(new Row(row + 2, cells, stored));
        }
        return new Dataset(List.of(builder.build("")));
    }

    /** Gives the data with each column in the unit of the first file that has it. */
    public static Table of(Dataset data) {
        Table table = Table.create(data.source());
        for (String name : data.names()) {
            Column column = data.column(name).orElseThrow();
            String header = column.unitText().isEmpty() ? name : name + " [" + column.unitText() + "]";
            // Tablesaw is blind to case, and d is not D.
            header = table.containsColumn(header) ? header + " (" + (table.columnCount() + 1) + ")" : header;
            if (!column.isNumeric()) {
                Labels labels = data.labels(name);
                table.addColumns(StringColumn.create(
                        header,
                        IntStream.range(0, data.size()).mapToObj(labels::get).toList()));
            } else if (data.sheets().size() == 1) {
                table.addColumns(DoubleColumn.create(header, column.cells().numbers()));
            } else {
                Quantity quantity = data.quantity(name).orElseThrow();
                table.addColumns(DoubleColumn.create(
                        header,
                        Arrays.stream(data.values(quantity))
                                .map(column.unit(quantity)::fromSi)
                                .toArray()));
            }
        }
        return table;
    }
}
