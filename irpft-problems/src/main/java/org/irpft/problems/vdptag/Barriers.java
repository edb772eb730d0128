package org.irpft.problems.vdptag;

import java.util.List;
import java.util.stream.Stream;
import org.irpft.api.Landmark;
import org.irpft.problems.Point;

/** Four walls, one on each half-axis. */
final class Barriers {
    private static final double NEAR_END = 0.2;
    private static final double FAR_END = 3;
    /** Keeps a stopped agent on its own side of the wall, whatever the rounding. */
    private static final double CLEARANCE = 1e-9;

    private Barriers() {}

    /** Returns the fraction of a step that the agent can take before a wall stops it. */
    static double openShare(Point from, double dx, double dy) {
        return Math.min(beforeAxis(from.x(), from.y(), dx, dy), beforeAxis(from.y(), from.x(), dy, dx));
    }

    private static double beforeAxis(double along, double across, double stepAlong, double stepAcross) {
        if (across * (across + stepAcross) > 0) {
            return 1;
        }
        double share = -across / stepAcross;
        double crossing = Math.abs(along + share * stepAlong);
        boolean hits = share > 0 && share <= 1 && crossing >= NEAR_END && crossing <= FAR_END;
        return hits ? Math.max(0, share - CLEARANCE / Math.abs(stepAcross)) : 1;
    }

    static List<Landmark> landmarks() {
        return Stream.of(new Point(1, 0), new Point(0, 1), new Point(-1, 0), new Point(0, -1))
                .map(axis -> Landmark.segment(
                        "barrier", NEAR_END * axis.x(), NEAR_END * axis.y(), FAR_END * axis.x(), FAR_END * axis.y()))
                .toList();
    }
}
