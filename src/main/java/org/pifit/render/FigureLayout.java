package org.pifit.render;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pifit.base.Words;
import org.pifit.document.Figure;
import org.pifit.document.Look;
import org.pifit.document.Typeset;

/** A figure on its page. Parity plots stand side by side on the same axes, and other plots one above another. They share a legend. */
final class FigureLayout {
    /** One column of a journal is 90 mm wide, and two are 190 mm. */
    static final int ONE_COLUMN = 380;

    static final int TWO_COLUMNS = 802;
    static final double UNITS_PER_INCH = ONE_COLUMN * 25.4 / 90;

    private static final int RIGHT = 18;
    private static final int GAP = 14;
    private static final int LINE = 14;

    private final Figure figure;
    private final Ink ink;
    private final int width;
    private final int columns;
    private final int left;
    private final List<PlotLayout> plots = new ArrayList<>();
    private final List<List<String>> titles = new ArrayList<>();
    private final List<Figure.Series> listed;
    private final int legendColumns;
    private final double legendStep;

    FigureLayout(Figure figure) {
        this.figure = figure;
        this.ink = new Ink(figure.look().blackAndWhite());
        List<Figure.Panel> panels = figure.panels();
        int count = panels.size();
        boolean parity = panels.get(0).parity();
        boolean wide = figure.look().width().map(Look.Width.TWO::equals).orElse(count > 1);
        this.width = wide ? TWO_COLUMNS : ONE_COLUMN;
        this.columns = !parity ? 1 : wide ? (count == 4 ? 2 : Math.min(count, 3)) : count > 2 ? 2 : 1;
        AxisScale across = AxisScale.of(
                panels.get(0).x(),
                panels.stream()
                        .flatMapToDouble(panel -> DoubleStream.concat(
                                values(panel, true), parity ? values(panel, false) : DoubleStream.empty())));
        List<AxisScale> ups = panels.stream()
                .map(panel -> parity ? across : AxisScale.of(panel.y(), values(panel, false)))
                .toList();
        this.left = (int) Math.max(
                parity && count == 1 ? 62 : 46,
                27
                        + ups.stream()
                                .flatMap(up -> up.ticks().stream())
                                .mapToDouble(tick -> Lettering.width(AxisScale.label(tick)))
                                .max()
                                .orElse(0));
        int side = (width - left - RIGHT - (columns - 1) * GAP) / columns;
        int tall = parity ? side : count > 1 ? 96 : wide ? 400 : 220;
        for (int i = 0; i < count; i++) {
            titles.add(Lettering.wrap(
                    (parity && count > 1 ? "(" + (char) ('a' + i) + ") " : "")
                            + panels.get(i).title(),
                    columns == 1 ? side + RIGHT : side));
        }
        int top = 0;
        for (int i = 0; i < count; i++) {
            if (i % columns == 0) {
                boolean numberedAbove = i > 0 && count - i < columns;
                top += (i == 0 ? 0 : tall)
                        + (numberedAbove ? 4 : 0)
                        + 10
                        + LINE
                                * titles.subList(i, Math.min(count, i + columns)).stream()
                                        .mapToInt(List::size)
                                        .max()
                                        .orElse(0);
            }
            plots.add(new PlotLayout(
                    panels.get(i),
                    across,
                    ups.get(i),
                    new Rectangle2D.Double(left + i % columns * (side + GAP), top, side, tall),
                    ink));
        }
        Map<String, Figure.Series> named = new LinkedHashMap<>();
        panels.stream()
                .flatMap(panel -> panel.series().stream())
                .filter(one -> !one.label().isEmpty() && one.style() != Figure.Style.TEXT)
                .forEach(one -> named.putIfAbsent(one.label(), one));
        this.listed = List.copyOf(named.values());
        double widest = listed.stream()
                        .mapToDouble(one -> Lettering.width(one.label()))
                        .max()
                        .orElse(0)
                + 34;
        this.legendColumns = (int) Math.max(1, Math.min(listed.size(), (width - 20) / widest));
        this.legendStep = Math.min(widest, width - 20);
    }

    private static DoubleStream values(Figure.Panel panel, boolean across) {
        return panel.series().stream()
                .filter(one -> !(across && one.style() == Figure.Style.GUIDE))
                .flatMapToDouble(one -> Arrays.stream(across ? one.x() : one.y()));
    }

