package org.irpft.experiments.internal.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.irpft.experiments.internal.episode.Trace;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws an episode on the problem's map; with one coordinate, against the step. */
final class TrajectoryChart {
    /** The plot's size once the axes and the legend have taken theirs. */
    private static final double ASPECT = 1.45;

    private final Trace trace;
    private final boolean flat;
    private final XYChart chart;
    private final DoubleSummaryStatistics xSpan = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ySpan = new DoubleSummaryStatistics();

    private TrajectoryChart(Trace trace) {
        this.trace = trace;
        flat = trace.axes().size() == 1;
        chart = Style.xyChart(
                flat ? "Step" : trace.axes().get(0),
                trace.axes().get(flat ? 0 : 1),
                List.of("particles", "belief mean", "true state"));
        chart.getStyler().setXAxisTickLabelsFormattingFunction(Style::tick);
    }

    static XYChart of(Trace trace) {
        TrajectoryChart drawing = new TrajectoryChart(trace);
        List<Integer> tracks = IntStream.range(0, trace.axes().size())
                .filter(axis -> axis == 0
                        || (axis > 1
                                && axis + 1 < trace.axes().size()
                                && trace.axes().get(axis).endsWith(" x")
                                && trace.axes().get(axis + 1).endsWith(" y")))
                .boxed()
                .toList();
        drawing.particles(tracks);
        drawing.landmarks();
        tracks.forEach(axis ->
                drawing.track(axis, axis == tracks.get(tracks.size() - 1).intValue()));
        if (!drawing.flat) {
            drawing.evenScales();
        }
        return drawing.chart;
    }

    private List<Double> point(int step, List<Double> position, int axis) {
        return flat ? List.of((double) step, position.get(0)) : position.subList(axis, axis + 2);
    }

    private void particles(List<Integer> tracks) {
        List<List<Double>> points = IntStream.range(0, trace.frames().size())
                .boxed()
                .flatMap(step -> trace.frames().get(step).particles().stream()
                        .flatMap(particle -> tracks.stream().map(axis -> point(step, particle, axis))))
                .distinct()
                .toList();
        add("particles", points, 5)
                .setMarker(new Dot())
                .setMarkerColor(new Color(86, 180, 233, 150))
                .setLineStyle(SeriesLines.NONE);
    }

    private void landmarks() {
        List<String> names = new ArrayList<>();
        for (Trace.Feature feature : trace.landmarks()) {
            boolean first = !names.contains(feature.name());
            if (first) {
                names.add(feature.name());
            }
            double level = feature.outline().get(0).get(0);
            List<List<Double>> outline = flat
                    ? List.of(List.of(0.0, level), List.of(trace.frames().size() - 1.0, level))
                    : feature.outline();
            XYSeries series = add(feature.name(), outline, List.of(4, 2, 7, 3).get(names.indexOf(feature.name()) % 4));
            series.setMarker(outline.size() == 1 ? SeriesMarkers.TRIANGLE_UP : SeriesMarkers.NONE);
            series.setLineStyle(outline.size() == 1 ? SeriesLines.NONE : new BasicStroke(2));
            series.setShowInLegend(first);
        }
    }

    private void track(int axis, boolean withMean) {
        List<List<Double>> truth = new ArrayList<>();
        List<List<Double>> means = new ArrayList<>();
        for (Trace.Frame frame : trace.frames()) {
            if (!frame.particles().isEmpty()) {
                means.add(point(
                        truth.size(),
                        IntStream.range(0, trace.axes().size())
                                .mapToObj(index -> frame.particles().stream()
                                        .mapToDouble(particle -> particle.get(index))
                                        .average()
                                        .orElseThrow())
                                .toList(),
                        axis));
            }
            truth.add(point(truth.size(), frame.position(), axis));
        }
        if (withMean) {
            add("belief mean", means, 0).setMarker(SeriesMarkers.NONE).setLineStyle(Style.dashed());
        }
        add(axis == 0 ? "true state" : trace.axes().get(axis).replaceFirst(" x$", ""), truth, axis == 0 ? 6 : 1)
                .setMarker(new Dot());
        XYSeries start = add("start", truth.subList(0, 1), 6);
        start.setMarker(SeriesMarkers.SQUARE).setLineStyle(SeriesLines.NONE).setShowInLegend(axis == 0);
    }

    private XYSeries add(String name, List<List<Double>> points, int colour) {
        points.forEach(point -> {
            xSpan.accept(point.get(0));
            ySpan.accept(point.get(1));
        });
        return Style.add(
                chart,
                name,
                points.stream().mapToDouble(point -> point.get(0)).toArray(),
                points.stream().mapToDouble(point -> point.get(1)).toArray(),
                null,
                colour);
    }

    /** Widens one axis so that a circle looks round. */
    private void evenScales() {
        double height =
                Math.max(1e-6, Math.max(ySpan.getMax() - ySpan.getMin(), (xSpan.getMax() - xSpan.getMin()) / ASPECT));
        double x = (xSpan.getMin() + xSpan.getMax()) / 2;
        double y = (ySpan.getMin() + ySpan.getMax()) / 2;
        chart.getStyler()
                .setXAxisMin(x - ASPECT * height / 2)
                .setXAxisMax(x + ASPECT * height / 2)
                .setYAxisMin(y - height / 2)
                .setYAxisMax(y + height / 2);
    }

    /** A marker of half the usual size. */
    private static final class Dot extends Marker {
        @Override
        public void paint(Graphics2D graphics, double x, double y, int size) {
            graphics.fill(new Ellipse2D.Double(x - size / 4.0, y - size / 4.0, size / 2.0, size / 2.0));
        }
    }
}
