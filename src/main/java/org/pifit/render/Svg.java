package org.pifit.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pifit.base.Escapes;
import org.pifit.base.Numbers;
import org.pifit.document.Typeset;

/** A drawing as SVG, in which text stays text. */
final class Svg {
    private Svg() {}

    /** Writes a drawing. Its name sets its clips apart from those of other drawings on one page. */
    static String of(Drawing drawing, String name, int width, int height) {
        StringBuilder out = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
                + Numbers.fixed(width / FigureLayout.UNITS_PER_INCH, 3) + "in\" height=\""
                + Numbers.fixed(height / FigureLayout.UNITS_PER_INCH, 3) + "in\" viewBox=\"0 0 " + width + " " + height
                + "\" stroke-linejoin=\"round\" font-family=\"DejaVu Sans, Arial, sans-serif\">\n");
        List<Rectangle2D> clips = new ArrayList<>();
        for (Drawing.Mark mark : drawing.marks()) {
            if (mark instanceof Drawing.Label label) {
                text(out, label);
            } else if (mark instanceof Drawing.Markers markers) {
                markers(out, markers);
            } else if (mark instanceof Drawing.Trace trace) {
                Rectangle2D clip = trace.clip();
                if (clip != null && !clips.contains(clip)) {
                    path(
                                    out.append("<clipPath id=\"")
                                            .append(name)
                                            .append("-clip")
                                            .append(clips.size())
                                            .append("\">"),
                                    clip)
                            .append("/></clipPath>\n");
                    clips.add(clip);
                }
                paint(path(out, trace.path()), trace.colour(), trace.stroke());
                out.append(clip == null ? "" : " clip-path=\"url(#" + name + "-clip" + clips.indexOf(clip) + ")\"")
                        .append("/>\n");
            }
        }
        return out.append("</svg>\n").toString();
    }

    private static StringBuilder path(StringBuilder out, Shape shape) {
        out.append("<path d=\"");
        Drawing.walk(shape, (kind, points) -> Drawing.append(out.append("MLCCZ".charAt(kind)), points));
        return out.append('"');
    }

    /** The marker's outline is written once, in steps from its centre, and repeated after each move. */
    private static void markers(StringBuilder out, Drawing.Markers markers) {
        StringBuilder steps = new StringBuilder();
        double[] pen = {0, 0};
        Drawing.walk(markers.marker().shape(), (kind, points) -> {
            steps.append("mlccz".charAt(kind));
            for (int i = 0; i < points.length; i++) {
                Drawing.append(steps, points[i] - pen[i % 2]);
            }
            System.arraycopy(points, Math.max(0, points.length - 2), pen, 0, Math.min(2, points.length));
        });
        String outline = steps.toString();
        out.append("<path d=\"");
        for (Point2D place : markers.places()) {
            Drawing.append(Drawing.append(out.append('M'), place.getX()), place.getY())
                    .append(outline);
        }
        paint(out.append('"'), markers.colour(), OpenMarker.OUTLINE);
        out.append("/>\n");
    }

    private static void paint(StringBuilder out, Color colour, @Nullable BasicStroke stroke) {
        out.append(stroke == null ? " fill=\"#" : " fill=\"none\" stroke=\"#")
                .append(HexFormat.of().toHexDigits(colour.getRGB(), 6))
                .append('"');
        if (stroke != null) {
            out.append(" stroke-width=\"").append(stroke.getLineWidth()).append('"');
            float[] dash = stroke.getDashArray();
            out.append(dash == null ? "" : " stroke-dasharray=\"" + dash[0] + " " + dash[1] + "\"");
        }
    }

    private static void text(StringBuilder out, Drawing.Label label) {
        float size = label.text().size();
        Drawing.append(out.append("<text transform=\"translate("), label.x(), label.y())
                .append(label.upwards() ? ") rotate(-90)" : ")")
                .append("\" font-size=\"")
                .append(size)
                .append(
                        label.anchor() == 0
                                ? ""
                                : label.anchor() == 1 ? "\" text-anchor=\"end" : "\" text-anchor=\"middle")
                .append("\" xml:space=\"preserve\">");
        double level = 0;
        for (Typeset.Run run : Typeset.runs(label.text().marked())) {
            // Word and Illustrator pass over baseline-shift, so the baseline is moved, and moved back.
            double wanted = run.style() == Typeset.Style.SUBSCRIPT ? Lettering.SUBSCRIPT_DROP * size : 0;
            String style = (wanted == level ? "" : " dy=\"" + Numbers.fixed(wanted - level, 2) + "\"")
                    + switch (run.style()) {
                        case PLAIN -> "";
                        case ITALIC -> " font-style=\"italic\"";
                        case SUBSCRIPT -> " font-size=\"" + Lettering.SUBSCRIPT_SIZE * size + "\"";
                    };
            out.append(
                    style.isEmpty()
                            ? Escapes.xml(run.text())
                            : "<tspan" + style + ">" + Escapes.xml(run.text()) + "</tspan>");
            level = wanted;
        }
        out.append("</text>\n");
    }
}
