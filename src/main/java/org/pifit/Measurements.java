package org.pifit;

import java.util.List;
import java.util.stream.IntStream;
import org.pifit.analysis.ReducedTable;
import org.pifit.prediction.Intermediate;

/** A table after averaging and reduction, with all that follows from it, in SI. */
public final class Measurements {
    private final ReducedTable table;
    private final Result result;

    Measurements(ReducedTable table, Result result) {
        this.table = table;
        this.result = result;
    }

    /** Names the columns of numbers. */
    public List<String> names() {
        return List.copyOf(table.columns().keySet());
    }

    /** Gives a column, with NaN where a row has no value. */
    public double[] values(String name) {
        return Intermediate.named(table.columns(), name).si().clone();
    }

    /** Gives a column's standard uncertainties, which are zero where no accuracy or scatter is known. */
    public double[] uncertainties(String name) {
        return IntStream.range(0, table.data().size())
                .mapToDouble(Intermediate.named(table.columns(), name).effects()::standard)
                .toArray();
    }

    /** Gives the tables, plots and notes. */
    public Result result() {
        return result;
    }

    @Override
    public String toString() {
        return result.toString();
    }
}