    int width() {
        return width;
    }

    private double bottom() {
        return plots.get(plots.size() - 1).box().getMaxY();
    }

    int height() {
        return (int) bottom() + 42 + (LINE + 1) * ((listed.size() + legendColumns - 1) / legendColumns);
    }

    List<PlotLayout> plots() {
        return plots;
    }

    /** Tells what the picture cannot show. */
    List<String> omissions() {
        long lost = plots.stream().mapToLong(PlotLayout::lost).sum();
        boolean fixed = !Double.isNaN(figure.panels().get(0).x().min());
        List<String> notes = new ArrayList<>(
                lost == 0
                        ? List.of()
                        : List.of(Words.count(lost, "point")
                                + (fixed
                                        ? " cannot be shown between the ends of the axes of "
                                        : " at or below zero cannot be shown on the logarithmic axes of ")
                                + figure.name() + "."));
        Stream.concat(
                        listed.stream().map(Figure.Series::label),
                        figure.panels().stream()
                                .flatMap(panel -> Stream.of(
                                        panel.title(),
                                        panel.x().label(),
                                        panel.y().label())))
                .filter(text -> !Lettering.canDraw(text))
                .findFirst()
                .ifPresent(
                        text -> notes.add("No installed font has the characters of " + Words.quote(Typeset.plain(text))
                                + ", so PNG and PDF plots show boxes. Install one, such as Noto Sans CJK."));
        return notes;
    }

    Drawing draw() {
        Drawing page = new Drawing();
        page.fill(new Rectangle2D.Double(0, 0, width, height()), Color.WHITE);
        for (int i = 0; i < plots.size(); i++) {
            PlotLayout plot = plots.get(i);
            Rectangle2D.Double box = plot.box();
            plot.paint(page);
            for (int line = 0; line < titles.get(i).size(); line++) {
                page.write(
                        titles.get(i).get(line),
                        box.getCenterX(),
                        box.y - 7 - LINE * (titles.get(i).size() - 1.0 - line),
                        0.5);
            }
            if (i + columns >= plots.size()) {
                plot.numberAcross(
                        page,
                        i % columns == 0 ? 0 : box.x - GAP / 2.0,
                        i % columns == columns - 1 ? width : box.getMaxX() + GAP / 2.0 - 2);
                // Narrow plots have room for one label between them.
                if (box.width > 200 || i == plots.size() - 1) {
                    page.write(
                            Lettering.fit(Typeset.heading(plot.panel().x().label()), Math.max(box.width, 300)),
                            box.width > 200 ? box.getCenterX() : (left + width - RIGHT) / 2.0,
                            box.getMaxY() + 31,
                            0.5);
                }
            }
            if (i % columns == 0) {
                plot.numberUp(page);
                if (!plot.panel().parity() || box.height > 200 || i == 0) {
                    double middle =
                            plot.panel().parity() && box.height <= 200 ? (box.y + bottom()) / 2 : box.getCenterY();
                    page.write(new Drawing.Label(
                            new Lettering.Text(
                                    Lettering.fit(
                                            Typeset.heading(plot.panel().y().label()),
                                            plot.panel().parity() ? 320 : box.height + 30),
                                    Lettering.SIZE),
                            15,
                            middle,
                            0.5,
                            true));
                }
            }
        }
        legend(page);
        return page;
    }

    private void legend(Drawing page) {
        double start = Math.max(
                10,
                Math.min(
                        (left + width - RIGHT - legendColumns * legendStep) / 2 + 6,
                        width - legendColumns * legendStep));
        for (int i = 0; i < listed.size(); i++) {
            Figure.Series one = listed.get(i);
            double x = start + i % legendColumns * legendStep;
            double baseline = bottom() + 51 + (LINE + 1.0) * Math.floorDiv(i, legendColumns);
            if (one.style().isPoints()) {
                page.mark(ink.marker(one, Ink.MARKER), ink.colour(one), x + 9, baseline - 4);
            } else if (one.style() == Figure.Style.STRIPS) {
                page.fill(new Rectangle2D.Double(x, baseline - 9, 18, 10), ink.colour(one));
            } else {
                page.stroke(new Line2D.Double(x, baseline - 4, x + 18, baseline - 4), ink.colour(one), ink.stroke(one));
            }
            page.write(Lettering.fit(one.label(), width - x - 24), x + 22, baseline, 0);
        }
    }
}
