package org.pifit.render;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.pifit.base.Numbers;

/** A drawing as a PDF of one page. Letters are outlines, so it needs no font. */
final class Pdf {
    private static final double POINTS_PER_UNIT = 72 / FigureLayout.UNITS_PER_INCH;
    private static final List<String> OPERATORS = List.of("m\n", "l\n", "c\n", "c\n", "h\n");

    /** The figures of a report share most of their labels. */
    private static final Memo<Lettering.Text, String> LETTERS = new Memo<>(500);

    private Pdf() {}

    static byte[] of(Drawing drawing, int width, int height) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream stream = new DeflaterOutputStream(packed, deflater)) {
            stream.write(content(drawing, height).getBytes(StandardCharsets.US_ASCII));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        List<String> objects = List.of(
                "<< /Type /Catalog /Pages 2 0 R >>",
                "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
                Drawing.append(
                                new StringBuilder(
                                        "<< /Type /Page /Parent 2 0 R /Resources << >> /Contents 4 0 R /MediaBox ["),
                                0,
                                0,
                                width * POINTS_PER_UNIT,
                                height * POINTS_PER_UNIT)
                        + "] >>",
                "<< /Length " + packed.size() + " /Filter /FlateDecode >>\nstream\n"
                        + packed.toString(StandardCharsets.ISO_8859_1) + "\nendstream");
        StringBuilder file = new StringBuilder("%PDF-1.4\n");
        StringBuilder index = new StringBuilder("xref\n0 5\n0000000000 65535 f \n");
        for (int i = 0; i < objects.size(); i++) {
            index.append(Long.toString(10_000_000_000L + file.length()).substring(1))
                    .append(" 00000 n \n");
            file.append(i + 1).append(" 0 obj\n").append(objects.get(i)).append("\nendobj\n");
        }
        index.append("trailer\n<< /Size 5 /Root 1 0 R >>\nstartxref\n")
                .append(file.length())
                .append("\n%%EOF\n");
        return file.append(index).toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String content(Drawing drawing, int height) {
        StringBuilder out = new StringBuilder(String.join(
                " ",
                Numbers.brief(POINTS_PER_UNIT),
                "0 0",
                Numbers.brief(-POINTS_PER_UNIT),
                "0",
                Numbers.brief(height * POINTS_PER_UNIT),
                "cm 1 j\n"));
        for (Drawing.Mark mark : drawing.marks()) {
            out.append("q\n");
            if (mark instanceof Drawing.Label label) {
                double[] matrix = new double[6];
                label.place().getMatrix(matrix);
                Drawing.append(out, matrix).append("cm\n");
                letters(out, label.text());
            } else if (mark instanceof Drawing.Markers markers) {
                markers(out, markers);
            } else if (mark instanceof Drawing.Trace trace) {
                Shape clip = trace.clip();
                if (clip != null) {
                    path(out, clip).append("W n\n");
                }
                float[] rgb = trace.colour().getRGBColorComponents(null);
                BasicStroke stroke = trace.stroke();
                Drawing.append(out, rgb[0], rgb[1], rgb[2]).append(stroke == null ? "rg\n" : "RG\n");
                if (stroke != null) {
                    float[] dash = stroke.getDashArray();
                    Drawing.append(out, stroke.getLineWidth())
                            .append("w\n")
                            .append(dash == null ? "" : "[" + dash[0] + " " + dash[1] + "] 0 d\n");
                }
                path(out, trace.path()).append(stroke == null ? "f\n" : "S\n");
            }
            out.append("Q\n");
        }
        return out.toString();
    }

    private static void letters(StringBuilder out, Lettering.Text text) {
        out.append(LETTERS.get(
                text,
                any -> path(new StringBuilder(), text.outline()).append("f\n").toString()));
    }

    private static void markers(StringBuilder out, Drawing.Markers markers) {
        float[] rgb = markers.colour().getRGBColorComponents(null);
        Drawing.append(out, rgb[0], rgb[1], rgb[2]).append("RG\n");
        String outline = path(new StringBuilder("cm\n"), markers.marker().shape())
                .append("S Q\n")
                .toString();
        for (Point2D place : markers.places()) {
            Drawing.append(Drawing.append(out.append("q 1 0 0 1 "), place.getX()), place.getY())
                    .append(outline);
        }
    }

    private static StringBuilder path(StringBuilder out, Shape shape) {
        Drawing.walk(shape, (kind, points) -> Drawing.append(out, points).append(OPERATORS.get(kind)));
        return out;
    }
}
