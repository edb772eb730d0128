package org.irpft.api;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A feature of a problem's map: a point, a circle or a segment. Landmarks with one name share an entry in the legend.
 * With a single coordinate, {@code x} is that coordinate and {@code y} is ignored.
 */
public final class Landmark {
    private static final int CIRCLE_SEGMENTS = 48;

    /** A point of an outline. */
    public record Vertex(double x, double y) {}

    private final String name;
    private final List<Vertex> outline;

    private Landmark(String name, List<Vertex> outline) {
        this.name = name;
        this.outline = outline;
    }

    /** A marker. */
    public static Landmark point(String name, double x, double y) {
        return new Landmark(name, List.of(new Vertex(x, y)));
    }

    /** A round region. */
    public static Landmark circle(String name, double x, double y, double radius) {
        return new Landmark(
                name,
                IntStream.rangeClosed(0, CIRCLE_SEGMENTS)
                        .mapToDouble(i -> 2 * Math.PI * i / CIRCLE_SEGMENTS)
                        .mapToObj(angle -> new Vertex(x + radius * Math.cos(angle), y + radius * Math.sin(angle)))
                        .toList());
    }

    /** A wall. */
    public static Landmark segment(String name, double fromX, double fromY, double toX, double toY) {
        return new Landmark(name, List.of(new Vertex(fromX, fromY), new Vertex(toX, toY)));
    }

    /** What the legend calls it. */
    public String name() {
        return name;
    }

    /** The points to join; one for a marker. */
    public List<Vertex> outline() {
        return outline;
    }
}
