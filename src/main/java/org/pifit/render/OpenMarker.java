package org.pifit.render;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;

/** A marker drawn in outline, so that points on top of each other stay visible. Each group has its own shape. */
record OpenMarker(int index, double size) {
    static final BasicStroke OUTLINE = new BasicStroke(1);

    /** After the circle: the corners of each polygon, and how far it is turned, in degrees. */
    private static final int[][] POLYGONS = {{4, 45}, {3, 0}, {4, 0}, {3, 180}, {3, 90}, {5, 0}, {3, 270}};

    static final int SHAPES = POLYGONS.length + 1;

    /** Gives its shape about the origin. */
    Shape shape() {
        if (index % SHAPES == 0) {
            return new Ellipse2D.Double(-size / 2, -size / 2, size, size);
        }
        int[] polygon = POLYGONS[index % SHAPES - 1];
        Path2D path = new Path2D.Double();
        for (int i = 0; i < polygon[0]; i++) {
            double angle = Math.toRadians(polygon[1] + 360.0 * i / polygon[0]);
            double x = 0.63 * size * Math.sin(angle);
            double y = -0.63 * size * Math.cos(angle);
            if (i == 0) {
                path.moveTo(x, y);
            } else {
                path.lineTo(x, y);
            }
        }
        path.closePath();
        return path;
    }

    /** XChart places each point. A drawing only notes the place, since each format works the shape out once. */
    org.knowm.xchart.style.markers.Marker forXChart() {
        return new org.knowm.xchart.style.markers.Marker() {
            @Override
            public void paint(Graphics2D g, double x, double y, int chosenSize) {
                OpenMarker sized = new OpenMarker(index, size * chosenSize / Ink.MARKER);
                if (g instanceof Drawing page) {
                    page.mark(sized, g.getColor(), x, y);
                } else {
                    g.setStroke(OUTLINE);
                    g.draw(AffineTransform.getTranslateInstance(x, y).createTransformedShape(sized.shape()));
                }
            }
        };
    }
}
