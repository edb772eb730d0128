package org.irpft.experiments.internal.plot;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/** The symbol of a point. The centre of its bounding box is the point. */
public enum Marker {
    CIRCLE,
    SQUARE,
    DIAMOND,
    TRIANGLE_UP,
    TRIANGLE_DOWN,
    CROSS;

    /** Returns the area to fill, for a symbol about {@code size} wide. */
    Shape at(double x, double y, double size) {
        Shape unit = switch (this) {
            case CIRCLE -> new Ellipse2D.Double(-1, -1, 2, 2);
            case SQUARE -> new Rectangle2D.Double(-0.9, -0.9, 1.8, 1.8);
            case DIAMOND -> polygon(0, -1.25, 1.25, 0, 0, 1.25, -1.25, 0);
            case TRIANGLE_UP -> polygon(0, -1.05, 1.2, 1.05, -1.2, 1.05);
            case TRIANGLE_DOWN -> polygon(0, 1.05, 1.2, -1.05, -1.2, -1.05);
            case CROSS -> cross();
        };
        return new AffineTransform(size / 2, 0, 0, size / 2, x, y).createTransformedShape(unit);
    }

    private static Shape polygon(double... corners) {
        Path2D path = new Path2D.Double();
        path.moveTo(corners[0], corners[1]);
        for (int i = 2; i < corners.length; i += 2) {
            path.lineTo(corners[i], corners[i + 1]);
        }
        path.closePath();
        return path;
    }

    private static Shape cross() {
        Path2D path = new Path2D.Double();
        path.moveTo(-0.9, -0.9);
        path.lineTo(0.9, 0.9);
        path.moveTo(-0.9, 0.9);
        path.lineTo(0.9, -0.9);
        return new BasicStroke(0.45f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER).createStrokedShape(path);
    }
}
