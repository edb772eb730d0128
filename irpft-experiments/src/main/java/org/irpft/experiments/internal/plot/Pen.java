package org.irpft.experiments.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import org.jspecify.annotations.Nullable;

/**
 * How a series is drawn.
 *
 * @param stroke the line through the points; null for none
 * @param marker the symbol at each point; null for none
 */
public record Pen(
        Color colour,
        @Nullable BasicStroke stroke,
        @Nullable Marker marker,
        double markerSize) {
    /** A solid line without markers. */
    public static Pen line(Color colour, double width) {
        return new Pen(colour, new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND), null, 0);
    }

    /** A dashed line without markers. */
    public static Pen dashed(Color colour) {
        return new Pen(
                colour,
                new BasicStroke(1.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, new float[] {5, 3}, 0),
                null,
                0);
    }

    /** Markers without a line. */
    public static Pen markers(Color colour, Marker marker, double size) {
        return new Pen(colour, null, marker, size);
    }

    public Pen withMarkers(Marker symbol, double size) {
        return new Pen(colour, stroke, symbol, size);
    }
}
