package org.irpft.api;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A point, circle or line segment that is drawn on the map of a problem, such as a beacon, a goal
 * region or a wall. Return landmarks from {@link Pomdp#landmarks}. They affect only pictures.
 *
 * <p>Positions are given in the first two coordinates of the state. If the state has a single
 * coordinate, {@code x} is that coordinate and {@code y} is ignored. Landmarks with the same name
 * share one entry in the legend.
 */
public final class Landmark {
    private static final int CIRCLE_SEGMENTS = 48;

    /** A vertex of a landmark's outline. */
    public record Vertex(double x, double y) {}

    private final String name;
    private final List<Vertex> outline;

    private Landmark(String name, List<Vertex> outline) {
        this.name = name;
        this.outline = outline;
    }

    /** Returns a landmark that is drawn as a marker at (x, y). */
    public static Landmark point(String name, double x, double y) {
        return new Landmark(name, List.of(new Vertex(x, y)));
    }

    /** Returns a landmark that is drawn as a circle with its centre at (x, y). */
    public static Landmark circle(String name, double x, double y, double radius) {
        return new Landmark(
                name,
                IntStream.rangeClosed(0, CIRCLE_SEGMENTS)
                        .mapToDouble(i -> 2 * Math.PI * i / CIRCLE_SEGMENTS)
                        .mapToObj(angle -> new Vertex(x + radius * Math.cos(angle), y + radius * Math.sin(angle)))
                        .toList());
    }

    /** Returns a landmark that is drawn as a line segment, such as a wall. */
    public static Landmark segment(String name, double fromX, double fromY, double toX, double toY) {
        return new Landmark(name, List.of(new Vertex(fromX, fromY), new Vertex(toX, toY)));
    }

    /** Returns the name that the legend shows. */
    public String name() {
        return name;
    }

    /** Returns the vertices of the outline, in drawing order. A point has a single vertex. */
    public List<Vertex> outline() {
        return outline;
    }
}
