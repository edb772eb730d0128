package org.irpft.experiments.internal.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.irpft.experiments.internal.episode.Body;
import org.irpft.experiments.internal.episode.Trace;
import org.irpft.experiments.internal.plot.Marker;
import org.irpft.experiments.internal.plot.Pen;
import org.irpft.experiments.internal.plot.Plot;
import org.irpft.experiments.internal.plot.Point;

/** Draws an episode on the problem's map. A state with one coordinate is drawn against the step. */
final class TrajectoryChart {
    /** With more bodies than this, all but the first share a colour, and their names stand on the map. */
    private static final int MOST_COLOURED_BODIES = 4;

    /** The colours of the map's features, which no body has. */
    private static final List<Integer> FEATURE_COLOURS = List.of(4, 7, 6, 5);

    private static final int PARTICLE_OPACITY = 85;
    private static final int MOST_ELLIPSES = 25;
    private static final int ELLIPSE_SEGMENTS = 64;

    /** The Mahalanobis radius that holds 95 % of a Gaussian in two dimensions: √(−2 ln 0.05). */
    private static final double RADIUS_95 = Math.sqrt(-2 * Math.log(0.05));

    /** The 97.5 % quantile of the standard normal distribution. */
    private static final double QUANTILE_95 = 1.959964;

    private final Trace trace;
    private final List<Trace.Frame> frames;
    private final boolean againstStep;
    private final boolean crowded;
    private final Plot plot;

    private TrajectoryChart(Trace trace) {
        this.trace = trace;
        frames = trace.frames();
        Body first = trace.bodies().get(0);
        againstStep = first.axes().size() == 1;
        crowded = trace.bodies().size() > MOST_COLOURED_BODIES;
        plot = againstStep
                ? new Plot("Step", axisTitle(0), Plot.Scale.WHOLE_NUMBERS)
                : new Plot(axisTitle(0), axisTitle(1), Plot.Scale.MAP);
        plot.setSize(crowded ? 560 : 460, againstStep ? 280 : crowded ? 460 : 320);
    }

    static Plot of(Trace trace, String heading) {
        TrajectoryChart chart = new TrajectoryChart(trace);
        chart.plot.setHeading(heading);
        int bodies = trace.bodies().size();
        IntStream.range(0, bodies).forEach(chart::addUncertainty);
        chart.addFeatures();
        IntStream.range(0, bodies).forEach(chart::addPositions);
        IntStream.range(0, bodies).forEach(chart::addLegend);
        chart.plot.addLegend("start", startPen(Color.DARK_GRAY));
        trace.landmarks().forEach(feature -> chart.plot.addLegend(Style.shortened(feature.name()), chart.pen(feature)));
        return chart.plot;
    }

    /** All bodies share the axes, so the first body's name is left out of the titles if there are others. */
    private String axisTitle(int index) {
        Body first = trace.bodies().get(0);
        String axis = trace.axes().get(first.axes().get(index));
        return trace.bodies().size() > 1 && axis.startsWith(first.name() + " ")
                ? axis.substring(first.name().length() + 1)
                : axis;
    }

    private Color colour(int body) {
        return Style.colour(crowded ? Math.min(body, 1) : body);
    }

    /** A body other than the first that never moves, such as a landmark in SLAM, is drawn with its last belief only. */
    private boolean isStatic(int body) {
        return body > 0
                && IntStream.range(0, frames.size())
                        .allMatch(step -> truth(body, step).equals(truth(body, 0)));
    }

    /** The steps whose belief is drawn. The frame after a terminal step has no belief. */
    private List<Integer> beliefSteps(int body) {
        List<Integer> steps = IntStream.range(0, frames.size())
                .filter(step -> !frames.get(step).mean().isEmpty())
                .boxed()
                .toList();
        return isStatic(body) && !steps.isEmpty() ? List.of(steps.get(steps.size() - 1)) : steps;
    }

    private Point point(int body, int step, List<Double> position) {
        List<Integer> axes = trace.bodies().get(body).axes();
        return againstStep
                ? new Point(step, position.get(axes.get(0)))
                : new Point(position.get(axes.get(0)), position.get(axes.get(1)));
    }

    private Point truth(int body, int step) {
        return point(body, step, frames.get(step).position());
    }

    private Point mean(int body, int step) {
        return point(body, step, frames.get(step).mean());
    }

    private void addUncertainty(int body) {
        List<Integer> steps = beliefSteps(body);
        plot.addSeries(
                particlePen(body),
                steps.stream()
                        .flatMap(step ->
                                frames.get(step).particles().stream().map(particle -> point(body, step, particle)))
                        .distinct()
                        .toList());
        int stride = againstStep ? 1 : 1 + (steps.size() - 1) / MOST_ELLIPSES;
        for (int index = steps.size() - 1; index >= 0; index -= stride) {
            int step = steps.get(index);
            if (frames.get(step).covariances().isEmpty()) {
                continue;
            }
            List<List<Double>> covariance = frames.get(step).covariances().get(body);
            Point mean = mean(body, step);
            if (againstStep) {
                double reach = QUANTILE_95 * Math.sqrt(covariance.get(0).get(0));
                plot.addErrorBar(ellipsePen(body).colour(), step, mean.y() - reach, mean.y() + reach);
            } else {
                plot.addSeries(ellipsePen(body), ellipse(mean, covariance));
            }
        }
    }

