package org.pifit.render;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what a plot paints, as paths and text in the page's coordinates. The library's own SVG and PDF writers would
 * take most of a report's time, and cannot put Korean text in a PDF.
 */
final class Drawing extends VectorGraphics2D {
    /** Something painted. */
    sealed interface Mark {}

    /** A shape, filled if it has no stroke. */
    record Trace(
            Path2D path,
            Color colour,
            @Nullable BasicStroke stroke,
            @Nullable Rectangle2D clip) implements Mark {}

    /**
     * Black text on a baseline.
     *
     * @param anchor 0 to begin at x, 0.5 to centre on it, 1 to end there
     */
    record Label(Lettering.Text text, double x, double y, double anchor, boolean upwards) implements Mark {
        /** Gives the way from the text's own coordinates to the page's. */
        AffineTransform place() {
            AffineTransform place = AffineTransform.getTranslateInstance(x, y);
            place.quadrantRotate(upwards ? -1 : 0);
            place.translate(-anchor * text.width(), 0);
            return place;
        }
    }

    /** One marker at many places, which each format can then work out once. */
    record Markers(OpenMarker marker, Color colour, List<Point2D> places) implements Mark {}

    private final List<Mark> marks = new ArrayList<>();
    private Color colour = Color.BLACK;
    private Stroke pen = new BasicStroke();

    List<Mark> marks() {
        return marks;
    }

    // XChart sets both for every point, and the library would keep each call.
    @Override
    public void setColor(Color other) {
        colour = other;
    }

    @Override
    public Color getColor() {
        return colour;
    }

    @Override
    public void setStroke(Stroke other) {
        pen = other;
    }

    @Override
    public void draw(Shape shape) {
        trace(shape, (BasicStroke) pen);
    }

    @Override
    public void fill(Shape shape) {
        trace(shape, null);
    }

    private void trace(Shape shape, @Nullable BasicStroke stroke) {
        if (getColor().getAlpha() == 0) {
            return;
        }
        Rectangle2D clip = getClip() == null
                ? null
                : getTransform().createTransformedShape(getClip()).getBounds2D();
        Path2D path = new Path2D.Double(shape, getTransform());
        // The ticks of an axis, or the error bars of a series, become one path.
        if (stroke != null
                && !marks.isEmpty()
                && marks.get(marks.size() - 1) instanceof Trace last
                && stroke.equals(last.stroke)
                && getColor().equals(last.colour)
                && Objects.equals(clip, last.clip)) {
            // XChart draws a curve piece by piece, which would begin its dashes anew at every point.
            last.path.append(
                    path,
                    shape instanceof Line2D line
                            && getTransform().transform(line.getP1(), null).equals(last.path.getCurrentPoint()));
        } else {
            marks.add(new Trace(path, getColor(), stroke, clip));
        }
    }

    void write(String marked, double x, double y, double anchor) {
        write(new Label(new Lettering.Text(marked, Lettering.SIZE), x, y, anchor, false));
    }

    void write(Label label) {
        if (!label.text.marked().isEmpty()) {
            marks.add(label);
        }
    }

    void mark(OpenMarker marker, Color ink, double x, double y) {
        if (!(marks.get(marks.size() - 1) instanceof Markers last
                && last.marker.equals(marker)
                && last.colour.equals(ink))) {
            marks.add(new Markers(marker, ink, new ArrayList<>()));
        }
        ((Markers) marks.get(marks.size() - 1)).places.add(getTransform().transform(new Point2D.Double(x, y), null));
    }

    void stroke(Shape shape, Color colour, BasicStroke stroke) {
        setColor(colour);
        trace(shape, stroke);
    }

    void fill(Shape shape, Color colour) {
        setColor(colour);
        trace(shape, null);
    }

    /** Gives a shape's segments, each as its points: one to move or for a line, three for a curve, none to close. */
    static void walk(Shape shape, BiConsumer<Integer, double[]> segment) {
        double[] p = new double[6];
        double[] last = {0, 0};
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(p);
            last = switch (kind) {
                case PathIterator.SEG_CLOSE -> new double[0];
                case PathIterator.SEG_CUBICTO -> p.clone();
                case PathIterator.SEG_QUADTO ->
                    new double[] {
                        (last[last.length - 2] + 2 * p[0]) / 3,
                        (last[last.length - 1] + 2 * p[1]) / 3,
                        (p[2] + 2 * p[0]) / 3,
                        (p[3] + 2 * p[1]) / 3,
                        p[2],
                        p[3]
                    };
                default -> new double[] {p[0], p[1]};
            };
            segment.accept(kind, last);
        }
    }

    /** Appends numbers to two decimals, each with a space after it. */
    static StringBuilder append(StringBuilder out, double... numbers) {
        for (double number : numbers) {
            append(out, number);
        }
        return out;
    }

    static StringBuilder append(StringBuilder out, double number) {
        int hundredths = (int) (100 * Math.abs(number) + 0.5);
        int whole = hundredths / 100;
        int rest = hundredths - 100 * whole;
        if (number < 0 && hundredths > 0) {
            out.append('-');
        }
        out.append(whole);
        if (rest != 0) {
            out.append('.').append((char) ('0' + rest / 10)).append((char) ('0' + rest % 10));
        }
        return out.append(' ');
    }
}
