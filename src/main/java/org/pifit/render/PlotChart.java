package org.pifit.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knowm.xchart.AnnotationText;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.pifit.base.Numbers;
import org.pifit.base.Rows;
import org.pifit.document.Figure;
import org.pifit.document.Typeset;

/**
 * A plot's contents as an XChart chart: its strips, grid, error bars, lines and points, in the order of their painting.
 * pifit paints it inside a frame of its own, and a Java user gets it with XChart's axes and legend.
 */
final class PlotChart {
    private static final BasicStroke HAIR = new BasicStroke(0.5f);

    private final PlotLayout plot;
    private final XYChart chart;

    private PlotChart(PlotLayout plot, int width, int height) {
        this.plot = plot;
        this.chart = new XYChart(width, height);
        AxisScale across = plot.across();
        AxisScale up = plot.up();
        chart.getStyler()
                .setXAxisLogarithmic(across.log())
                .setYAxisLogarithmic(up.log())
                .setXAxisMin(across.value(0))
                .setXAxisMax(across.value(1))
                .setYAxisMin(up.value(0))
                .setYAxisMax(up.value(1))
                .setPlotGridLinesVisible(false)
                .setMarkerSize(Ink.MARKER)
                .setPlotContentSize(1);
        List<Figure.Series> layers = plot.layers();
        layers.stream().filter(one -> one.style() == Figure.Style.STRIPS).forEach(this::strips);
        if (plot.panel().ruled()) {
            DoubleStream.Builder ends = DoubleStream.builder();
            across.allTicks()
                    .forEach(tick -> ends.add(tick).add(up.value(0)).add(tick).add(up.value(1)));
            up.allTicks()
                    .forEach(tick -> ends.add(across.value(0))
                            .add(tick)
                            .add(across.value(1))
                            .add(tick));
            segments("grid", ends.build().toArray(), new Color(0xcccccc));
        }
        layers.forEach(this::bars);
        Stream.of(
                        Figure.Style.GUIDE,
                        Figure.Style.TRACE,
                        Figure.Style.DASHED,
                        Figure.Style.OTHERS,
                        Figure.Style.LINE,
                        Figure.Style.POINTS)
                .flatMap(style -> layers.stream().filter(one -> one.style() == style))
                .forEach(this::add);
    }

    /** Paints the contents alone, into the plot's box. */
    static void paint(PlotLayout plot, Drawing page) {
        XYChart chart = new PlotChart(plot, (int) plot.box().width, (int) plot.box().height).chart;
        Color clear = new Color(0, true);
        chart.getStyler()
                .setAxisTicksVisible(false)
                .setAxisTitlesVisible(false)
                .setPlotTicksMarksVisible(false)
                .setPlotMargin(0)
                .setMarkerSize(plot.box().width < 200 ? Ink.MARKER - 2 : Ink.MARKER)
                .setChartPadding(0)
                .setChartTitleVisible(false)
                .setLegendVisible(false)
                .setPlotBorderVisible(false)
                .setChartBackgroundColor(clear)
                .setPlotBackgroundColor(clear);
        if (!chart.getSeriesMap().isEmpty()) {
            Graphics2D inside = (Graphics2D) page.create();
            inside.translate(plot.box().x, plot.box().y);
            chart.paint(inside, chart.getWidth(), chart.getHeight());
            inside.dispose();
        }
    }

    /** Gives a chart that stands alone. Its title carries what the plot's corners say, such as that the data are simulated. */
    static XYChart of(PlotLayout plot) {
        Figure.Panel panel = plot.panel();
        XYChart chart = new PlotChart(plot, 720, panel.parity() ? 640 : 480).chart;
        List<String> corners = Stream.of(
                        panel.remarks().stream(),
                        panel.bands().stream().map(band -> "lines at ±" + Numbers.brief(100 * band) + " %"),
                        panel.provisos().stream())
                .flatMap(part -> part)
                .toList();
        chart.setTitle(Typeset.plain(panel.title()
                + (corners.isEmpty() ? "" : (panel.title().isEmpty() ? "" : ": ") + String.join(", ", corners))));
        chart.getStyler()
                .setChartTitleFont(chart.getStyler().getChartTitleFont().deriveFont(12f));
        chart.setXAxisTitle(Typeset.plain(panel.x().label()));
        chart.setYAxisTitle(Typeset.plain(panel.y().label()));
        chart.getStyler()
                .setChartBackgroundColor(Color.WHITE)
                .setLegendVisible(chart.getSeriesMap().values().stream().anyMatch(XYSeries::isShowInLegend));
        panel.series().stream()
                .filter(one -> one.style() == Figure.Style.TEXT && !one.label().isBlank())
                .forEach(one -> chart.addAnnotation(
                        new AnnotationText(Typeset.plain(one.label()), one.x()[0], one.y()[0], false)));
        return chart;
    }