    /** The image of a circle under the covariance's Cholesky factor. A singular covariance gives a segment or a point. */
    private static List<Point> ellipse(Point mean, List<List<Double>> covariance) {
        double xx = Math.sqrt(Math.max(0, covariance.get(0).get(0)));
        double yx = xx > 0 ? covariance.get(1).get(0) / xx : 0;
        double yy = Math.sqrt(Math.max(0, covariance.get(1).get(1) - yx * yx));
        List<Point> outline = new ArrayList<>();
        for (int corner = 0; corner <= ELLIPSE_SEGMENTS; corner++) {
            double u = RADIUS_95 * Math.cos(2 * Math.PI * corner / ELLIPSE_SEGMENTS);
            double v = RADIUS_95 * Math.sin(2 * Math.PI * corner / ELLIPSE_SEGMENTS);
            outline.add(new Point(mean.x() + xx * u, mean.y() + yx * u + yy * v));
        }
        return outline;
    }

    private void addFeatures() {
        for (Trace.Feature feature : trace.landmarks()) {
            double level = feature.outline().get(0).get(0);
            plot.addSeries(
                    pen(feature),
                    againstStep
                            ? List.of(new Point(0, level), new Point(frames.size() - 1.0, level))
                            : feature.outline().stream()
                                    .map(vertex -> new Point(vertex.get(0), vertex.get(1)))
                                    .toList());
        }
    }

    private void addPositions(int body) {
        List<Point> means =
                beliefSteps(body).stream().map(step -> mean(body, step)).toList();
        Point start = truth(body, 0);
        if (isStatic(body)) {
            means.forEach(mean -> plot.addSeries(Pen.line(colour(body), 0.5), List.of(start, mean)));
            plot.addSeries(truthPen(body), List.of(start));
        } else {
            plot.addSeries(startPen(colour(body).darker()), List.of(start));
            plot.addSeries(
                    truthPen(body),
                    IntStream.range(0, frames.size())
                            .mapToObj(step -> truth(body, step))
                            .toList());
        }
        plot.addSeries(meanPen(body), means);
        if (crowded && body > 0) {
            plot.addLabel(
                    Style.shortened(trace.bodies().get(body).name()), Color.BLACK, truth(body, frames.size() - 1));
        }
    }

    private void addLegend(int body) {
        String name = crowded && body > 0
                ? "others"
                : Style.shortened(trace.bodies().get(body).name());
        String prefix = trace.bodies().size() == 1 ? "" : name + ": ";
        plot.addLegend(prefix + "true state", truthPen(body));
        plot.addLegend(prefix + (isStatic(body) ? "last mean" : "belief mean"), meanPen(body));
        if (frames.stream().anyMatch(frame -> !frame.particles().isEmpty())) {
            plot.addLegend(prefix + "particles", particlePen(body));
        }
        if (frames.stream().anyMatch(frame -> !frame.covariances().isEmpty())) {
            plot.addLegend(prefix + (againstStep ? "95 % interval" : "95 % ellipse"), ellipsePen(body));
        }
    }

    private Pen truthPen(int body) {
        Color dark = colour(body).darker();
        return isStatic(body)
                ? Pen.markers(dark, Marker.DIAMOND, 5)
                : Pen.line(dark, 1.6).withMarkers(Marker.CIRCLE, 3.5);
    }

    private Pen meanPen(int body) {
        return isStatic(body)
                ? Pen.markers(colour(body), Marker.CROSS, 6)
                : Pen.dashed(colour(body)).withMarkers(Marker.CROSS, 4.5);
    }

    private Pen particlePen(int body) {
        return Pen.markers(Style.translucent(colour(body), PARTICLE_OPACITY), Marker.CIRCLE, crowded ? 2 : 3);
    }

    private Pen ellipsePen(int body) {
        return Pen.line(Style.translucent(colour(body), 2 * PARTICLE_OPACITY), 0.8);
    }

    private static Pen startPen(Color colour) {
        return Pen.markers(colour, Marker.SQUARE, 8);
    }

    private Pen pen(Trace.Feature feature) {
        int kind = trace.landmarks().stream()
                .map(Trace.Feature::name)
                .distinct()
                .toList()
                .indexOf(feature.name());
        Color colour = Style.colour(FEATURE_COLOURS.get(kind % FEATURE_COLOURS.size()));
        return feature.outline().size() == 1 && !againstStep
                ? Pen.markers(colour, Marker.TRIANGLE_UP, Style.MARKER_SIZE)
                : Pen.line(colour, 2);
    }
}
