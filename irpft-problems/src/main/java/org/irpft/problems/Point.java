package org.irpft.problems;

import java.util.List;
import java.util.Locale;
import org.irpft.api.Coordinates;

/** A position or a displacement in the plane. An experiment file may write it as {@code [x, y]}. */
public record Point(double x, double y) {
    /** The coordinates of a point, on the axes {@code x} and {@code y}. */
    public static final Coordinates<Point> COORDINATES = new Coordinates<>() {
        @Override
        public List<String> axes() {
            return List.of("x", "y");
        }

        @Override
        public int dimension() {
            return 2;
        }

        @Override
        public void read(Point point, double[] into) {
            into[0] = point.x;
            into[1] = point.y;
        }
    };

    /** Returns the squared Euclidean distance to another point. */
    public double squaredDistance(Point other) {
        return (x - other.x) * (x - other.x) + (y - other.y) * (y - other.y);
    }

    /** Returns the Euclidean distance to another point. */
    public double distance(Point other) {
        return Math.sqrt(squaredDistance(other));
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "(%.3f, %.3f)", x, y);
    }
}
