package org.pifit.render;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYChart;
import org.pifit.base.Escapes;
import org.pifit.document.Figure;

/** A figure as PNG, SVG and PDF. Each is made once, and different threads may make them at the same time. */
public final class Pictures {
    private static final int DPI = 300;

    private static final class Once<T> {
        private final Supplier<T> maker;
        private @Nullable T made;

        Once(Supplier<T> maker) {
            this.maker = maker;
        }

        synchronized T get() {
            if (made == null) {
                made = maker.get();
            }
            return made;
        }
    }

    private final FigureLayout layout;
    private final Once<Drawing> drawing;
    private final Once<byte[]> png;
    private final Once<byte[]> pdf;
    private final Once<String> svg;

    public Pictures(Figure figure) {
        this.layout = new FigureLayout(figure);
        this.drawing = new Once<>(layout::draw);
        this.png = new Once<>(() -> Png.of(image(DPI), DPI));
        this.pdf = new Once<>(() -> Pdf.of(drawing.get(), layout.width(), layout.height()));
        this.svg = new Once<>(() -> Svg.of(drawing.get(), figure.name(), layout.width(), layout.height()));
    }

    List<String> omissions() {
        return layout.omissions();
    }

    public boolean isWide() {
        return layout.width() == FigureLayout.TWO_COLUMNS;
    }

    public BufferedImage image(int dpi) {
        return Raster.of(drawing.get(), layout.width(), layout.height(), dpi / FigureLayout.UNITS_PER_INCH);
    }

    /** Draws it at a size for the screen. */
    public BufferedImage image() {
        return Raster.of(drawing.get(), layout.width(), layout.height(), 1.3);
    }

    /** Gives each plot as a new chart. */
    public List<XYChart> charts() {
        return layout.plots().stream().map(PlotChart::of).toList();
    }

    public byte[] png() {
        return png.get();
    }

    public byte[] pdf() {
        return pdf.get();
    }

    public String svg() {
        return svg.get();
    }

    /** Adds an invisible disc over each point, which shows its line and values under the pointer. */
    public String svgWithHover() {
        String plain = svg();
        StringBuilder out = new StringBuilder(1 << 17)
                .append(plain.substring(0, plain.lastIndexOf("</svg>")))
                .append("<g class=\"hover\" fill=\"transparent\">");
        for (PlotLayout plot : layout.plots()) {
            for (Figure.Series series : plot.panel().series()) {
                for (int i : series.style().isPoints() ? plot.drawable(series) : new int[0]) {
                    disc(out, plot, series, i);
                }
            }
        }
        return out.append("</g></svg>\n").toString();
    }

    private static void disc(StringBuilder out, PlotLayout plot, Figure.Series series, int i) {
        out.append("<circle r=\"5\" cx=\"")
                .append((int) Math.round(plot.x(series.x()[i])))
                .append("\" cy=\"")
                .append((int) Math.round(plot.y(series.y()[i])))
                .append("\" data-row=\"")
                .append(Escapes.xml(series.key().apply(i)))
                .append("\"><title>")
                .append(Escapes.xml(series.hover().apply(i)))
                .append("</title></circle>");
    }
}
