package org.pifit.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.pifit.base.Numbers;
import org.pifit.base.Rows;
import org.pifit.base.Words;
import org.pifit.document.Figure;

/**
 * One plot of a figure. XChart draws its contents, as {@link PlotChart} gives them. The axes are drawn here, because XChart cannot keep a plot square, and leaves
 * a logarithmic axis of less than a decade without labels.
 *
 * @param box the area within its axes
 */
record PlotLayout(Figure.Panel panel, AxisScale across, AxisScale up, Rectangle2D.Double box, Ink ink) {
    private static final BasicStroke FRAME = new BasicStroke(0.8f);

    private static final int LINE = 12;

    double x(double value) {
        return box.x + box.width * across.share(value);
    }

    double y(double value) {
        return box.y + box.height * (1 - up.share(value));
    }

    /** Lists the points that the axes can show. A line may run beyond them, and is clipped. */
    int[] drawable(Figure.Series one) {
        return Rows.where(
                one.x().length,
                i -> one.style().isPoints()
                        ? Math.max(Math.abs(across.share(one.x()[i]) - 0.5), Math.abs(up.share(one.y()[i]) - 0.5))
                                <= 0.5 + 1e-9
                        : Double.isFinite(x(one.x()[i]) + y(one.y()[i])));
    }

    /** Counts the points that have values, and yet are not drawn. */
    long lost() {
        return panel.series().stream()
                .filter(one -> one.style().isPoints())
                .mapToLong(one -> Rows.where(one.x().length, i -> Double.isFinite(one.x()[i] + one.y()[i])).length
                        - (long) drawable(one).length)
                .sum();
    }

    /** Gives the series, with the guides that the axes decide. */
    List<Figure.Series> layers() {
        double[] ends = {across.value(0), across.value(1)};
        List<Figure.Series> all = new ArrayList<>();
        BiConsumer<Integer, Double> ray = (kind, slope) -> all.add(
                new Figure.Series("", Figure.Style.GUIDE, kind, ends, new double[] {slope * ends[0], slope * ends[1]}));
        for (int i = 0; i < panel.bands().size(); i++) {
            ray.accept(i + 1, 1 + panel.bands().get(i));
            ray.accept(i + 1, 1 - panel.bands().get(i));
        }
        if (panel.parity()) {
            ray.accept(0, 1.0);
        }
        for (Figure.Series one : panel.series()) {
            all.add(
                    one.style() == Figure.Style.GUIDE && one.x().length == 0
                            ? new Figure.Series(
                                    "", Figure.Style.GUIDE, one.colour(), ends, new double[] {one.y()[0], one.y()[0]})
                            : one);
        }
        return all;
    }

    void paint(Drawing page) {
        PlotChart.paint(this, page);
        frame(page);
        panel.series().stream()
                .filter(one -> one.style() == Figure.Style.TEXT)
                .forEach(one -> page.write(one.label(), x(one.x()[0]), y(one.y()[0]) + 4, 0.5));
        corners(page);
    }

    private void frame(Drawing page) {
        page.stroke(box, Color.BLACK, FRAME);
        for (double tick : across.allTicks()) {
            page.stroke(
                    new Line2D.Double(
                            x(tick),
                            box.getMaxY(),
                            x(tick),
                            box.getMaxY() - (across.ticks().contains(tick) ? 5 : 2.5)),
                    Color.BLACK,
                    FRAME);
        }
        for (double tick : up.allTicks()) {
            page.stroke(
                    new Line2D.Double(box.x, y(tick), box.x + (up.ticks().contains(tick) ? 5 : 2.5), y(tick)),
                    Color.BLACK,
                    FRAME);
        }
    }

    private void corners(Drawing page) {
        List<Rectangle2D> taken = new ArrayList<>();
        for (int i = 0; i < panel.remarks().size(); i++) {
            Lettering.Text text = new Lettering.Text(panel.remarks().get(i), Lettering.SMALL);
            page.write(new Drawing.Label(text, box.x + 9, box.y + LINE * (i + 1) + 2, 0, false));
            taken.add(new Rectangle2D.Double(box.x + 9, box.y + LINE * i + 2, text.width(), LINE + 2));
        }
        List<String> provisos = new ArrayList<>(panel.provisos());
        long lost = lost();
        if (lost > 0) {
            provisos.add(lost + " off the axes");
        }
        // Several bands lie too close together for a label beside each.
        if (panel.bands().size() > 1) {
            provisos.add("lines at "
                    + Words.and(panel.bands().stream()
                            .map(band -> "±" + Numbers.brief(100 * band))
                            .toList()) + " %");
        }
        for (int i = 0; i < provisos.size(); i++) {
            page.write(new Drawing.Label(
                    new Lettering.Text(provisos.get(i), Lettering.SMALL),
                    box.getMaxX() - 5,
                    box.getMaxY() - 9 - LINE * i,
                    1,
                    false));
        }
        if (panel.bands().size() == 1) {
            labelBand(page, panel.bands().get(0), taken);
            labelBand(page, -panel.bands().get(0), taken);
        }
    }

    /** Labels a band's line on the side away from the diagonal, where the label covers the fewest points. */
    private void labelBand(Drawing page, double band, List<Rectangle2D> taken) {
        Lettering.Text label = new Lettering.Text(
                (band > 0 ? "+" : "−") + Numbers.brief(100 * Math.abs(band)) + " %", Lettering.SMALL);
        double width = label.width();
        double ratio = 1 + band;
        DoubleStream.of(0.84, 0.9, 0.72, 0.6, 0.45, 0.3, 0.2)
                .map(across::value)
                .mapToObj(end -> band * end > 0
                        ? new Rectangle2D.Double(x(end / ratio) - 8 - width, y(end) - 13, width + 6, 14)
                        : new Rectangle2D.Double(x(end) + 2, y(end * ratio), width + 6, 14))
                .filter(place -> box.contains(place) && taken.stream().noneMatch(place::intersects))
                .min(Comparator.comparingInt(this::pointsIn))
                .ifPresent(place -> {
                    taken.add(place);
                    page.write(new Drawing.Label(label, place.x + 3, place.y + 11, 0, false));
                });
    }

    private int pointsIn(Rectangle2D place) {
        double left = across.value((place.getMinX() - box.x) / box.width);
        double right = across.value((place.getMaxX() - box.x) / box.width);
        double top = up.value(1 - (place.getMinY() - box.y) / box.height);
        double bottom = up.value(1 - (place.getMaxY() - box.y) / box.height);
        int count = 0;
        for (Figure.Series one : panel.series()) {
            for (int i = 0; i < one.x().length; i++) {
                count += one.x()[i] >= left && one.x()[i] < right && one.y()[i] > bottom && one.y()[i] <= top ? 1 : 0;
            }
        }
        return count;
    }

    /** Numbers the horizontal axis, passing over a number that would touch the one before or leave these limits. */
    void numberAcross(Drawing page, double from, double to) {
        double taken = from;
        for (double tick : across.ticks()) {
            double half = Lettering.width(AxisScale.label(tick)) / 2;
            if (x(tick) - half > taken && x(tick) + half <= to) {
                page.write(AxisScale.label(tick), x(tick), box.getMaxY() + 14, 0.5);
                taken = x(tick) + half + 4;
            }
        }
    }

    void numberUp(Drawing page) {
        double taken = Double.POSITIVE_INFINITY;
        for (double tick : up.ticks()) {
            if (y(tick) < taken) {
                page.write(AxisScale.label(tick), box.x - 5, y(tick) + 4, 1);
                taken = y(tick) - LINE;
            }
        }
    }
}
