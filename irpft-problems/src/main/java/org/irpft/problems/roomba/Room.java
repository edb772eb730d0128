package org.irpft.problems.roomba;

import java.util.List;
import org.irpft.api.Landmark;
import org.irpft.problems.roomba.Roomba.Contact;

/** The geometry of the L-shaped room: the union of [−25, −15] × [−20, 5] and [−15, 15] × [−5, 5]. */
final class Room {
    static final double WEST = -25;
    static final double EAST = 15;
    static final double SOUTH = -20;
    static final double NORTH = 5;

    /** The corner that points into the room. The block to its south-east is solid. */
    static final double CORNER_X = -15;

    static final double CORNER_Y = -5;

    /** The stairs run along y = −5 from this x to the east wall. */
    static final double STAIRS_X = 10;

    static final double ROBOT_RADIUS = 0.5;

    static final List<Landmark> LANDMARKS = List.of(
            Landmark.segment("wall", EAST, NORTH, WEST, NORTH),
            Landmark.segment("wall", WEST, NORTH, WEST, SOUTH),
            Landmark.segment("wall", WEST, SOUTH, CORNER_X, SOUTH),
            Landmark.segment("wall", CORNER_X, SOUTH, CORNER_X, CORNER_Y),
            Landmark.segment("wall", CORNER_X, CORNER_Y, STAIRS_X, CORNER_Y),
            Landmark.segment("stairs", STAIRS_X, CORNER_Y, EAST, CORNER_Y),
            Landmark.segment("goal", EAST, CORNER_Y, EAST, NORTH));

    /** The robot touches a wall if the gap is smaller than this tolerance for rounding errors. */
    private static final double TOLERANCE = 1e-8;

    private Room() {}

    /** Returns the gap between the nearest wall and a robot centred at (x, y). It is negative if the robot does not fit. */
    static double clearance(double x, double y) {
        double west = Math.max(0, CORNER_X - x);
        double north = Math.max(0, y - CORNER_Y);
        double outerWalls = Math.min(Math.min(x - WEST, EAST - x), Math.min(y - SOUTH, NORTH - y));
        return Math.min(outerWalls, Math.sqrt(west * west + north * north)) - ROBOT_RADIUS;
    }

    /** Returns what a robot centred at (x, y) touches. */
    static Contact contact(double x, double y) {
        if (clearance(x, y) > TOLERANCE) {
            return Contact.NONE;
        }
        if (x >= EAST - ROBOT_RADIUS - TOLERANCE) {
            return Contact.GOAL;
        }
        return x >= STAIRS_X && y <= CORNER_Y + ROBOT_RADIUS + TOLERANCE ? Contact.STAIRS : Contact.WALL;
    }

    /** Returns the distance from (x, y) to the first wall along the unit vector (dx, dy). */
    static double range(double x, double y, double dx, double dy) {
        return distanceToFlatWall(x, y, dx, dy, 0);
    }

    /** Returns how far the robot can move from (x, y) along the unit vector (dx, dy) until it touches a wall. */
    static double freePath(double x, double y, double dx, double dy) {
        double path = distanceToFlatWall(x, y, dx, dy, ROBOT_RADIUS);
        double ahead = (CORNER_X - x) * dx + (CORNER_Y - y) * dy;
        double aside = (CORNER_X - x) * dy - (CORNER_Y - y) * dx;
        if (ahead > 0 && Math.abs(aside) < ROBOT_RADIUS) {
            path = Math.min(path, ahead - Math.sqrt(ROBOT_RADIUS * ROBOT_RADIUS - aside * aside));
        }
        // A robot that already touches the wall stays exactly where it is.
        return path < TOLERANCE ? 0 : path;
    }

    /** Casts a ray against the six walls, each moved into the room by the margin. */
    private static double distanceToFlatWall(double x, double y, double dx, double dy, double margin) {
        double distance = Double.POSITIVE_INFINITY;
        if (dx != 0) {
            distance = ((dx > 0 ? EAST - margin : WEST + margin) - x) / dx;
        }
        if (dy != 0) {
            distance = Math.min(distance, ((dy > 0 ? NORTH - margin : SOUTH + margin) - y) / dy);
        }
        if (dx > 0 && x <= CORNER_X - margin + TOLERANCE) {
            double toWall = (CORNER_X - margin - x) / dx;
            if (y + toWall * dy <= CORNER_Y) {
                distance = Math.min(distance, toWall);
            }
        }
        if (dy < 0 && y >= CORNER_Y + margin - TOLERANCE) {
            double toWall = (CORNER_Y + margin - y) / dy;
            if (x + toWall * dx >= CORNER_X) {
                distance = Math.min(distance, toWall);
            }
        }
        return distance;
    }
}
