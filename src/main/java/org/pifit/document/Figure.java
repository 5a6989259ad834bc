package org.pifit.document;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pifit.base.Numbers;

/**
 * One plot or several, as numbers in the units of their axes. Titles and legends may have the marks of {@link Typeset}.
 *
 * @param name the stem of its files
 * @param alias a second stem, or nothing
 */
public record Figure(String name, String alias, String caption, List<Panel> panels, Look look) implements Block {
    /** How an axis is scaled. AUTO is logarithmic where positive data span decades. */
    public enum Scale {
        LINEAR,
        LOG,
        AUTO
    }

    /** An axis, whose ends follow the data where they are NaN. */
    public record Axis(String label, Scale scale, double min, double max) {
        public Axis(String label, Scale scale) {
            this(label, scale, Double.NaN, Double.NaN);
        }
    }

    /** How a series is drawn. */
    public enum Style {
        POINTS,
        LINE,
        DASHED,
        /** Small grey points under all others. */
        OTHERS,
        /** A thin grey line. */
        GUIDE,
        /** The thin line of a recorded signal. */
        TRACE,
        /** Shaded strips, each between two successive values of x. */
        STRIPS,
        /** The series' label, written at its one point. */
        TEXT;

        public boolean isPoints() {
            return this == POINTS || this == OTHERS;
        }
    }

    /** Half the lengths of each point's error bars; either array may be empty. */
    public record Bars(double[] x, double[] y) {
        public static final Bars NONE = new Bars(new double[0], new double[0]);
    }

    /**
     * Points or a line.
     *
     * @param label empty to stay out of the legend
     * @param colour which colour and marker
     * @param hover what to show for each point
     * @param key what a page knows each point by
     */
    public record Series(
            String label,
            Style style,
            int colour,
            double[] x,
            double[] y,
            Bars bars,
            IntFunction<String> hover,
            IntFunction<String> key) {
        public Series(String label, Style style, int colour, double[] x, double[] y) {
            this(label, style, colour, x, y, Bars.NONE, i -> Numbers.brief(x[i]) + ", " + Numbers.brief(y[i]), i -> "");
        }

        public Series with(Bars other) {
            return new Series(label, style, colour, x, y, other, hover, key);
        }
    }

    /**
     * One plot.
     *
     * @param bands for a parity plot, whose axes are alike, its error bands as fractions
     * @param remarks lines for its upper corner, such as its statistics
     * @param provisos lines for its lower corner, such as that it is thinned
     */
    public record Panel(
            String title,
            Axis x,
            Axis y,
            List<Double> bands,
            List<Series> series,
            List<String> remarks,
            List<String> provisos,
            boolean ruled) {
        public Panel(String title, Axis x, Axis y, List<Series> series) {
            this(title, x, y, List.of(), series, List.of(), List.of(), false);
        }

        public boolean parity() {
            return !bands.isEmpty();
        }

        public Panel asParity(List<Double> fractions, List<String> statistics) {
            return new Panel(title, x, y, fractions, series, statistics, provisos, ruled);
        }

        public Panel with(List<Series> others) {
            return new Panel(title, x, y, bands, others, remarks, provisos, ruled);
        }

        public Panel withProvisos(List<String> more) {
            return new Panel(
                    title,
                    x,
                    y,
                    bands,
                    series,
                    remarks,
                    Stream.concat(provisos.stream(), more.stream()).toList(),
                    ruled);
        }

        public Panel withGrid() {
            return new Panel(title, x, y, bands, series, remarks, provisos, true);
        }
    }

    public Figure(String name, String caption, List<Panel> panels) {
        this(name, "", caption, panels, Look.USUAL);
    }

    public Figure(String name, String title, String caption, Axis x, Axis y, List<Series> series) {
        this(name, title, caption, x, y, 0, series);
    }

    /** Makes one plot, which is a parity plot if it has a band. */
    public Figure(String name, String title, String caption, Axis x, Axis y, double band, List<Series> series) {
        this(
                name,
                caption,
                List.of(new Panel(title, x, y, series).asParity(band > 0 ? List.of(band) : List.of(), List.of())));
    }

    public String title() {
        return Typeset.plain(panels.get(0).title);
    }

    public List<String> names() {
        return alias.isEmpty() ? List.of(name) : List.of(name, alias);
    }

    public Figure named(String other) {
        return new Figure(other, alias, caption, panels, look);
    }

    public Figure alsoNamed(String other) {
        return new Figure(name, other, caption, panels, look);
    }

    public Figure changed(UnaryOperator<Panel> change) {
        return new Figure(name, alias, caption, panels.stream().map(change).toList(), look);
    }

    public Figure with(Look other) {
        return new Figure(name, alias, caption, panels, other);
    }
}
