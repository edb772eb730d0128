package org.irpft.experiments.internal.plot;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Finds a place for each name on a map: the nearest to its point that covers no other name and no named point. */
final class LabelPlacer {
    private static final int DIRECTIONS = 8;
    private static final int RINGS = 12;
    private static final double RING_SPACING = 7;
    private static final double POINT_SIZE = 8;

    private final Rectangle2D area;
    private final List<Rectangle2D> taken = new ArrayList<>();

    LabelPlacer(Rectangle2D area, List<Point2D> anchors) {
        this.area = area;
        anchors.forEach(anchor -> taken.add(centred(anchor.getX(), anchor.getY(), POINT_SIZE, POINT_SIZE)));
    }

    /** Returns the box for a name, and keeps later names out of it. Where no place is free, the name overlaps another. */
    Rectangle2D place(Point2D anchor, double width, double height) {
        for (int candidate = 0; candidate < RINGS * DIRECTIONS; candidate++) {
            Rectangle2D box = candidate(candidate, anchor, width, height);
            if (area.contains(box) && taken.stream().noneMatch(box::intersects)) {
                taken.add(box);
                return box;
            }
        }
        return candidate(0, anchor, width, height);
    }

    private static Rectangle2D candidate(int index, Point2D anchor, double width, double height) {
        int ring = 1 + index / DIRECTIONS;
        double distance = RING_SPACING * ring;
        double angle = 2 * Math.PI * index / DIRECTIONS;
        return centred(
                anchor.getX() + Math.cos(angle) * (distance + width / 2),
                anchor.getY() - Math.sin(angle) * (distance + height / 2),
                width,
                height);
    }

    private static Rectangle2D centred(double x, double y, double width, double height) {
        return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
    }
}
