package org.irpft.experiments.internal.report;

import java.awt.Color;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.irpft.experiments.internal.plot.Marker;
import org.irpft.experiments.internal.plot.Pen;
import org.irpft.experiments.internal.plot.Plot;
import org.irpft.experiments.internal.plot.Point;
import org.irpft.experiments.internal.solve.BoundsHistory;
import org.irpft.offline.ValueInterval;

/** The figure of {@code irpft solve}: both bounds against time. */
public final class BoundsFigure {
    private static final Color UPPER = new Color(0xD55E00);
    private static final Color LOWER = new Color(0x0072B2);

    private BoundsFigure() {}

    /** Writes a PNG and a PDF with this name. */
    public static void write(List<BoundsHistory.Sample> samples, Path folder, String name) {
        FigureFiles.write(new Figure(name, "", () -> plot(samples)), folder);
    }

    private static Plot plot(List<BoundsHistory.Sample> samples) {
        Plot plot = new Plot("Time (s)", "Value of the initial belief", Plot.Scale.LINEAR);
        add(plot, "Upper bound", Pen.line(UPPER, 1.6).withMarkers(Marker.SQUARE, 3), samples, ValueInterval::upper);
        add(plot, "Lower bound", Pen.line(LOWER, 1.6).withMarkers(Marker.CIRCLE, 3), samples, ValueInterval::lower);
        return plot;
    }

    private static void add(
            Plot plot, String name, Pen pen, List<BoundsHistory.Sample> samples, ToDoubleFunction<ValueInterval> end) {
        plot.addSeries(
                pen,
                samples.stream()
                        .map(sample -> new Point(sample.seconds(), end.applyAsDouble(sample.bounds())))
                        .toList());
        plot.addLegend(name, pen);
    }
}