    /** A value that the axes cannot show breaks a line. */
    private void add(Figure.Series one) {
        int[] shown = plot.drawable(one);
        if (shown.length == 0) {
            return;
        }
        boolean points = one.style().isPoints();
        XYSeries series = series(
                one.label(),
                points ? "points" : "line",
                points
                        ? Rows.pick(one.x(), shown)
                        : Arrays.stream(one.x())
                                .map(x -> Double.isFinite(plot.x(x)) ? x : one.x()[shown[0]])
                                .toArray(),
                points ? Rows.pick(one.y(), shown) : Rows.spread(one.y().length, shown, Rows.pick(one.y(), shown)),
                plot.ink().colour(one));
        if (points) {
            series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
                    .setMarker(plot.ink().marker(one, Ink.MARKER).forXChart());
        }
        series.setLineStyle(plot.ink().stroke(one));
    }

    /** The chart gets copies, since its user may change them. */
    private XYSeries series(String label, String kind, double[] x, double[] y, Color colour) {
        String name = label.isEmpty() ? kind : Typeset.plain(label);
        XYSeries series = chart.addSeries(
                chart.getSeriesMap().containsKey(name)
                        ? name + " " + chart.getSeriesMap().size()
                        : name,
                x.clone(),
                y.clone());
        series.setMarker(SeriesMarkers.NONE)
                .setMarkerColor(colour)
                .setLineColor(colour)
                .setFillColor(colour)
                .setShowInLegend(!label.isEmpty() && series.getName().equals(name));
        return series;
    }

    private void strips(Figure.Series one) {
        double least =
                0.5 / plot.box().width * (plot.across().value(1) - plot.across().value(0));
        double[] x = IntStream.range(0, one.x().length / 2)
                .mapToObj(i -> DoubleStream.of(
                        one.x()[2 * i], Math.max(one.x()[2 * i + 1], one.x()[2 * i] + least), one.x()[2 * i + 1]))
                .flatMapToDouble(ends -> ends)
                .toArray();
        if (x.length > 0) {
            series(
                            one.label(),
                            "strips",
                            x,
                            IntStream.range(0, x.length)
                                    .mapToDouble(i ->
                                            i % 3 == 2 ? Double.NaN : plot.up().value(1))
                                    .toArray(),
                            plot.ink().colour(one))
                    .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Area)
                    .setLineStyle(SeriesLines.NONE);
        }
    }

    /** XChart's own bars are upright only, and fail where one reaches zero on a logarithmic axis. */
    private void bars(Figure.Series one) {
        DoubleStream.Builder ends = DoubleStream.builder();
        for (int i : one.bars().x().length + one.bars().y().length == 0 ? new int[0] : plot.drawable(one)) {
            double x = one.x()[i];
            double y = one.y()[i];
            if (one.bars().x().length > 0 && one.bars().x()[i] > 0) {
                ends.add(Math.max(x - one.bars().x()[i], plot.across().value(0)))
                        .add(y)
                        .add(Math.min(x + one.bars().x()[i], plot.across().value(1)))
                        .add(y);
            }
            if (one.bars().y().length > 0 && one.bars().y()[i] > 0) {
                ends.add(x)
                        .add(Math.max(y - one.bars().y()[i], plot.up().value(0)))
                        .add(x)
                        .add(Math.min(y + one.bars().y()[i], plot.up().value(1)));
            }
        }
        segments("error bars", ends.build().toArray(), plot.ink().colour(one));
    }

    /** Adds separate thin lines, each given by the x and y of both ends. */
    private void segments(String kind, double[] ends, Color colour) {
        double[] x = new double[ends.length / 4 * 3];
        double[] y = new double[x.length];
        Arrays.setAll(x, i -> ends[i / 3 * 4 + (i % 3 == 0 ? 0 : 2)]);
        Arrays.setAll(y, i -> i % 3 == 2 ? Double.NaN : ends[i / 3 * 4 + 2 * (i % 3) + 1]);
        if (x.length > 0) {
            series("", kind, x, y, colour).setLineStyle(HAIR);
        }
    }
}
