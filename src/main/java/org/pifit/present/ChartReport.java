package org.pifit.present;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifit.base.Numbers;
import org.pifit.base.Words;
import org.pifit.capillary.RatingChart;
import org.pifit.document.Block;
import org.pifit.document.Cell;
import org.pifit.document.Figure;
import org.pifit.document.Grid;
import org.pifit.document.JsonObject;
import org.pifit.document.Report;
import org.pifit.document.Typeset;
import org.pifit.prediction.Basis;
import org.pifit.prediction.Intermediate;
import org.pifit.prediction.Prediction;
import org.pifit.stats.Statistics;
import org.pifit.units.DisplayUnits;
import org.pifit.units.Quantity;
import org.pifit.units.Unit;
import org.pifit.units.Vocabulary;

/** The report of rating charts. */
public final class ChartReport {
    private static final Quantity FLOW = Vocabulary.get("m_dot");
    private static final Quantity FACTOR = Quantity.declared("factor", Unit.ONE);
    private static final Quantity MARGIN = Quantity.declared("margin", Unit.ONE);

    @JsonInclude(JsonInclude.Include.NON_NULL)
    private record Trust(
            double @Nullable [] interval,
            @Nullable Double confidence,

            @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable
            String basis) {}

    private record Values(@JsonAnyGetter Map<String, Double> values) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    private record Json(
            String model,
            String fluid,
            List<JsonObject> reference,
            List<Map<String, Double>> geometry,
            Statistics error,
            @Nullable List<Map<String, Double>> margins) {}

    private ChartReport() {}

    public static Report of(RatingChart chart, DisplayUnits units) {
        Statistics error = chart.error();
        RatingChart.Curves flows = chart.referenceFlow();
        RatingChart.Curves factors = chart.geometryFactor();
        List<Map<String, Double>> geometry = new ArrayList<>(json(factors, FACTOR));
        geometry.sort(Comparator.comparingDouble(entry -> entry.getOrDefault("D", 0.0)));
        Prediction reference = chart.reference();
        List<Map<String, Double>> cases = json(flows, FLOW);
        List<JsonObject> entries = JsonObject.array(
                cases.size(),
                i -> JsonObject.of(
                        new Values(cases.get(i)),
                        new Trust(
                                reference.intervals().map(ends -> ends.at(i)).orElse(null),
                                reference
                                        .intervals()
                                        .map(ends -> ends.confidence(i))
                                        .orElse(null),
                                reference.basis(i).map(Basis::label).orElse(null))));
        Optional<RatingChart.Curves> margins = chart.margins();
        String sure = chart.isSupported() ? "With 95 % confidence" : "If the form holds outside its data";
        return new Report(
                        "Rating charts for " + chart.fluid(),
                        "The flow of " + chart.fluid() + " is the reference flow times the geometry factor. Over the "
                                + error.n() + " tabulated cases, that "
                                + (chart.greatestError() < 0.005
                                        ? "equals the model."
                                        : "differs from the model by " + Numbers.fixed(error.mae(), 2)
                                                + " % on average and " + Numbers.fixed(chart.greatestError(), 2)
                                                + " % at most.")
                                + margins.map(widest -> Stream.of(widest.values())
                                                .flatMapToDouble(Arrays::stream)
                                                .summaryStatistics())
                                        .map(span -> " " + sure + ", a real tube's flow is within "
                                                + (Math.round(span.getMin()) == Math.round(span.getMax())
                                                        ? Numbers.fixed(span.getMax(), 0) + " % of it."
                                                        : Numbers.fixed(span.getMin(), 0) + " to "
                                                                + Numbers.fixed(span.getMax(), 0)
                                                                + " % of it, depending on the tube."))
                                        .orElse(""))
                .add(referenceFigure(chart, units), geometryFigure(chart, units))
                .show(
                        new Block.Heading(
                                units.header("Reference flow", FLOW) + " of a tube of " + referenceTube(chart, units)),
                        grid("reference-flow", flows, FLOW, units),
                        new Block.Heading("Geometry factor"),
                        grid("geometry-factor", factors, FACTOR, units))
                .show(margins.map(widest -> new Block[] {
                            new Block.Heading(
                                    sure + ": the margin of the flow [%], at the worst of the chart's states"),
                            grid("margin", widest, MARGIN, units)
                        })
                        .orElse(new Block[0]))
                .note(ModelWording.OF_A_CHART.of(chart.cautions()))
                .later(() -> Origins.blocks(chart.sources()))
                .json(new Json(
                        chart.model().id(),
                        chart.fluid(),
                        entries,
                        geometry,
                        error,
                        margins.map(widest -> json(widest, MARGIN)).orElse(null)))
                .json(Origins.json(chart.sources()));
    }

