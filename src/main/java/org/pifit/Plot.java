package org.pifit;

import java.awt.image.BufferedImage;
import java.util.List;
import org.knowm.xchart.XYChart;
import org.pifit.document.Figure;
import org.pifit.document.Typeset;
import org.pifit.render.Pictures;

/** One figure of a result. A notebook shows it as a vector drawing, which is sharp at any size. */
public final class Plot {
    private final Figure figure;

    Plot(Figure figure) {
        this.figure = figure;
    }

    /** Gives the drawing as SVG. */
    public String svg() {
        return new Pictures(figure).svg();
    }

    /** Draws it with so many dots per inch. */
    public BufferedImage image(int dpi) {
        return new Pictures(figure).image(dpi);
    }

    /** Gives it as a new XChart chart, to restyle and to save with XChart. Of several panels, it is the first. */
    public XYChart chart() {
        return charts().get(0);
    }
    /** Gives a new XChart chart for each of its panels. */
    public List<XYChart> charts() {
        return new Pictures(figure).charts();
    }
    /** Gives its caption. */
    @Override
    public String toString() {
        return Typeset.plain(figure.caption());
    }
}
