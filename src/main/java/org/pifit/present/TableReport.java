package org.pifit.present;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifit.analysis.ReducedTable;
import org.pifit.base.Words;
import org.pifit.data.Dataset;
import org.pifit.document.Block;
import org.pifit.document.Cell;
import org.pifit.document.Figure;
import org.pifit.document.Grid;
import org.pifit.document.JsonObject;
import org.pifit.document.Report;
import org.pifit.prediction.Intermediate;
import org.pifit.stats.Effects;
import org.pifit.units.DisplayUnits;
import org.pifit.units.Domain;
import org.pifit.units.Unit;

/** The report of a reduced table. */
public final class TableReport {
    private static final int MOST_COLUMNS = 14;

    private record Entry(
            int line,
            String source,
            Map<String, String> labels,
            Map<String, Double> values,
            Map<String, Double> uncertainty) {}

    private record Json(List<Entry> rows) {}

    private TableReport() {}

    public static Report of(ReducedTable table, View view) {
        Dataset data = table.data();
        Report report = new Report(
                "The reduced table of " + data.source(),
                data.source() + " gives " + Words.count(data.size(), "row") + " of "
                        + Words.count(table.columns().size(), "quantity").replace("quantitys", "quantities") + ".");
        // On a terminal, the quantities that correlations use come before the readings.
        List<String> brief = table.columns().keySet().stream()
                .sorted(Comparator.comparing((String name) -> !table.isResult(name))
                        .thenComparing(name -> !data.has(name)))
                .limit(MOST_COLUMNS)
                .toList();
        report.tell(grid(table, view.units(), brief::contains));
        if (table.columns().size() > MOST_COLUMNS || data.size() > PredictionReport.MOST_SHOWN) {
            report.tell(Advice.PART_OF_TABLE.block());
        }
        return report.later(() -> List.of(
                        new Block.Heading("The rows"),
                        grid(table, view.units(), name -> true),
                        new Block.Text((data.size() > PredictionReport.MOST_SHOWN
                                        ? "These are the first " + PredictionReport.MOST_SHOWN + " rows. "
                                        : "")
                                + "points.csv has every row with all digits"
                                + (data.isUncertain()
                                        ? ", and each quantity's standard uncertainty in a column such as u_h."
                                        : "."))))
                .later(() -> plots(table, view))
                .points(() -> new PointsTable(data, view.units())
                        .details(table.columns().values())
                        .table())
                .json(new Json(JsonObject.array(data.size(), row -> {
                    Map<String, String> labels = new LinkedHashMap<>();
                    table.labels().forEach(name -> labels.put(name, data.text(name, row)));
                    return new Entry(
                            data.line(row),
                            data.source(row),
                            labels,
                            Intermediate.at(table.columns(), row),
                            Intermediate.uncertaintyAt(table.columns(), row));
                })));
    }

    private static Grid grid(ReducedTable table, DisplayUnits units, Predicate<String> wanted) {
        Dataset data = table.data();
        Map<String, IntFunction<Cell>> columns = new LinkedHashMap<>(Map.of("line", row -> Cell.count(data.line(row))));
        table.labels().stream()
                .filter(name -> !name.equals("simulated"))
                .forEach(name -> columns.put(name, row -> Cell.of(data.text(name, row))));
        table.columns().forEach((name, column) -> {
            Unit unit = units.unit(column.quantity());
            if (wanted.test(name)) {
                columns.put(
                        units.shortHeader(column.quantity()),
                        row -> Cell.within(
                                unit.fromSi(column.si()[row]), column.effects().expanded(row) / unit.factor()));
            }
        });
        return PredictionReport.firstRows(columns, data.size());
    }

    /** Draws what was measured against the quality, or else against the flow. */
    private static List<Block> plots(ReducedTable table, View view) {
        Map<String, Intermediate> columns = table.columns();
        Optional<Intermediate> along = Stream.of("x", "Re", "G")
                .filter(columns::containsKey)
                .findFirst()
                .map(name -> Intermediate.named(columns, name));
        Function<Intermediate, IntToDoubleFunction> shown =
                column -> row -> view.units().unit(column.quantity()).fromSi(column.si()[row]);
        Function<Intermediate, Effects> bars = column -> column.effects()
                .times(row -> 1 / view.units().unit(column.quantity()).factor());
        Scatter scatter = new Scatter(
                table.data(),
                view,
                IntStream.range(0, table.data().size()).toArray(),
                row -> 0,
                rows -> along.stream().toList(),
                row -> List.of());
        return along.stream()
                .flatMap(x -> Stream.of("h", "dpdz", "f")
                        .filter(columns::containsKey)
                        .map(name -> Intermediate.named(columns, name))
                        .<Block>map(y -> new Figure(
                                        y.quantity().name() + "-" + x.quantity().name(),
                                        "",
                                        "The " + y.quantity().meaning() + " against the "
                                                + x.quantity().meaning() + "."
                                                + (y.effects().isEmpty() ? "" : " Bars are uncertainties at 95 %.")
                                                + scatter.thinned(),
                                        new Figure.Axis(
                                                view.units().header(x.quantity()),
                                                x.quantity().domain() == Domain.FRACTION
                                                        ? Figure.Scale.LINEAR
                                                        : Figure.Scale.AUTO),
                                        new Figure.Axis(view.units().header(y.quantity()), Figure.Scale.AUTO),
                                        scatter.byGroup(shown.apply(x), shown.apply(y), bars.apply(x), bars.apply(y)))
                                .changed(scatter::marked)))
                .toList();
    }
}
