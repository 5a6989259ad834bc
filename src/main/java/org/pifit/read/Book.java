package org.pifit.read;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;

/** A workbook of any format, as sheets of rows. */
interface Book {
    /**
     * One of its sheets.
     *
     * @param cells false for a sheet that is a chart
     */
    record Tab(String name, boolean visible, boolean cells) {}

    List<Tab> tabs();

    /** Gives a sheet's rows in order: stored values, and formulas by their last result. */
    void read(int tab, Consumer<Row> rows) throws IOException, XMLStreamException;
}
