package org.pifit.present;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.pifit.analysis.Chisholm;
import org.pifit.analysis.Reduction;
import org.pifit.base.FrontEnd;
import org.pifit.base.Words;
import org.pifit.data.Dataset;
import org.pifit.document.Block;
import org.pifit.document.Cell;
import org.pifit.document.Figure;
import org.pifit.document.JsonObject;
import org.pifit.document.Report;
import org.pifit.document.Typeset;
import org.pifit.prediction.Intermediate;
import org.pifit.stats.Effects;
import org.pifit.units.DisplayUnits;

/** The report of a reduction. */
public final class ReductionReport {
    private record Entry(
            int line,
            Map<String, Double> values,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Double> uncertainty) {}

    private record Json(List<Entry> rows) {}

    private ReductionReport() {}

    public static Report of(Reduction reduction, View view) {
        Dataset data = reduction.data();
        DisplayUnits units = view.units();
        Map<String, IntFunction<Cell>> columns = new LinkedHashMap<>(Map.of("line", row -> Cell.count(data.line(row))));
        reduction
                .columns()
                .values()
                .forEach(column -> columns.put(
                        units.shortHeader(column.quantity()),
                        row -> Cell.of(units, column.quantity(), column.si()[row])));
        return new Report(
                        "Two-phase multipliers of " + data.source(),
                        "Reduced " + reduction.rows().length + " of " + Words.count(data.size(), "row") + " with "
                                + Words.and(reduction.subModels().entrySet().stream()
                                        .map(slot -> slot.getKey() + " = " + slot.getValue())
                                        .toList())
                                + ".")
                .show(PredictionReport.firstRows(columns, data.size()))
                .note(Wording.of(reduction.cautions()))
                .later(() -> figures(reduction, view))
                .later(() -> Origins.blocks(reduction.sources()))
                .points(() -> new PointsTable(data, units)
                        .details(reduction.columns().values())
                        .text("note", row -> {
                            // Explaining a row looks up properties, which is not for two threads at once.
                            synchronized (reduction) {
                                return reduction
                                        .gap(row)
                                        .map(gap -> gap.in(FrontEnd.COMMAND_LINE))
                                        .orElse("");
                            }
                        })
                        .table())
                .json(new Json(JsonObject.array(
                        data.size(),
                        row -> new Entry(
                                data.line(row),
                                Intermediate.at(reduction.columns(), row),
                                Intermediate.uncertaintyAt(reduction.columns(), row)))));
    }

    private static List<Block> figures(Reduction reduction, View view) {
        Function<String, IntToDoubleFunction> column = name -> row -> reduction.column(name)[row];
        Intermediate measured = reduction.measured();
        Function<String, Effects> effects =
                name -> Intermediate.named(reduction.columns(), name).effects();
        Scatter scatter = new Scatter(
                reduction.data(),
                view,
                reduction.rows(),
                column.apply("C_implied"),
                reduction::testConditions,
                row -> List.of("measured " + view.units().format(measured.quantity(), measured.si()[row])));
        List<Figure.Series> martinelli = new ArrayList<>(scatter.byGroup(
                column.apply("X"), column.apply("phi_l2"), effects.apply("X"), effects.apply("phi_l2")));
        DoubleSummaryStatistics span = martinelli.stream()
                .flatMapToDouble(series -> Arrays.stream(series.x()))
                .filter(x -> x > 0 && Double.isFinite(x))
                .summaryStatistics();
        double[] across = Chisholm.grid(span.getMin() / 1.3, span.getMax() * 1.3);
        martinelli.add(new Figure.Series("C = 20", Figure.Style.LINE, 6, across, Chisholm.multiplier(20, across)));
        martinelli.add(new Figure.Series("C = 5", Figure.Style.DASHED, 6, across, Chisholm.multiplier(5, across)));
        List<Block> figures = new ArrayList<>(List.of(new Figure(
                        "multiplier-martinelli",
                        "",
                        "The measured liquid multiplier, with Chisholm's curves 1 + C/X + 1/X²." + scatter.thinned(),
                        new Figure.Axis("X [-]", Figure.Scale.LOG),
                        new Figure.Axis("phi_l2 [-]", Figure.Scale.LOG),
                        martinelli)
                .changed(scatter::marked)));
        BiConsumer<String, String> againstQuality = (name, label) -> figures.add(new Figure(
                        name.replace('_', '-') + "-quality",
                        "",
                        "The measured " + Typeset.heading(label) + " against the quality." + scatter.thinned(),
                        new Figure.Axis("x [-]", Figure.Scale.LINEAR),
                        new Figure.Axis(label + " [-]", Figure.Scale.AUTO),
                        scatter.byGroup(column.apply("x"), column.apply(name), effects.apply("x"), effects.apply(name)))
                .changed(scatter::marked));
        againstQuality.accept("phi_l2", "phi_l2");
        againstQuality.accept("phi_g2", "phi_g2");
        againstQuality.accept("phi_lo2", "phi_lo2");
        againstQuality.accept("C_implied", "implied C");
        return figures;
    }
}
