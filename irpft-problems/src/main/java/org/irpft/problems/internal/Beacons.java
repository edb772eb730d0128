package org.irpft.problems.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.api.Landmark;
import org.irpft.problems.Point;

/** Fixed points near which a sensor is more exact. */
public final class Beacons {
    private final double[] xs;
    private final double[] ys;

    public Beacons(List<Point> points) {
        xs = points.stream().mapToDouble(Point::x).toArray();
        ys = points.stream().mapToDouble(Point::y).toArray();
    }

    /** The squared distance to the nearest, or the limit if that is less. */
    public double squaredDistance(Point from, double limit) {
        double nearest = limit;
        for (int i = 0; i < xs.length; i++) {
            double dx = from.x() - xs[i];
            double dy = from.y() - ys[i];
            double square = dx * dx + dy * dy;
            if (square < nearest) {
                nearest = square;
            }
        }
        return nearest;
    }

    public Stream<Landmark> landmarks() {
        return IntStream.range(0, xs.length).mapToObj(i -> Landmark.point("beacon", xs[i], ys[i]));
    }
}
