package org.pifit.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Paints a drawing as pixels. Each marker and each label is rendered once, and then stamped wherever it occurs. */
final class Raster {
    private static final Memo<List<Object>, Stamp> STAMPS = new Memo<>(500);

    /** The pixels that a shape touches: for each, its column and row from the origin, and its coverage up to 255. */
    private record Stamp(int[] touched) {
        static Stamp of(Shape shape, Optional<BasicStroke> stroke, double scale) {
            Rectangle bounds = AffineTransform.getScaleInstance(scale, scale)
                    .createTransformedShape(shape.getBounds2D())
                    .getBounds();
            bounds.grow((int) scale + 1, (int) scale + 1);
            BufferedImage image = new BufferedImage(bounds.width, bounds.height, BufferedImage.TYPE_INT_RGB);
            Graphics2D g = smooth(image);
            g.translate(-bounds.x, -bounds.y);
            g.scale(scale, scale);
            paint(g, shape, Color.WHITE, stroke.orElse(null));
            g.dispose();
            int[] pixels = pixels(image);
            int[] touched = new int[3 * pixels.length];
            int size = 0;
            for (int i = 0; i < pixels.length; i++) {
                if ((pixels[i] & 0xff) != 0) {
                    touched[size++] = bounds.x + i % bounds.width;
                    touched[size++] = bounds.y + i / bounds.width;
                    touched[size++] = pixels[i] & 0xff;
                }
            }
            return new Stamp(Arrays.copyOf(touched, size));
        }
    }

    private final BufferedImage image;
    private final int[] pixels;
    private final double scale;

    private Raster(int width, int height, double scale) {
        this.image = new BufferedImage(
                (int) Math.round(width * scale), (int) Math.round(height * scale), BufferedImage.TYPE_INT_RGB);
        this.pixels = pixels(image);
        this.scale = scale;
    }

    static BufferedImage of(Drawing drawing, int width, int height, double scale) {
        Raster raster = new Raster(width, height, scale);
        Graphics2D g = smooth(raster.image);
        g.setBackground(Color.WHITE);
        g.clearRect(0, 0, raster.image.getWidth(), raster.image.getHeight());
        g.scale(scale, scale);
        // The first mark is the white page itself.
        drawing.marks().stream().skip(1).forEach(mark -> raster.paint(g, mark));
        g.dispose();
        return raster.image;
    }

    static int[] pixels(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    private static Graphics2D smooth(BufferedImage image) {
        Graphics2D g = image.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        return g;
    }

    private void paint(Graphics2D g, Drawing.Mark mark) {
        if (mark instanceof Drawing.Label label) {
            AffineTransform place = label.place();
            Stamp stamp = STAMPS.get(
                    List.of(label.text(), label.upwards(), scale),
                    any -> Stamp.of(
                            AffineTransform.getQuadrantRotateInstance(label.upwards() ? -1 : 0)
                                    .createTransformedShape(label.text().outline()),
                            Optional.empty(),
                            scale));
            stamp(stamp, 0, place.getTranslateX(), place.getTranslateY());
        } else if (mark instanceof Drawing.Markers markers) {
            OpenMarker marker = markers.marker();
            Stamp stamp = STAMPS.get(
                    List.of(marker.index(), marker.size(), scale),
                    any -> Stamp.of(marker.shape(), Optional.of(OpenMarker.OUTLINE), scale));
            markers.places().forEach(place -> stamp(stamp, markers.colour().getRGB(), place.getX(), place.getY()));
        } else if (mark instanceof Drawing.Trace trace) {
            g.setClip(trace.clip());
            paint(g, trace.path(), trace.colour(), trace.stroke());
        }
    }

    private static void paint(Graphics2D g, Shape shape, Color colour, @Nullable BasicStroke stroke) {
        g.setColor(colour);
        if (stroke == null) {
            g.fill(shape);
        } else {
            g.setStroke(stroke);
            g.draw(shape);
        }
    }

    private void stamp(Stamp stamp, int colour, double x, double y) {
        int[] touched = stamp.touched;
        int left = (int) Math.round(x * scale);
        int top = (int) Math.round(y * scale);
        int width = image.getWidth();
        for (int i = 0; i < touched.length; i += 3) {
            int column = left + touched[i];
            int at = (top + touched[i + 1]) * width + column;
            if (column >= 0 && column < width && at >= 0 && at < pixels.length) {
                // Red and blue lie far enough apart to be blended in one product.
                int share = touched[i + 2] + (touched[i + 2] >> 7);
                int under = pixels[at];
                pixels[at] = ((((colour & 0xff00ff) * share + (under & 0xff00ff) * (256 - share)) >>> 8) & 0xff00ff)
                        | ((((colour & 0xff00) * share + (under & 0xff00) * (256 - share)) >>> 8) & 0xff00);
            }
        }
    }
}
