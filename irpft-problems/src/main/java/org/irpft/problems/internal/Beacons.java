package org.irpft.problems.internal;

import java.util.List;
import java.util.stream.Stream;
import org.irpft.api.Landmark;
import org.irpft.problems.Point;
import org.jspecify.annotations.Nullable;

/** Fixed points near which a sensor is more exact. */
public final class Beacons {
    /** A chain, because a counted loop of a few turns costs more than its arithmetic. */
    private record Link(double x, double y, @Nullable Link next) {}

    private final List<Point> points;
    private final @Nullable Link first;

    public Beacons(List<Point> points) {
        this.points = List.copyOf(points);
        Link chain = null;
        for (Point point : points) {
            chain = new Link(point.x(), point.y(), chain);
        }
        first = chain;
    }

    /** The squared distance to the nearest, or the limit if that is less. */
    public double squaredDistance(Point from, double limit) {
        double nearest = limit;
        for (Link beacon = first; beacon != null; beacon = beacon.next()) {
            double dx = from.x() - beacon.x();
            double dy = from.y() - beacon.y();
            double square = dx * dx + dy * dy;
            if (square < nearest) {
                nearest = square;
            }
        }
        return nearest;
    }

    public Stream<Landmark> landmarks() {
        return points.stream().map(point -> Landmark.point("beacon", point.x(), point.y()));
    }
}
