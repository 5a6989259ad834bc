package org.pifit.present;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifit.analysis.FlowMap;
import org.pifit.analysis.Grouping;
import org.pifit.analysis.Regime;
import org.pifit.document.Block;
import org.pifit.document.Figure;
import org.pifit.prediction.Intermediate;
import org.pifit.prediction.Prediction;
import org.pifit.units.DisplayUnits;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/** A flow-pattern map, with the data on it. */
public final class FlowMapFigure {
    private FlowMapFigure() {}

    public static List<Block> of(FlowMap map, DisplayUnits units) {
        Prediction rows = map.rows();
        Quantity flux = Vocabulary.get("G");
        Map<String, Intermediate> inputs = new HashMap<>();
        rows.inputs().forEach(input -> inputs.put(input.quantity().name(), input));
        List<Figure.Series> series = new ArrayList<>();
        map.boundaries()
                .forEach(line -> series.add(
                        new Figure.Series("", Figure.Style.GUIDE, 0, line.quality(), units.show(flux, line.flux()))));
        map.centres()
                .forEach((regime, at) -> series.add(new Figure.Series(
                        regime.symbol(),
                        Figure.Style.TEXT,
                        0,
                        new double[] {at.quality()},
                        units.show(flux, new double[] {at.flux()}))));
        Scatter scatter = new Scatter(
                rows.data(),
                new View(units, Grouping.of(Regime.COLUMN, FlowMap.labels(rows))),
                rows.predictedRows(),
                row -> 0,
                rows::testConditions,
                row -> List.of());
        series.addAll(scatter.byGroup(
                row -> Intermediate.named(inputs, "x").si()[row],
                row -> units.unit(flux).fromSi(Intermediate.named(inputs, "G").si()[row])));

        String state = Stream.concat(
                        Stream.of(rows.data().text(Vocabulary.FLUID, map.typical()))
                                .filter(name -> !name.isEmpty()),
                        rows.testConditions(new int[] {map.typical()}).stream()
                                .filter(input -> !Set.of("x", "G")
                                        .contains(input.quantity().name()))
                                .map(input -> input.quantity().name() + " "
                                        + units.format(input.quantity(), input.si()[map.typical()])))
                .collect(Collectors.joining(", "));
        return List.of(
                new Block.Heading("Flow patterns"),
                new Figure(
                                "flow-map",
                                "Wojtan et al. (2005)",
                                "The lines are those of one row (" + state
                                        + "). Each point has the pattern of its own conditions, so it may lie across a line. "
                                        + map.centres().keySet().stream()
                                                .filter(regime ->
                                                        !regime.symbol().equalsIgnoreCase(regime.label()))
                                                .map(regime -> regime.symbol() + ": " + regime.label())
                                                .collect(Collectors.joining("; "))
                                        + "." + scatter.thinned(),
                                new Figure.Axis(units.header(Vocabulary.get("x")), Figure.Scale.LINEAR, 0, 1),
                                new Figure.Axis(
                                        units.header(flux),
                                        Figure.Scale.LINEAR,
                                        0,
                                        units.unit(flux).fromSi(map.top())),
                                series)
                        .changed(scatter::marked));
    }
}