    private static List<Map<String, Double>> json(RatingChart.Curves curves, Quantity value) {
        int count = curves.family().si().length;
        return JsonObject.array(curves.along().si().length * count, i -> {
            Map<String, Double> entry = new LinkedHashMap<>();
            entry.put(curves.along().quantity().name(), curves.along().si()[i / count]);
            entry.put(curves.family().quantity().name(), curves.family().si()[i % count]);
            entry.put(value.name(), curves.values()[i / count][i % count]);
            return entry;
        });
    }

    private static String referenceTube(RatingChart chart, DisplayUnits units) {
        return units.format(Vocabulary.get("D"), chart.referenceDiameter()) + " by "
                + units.format(Vocabulary.get("L"), chart.referenceLength());
    }

    static Figure referenceFigure(RatingChart chart, DisplayUnits units) {
        RatingChart.Curves curves = chart.referenceFlow();
        return new Figure(
                        "reference-flow",
                        chart.fluid() + ", " + chart.model().correlation().citation(),
                        "Flow of " + chart.fluid() + " through the reference tube of " + referenceTube(chart, units)
                                + ".",
                        new Figure.Axis(units.header(curves.along().quantity()), Figure.Scale.LINEAR),
                        new Figure.Axis(units.header("reference flow", FLOW), Figure.Scale.LINEAR),
                        series(curves, FLOW, units))
                .changed(Figure.Panel::withGrid);
    }

    static Figure geometryFigure(RatingChart chart, DisplayUnits units) {
        RatingChart.Curves curves = chart.geometryFactor();
        return new Figure(
                        "geometry-factor",
                        chart.model().correlation().citation(),
                        "The geometry factor, taken at "
                                + Words.and(chart.stateOfTheFactor().stream()
                                        .map(state -> labels(state, units).get(0))
                                        .toList())
                                + ".",
                        new Figure.Axis(units.header(curves.along().quantity()), Figure.Scale.LINEAR),
                        new Figure.Axis("geometry factor [-]", Figure.Scale.LOG),
                        series(curves, FACTOR, units))
                .changed(Figure.Panel::withGrid);
    }

    private static List<String> labels(Intermediate values, DisplayUnits units) {
        return Arrays.stream(values.si())
                .mapToObj(value -> values.quantity().name() + " " + units.format(values.quantity(), value))
                .toList();
    }

    private static Grid grid(String name, RatingChart.Curves curves, Quantity value, DisplayUnits units) {
        Grid grid = new Grid(
                name,
                Stream.concat(
                                Stream.of(units.header(curves.along().quantity())),
                                labels(curves.family(), units).stream())
                        .toArray(String[]::new));
        double[] along = units.show(curves.along().quantity(), curves.along().si());
        IntStream.range(0, along.length)
                .forEach(i -> grid.add(
                        Cell.of(along[i], 4),
                        Arrays.stream(units.show(value, curves.values()[i]))
                                .mapToObj(shown -> value.equals(MARGIN) ? Cell.fixed(shown, 0) : Cell.of(shown, 4))
                                .toList()));
        return grid;
    }

    private static List<Figure.Series> series(RatingChart.Curves curves, Quantity value, DisplayUnits units) {
        double[] x = units.show(curves.along().quantity(), curves.along().si());
        Quantity family = curves.family().quantity();
        List<String> labels = Arrays.stream(curves.family().si())
                .mapToObj(si -> Typeset.symbol(family.name()) + " = " + Typeset.amount(units, family, si, 4))
                .toList();
        return IntStream.range(0, labels.size())
                .boxed()
                .flatMap(j -> {
                    double[] y = units.show(
                            value,
                            Stream.of(curves.values())
                                    .mapToDouble(row -> row[j])
                                    .toArray());
                    return Stream.of(
                            new Figure.Series("", Figure.Style.LINE, j, x, y),
                            new Figure.Series(labels.get(j), Figure.Style.POINTS, j, x, y));
                })
                .toList();
    }
}
