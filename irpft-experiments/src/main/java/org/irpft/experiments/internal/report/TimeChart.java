package org.irpft.experiments.internal.report;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.irpft.experiments.internal.episode.Steps;
import org.irpft.experiments.internal.results.Manifest;
import org.irpft.experiments.internal.results.Results;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Plots a column of {@code steps.csv} against the step, as each variant's mean in its 95 % band. */
final class TimeChart {
    private static final int MOST_SERIES = 8;
    private static final int BAND_OPACITY = 45;

    /** A longer course is thinned to about so many steps. */
    private static final int MOST_POINTS = 1000;

    private final Map<String, SortedMap<Integer, Interval>> series = new LinkedHashMap<>();

    /** With many variants it shows the sweep's last point. */
    TimeChart(Results results, String column) {
        Manifest manifest = results.manifest();
        int count = manifest.variants().size();
        for (int variant = 0; variant < count; variant++) {
            boolean shown = count <= MOST_SERIES
                    || manifest.cell(variant)
                            .sweep()
                            .equals(manifest.cell(count - 1).sweep());
            SortedMap<Integer, Interval> course =
                    shown ? course(results.stepsOf(variant).values(), column) : new TreeMap<>();
            if (!course.isEmpty()) {
                series.put(manifest.describe(variant), course);
            }
        }
    }

    private static SortedMap<Integer, Interval> course(Collection<Steps> episodes, String column) {
        SortedMap<Integer, Interval> course = new TreeMap<>();
        int longest =
                episodes.stream().mapToInt(steps -> steps.lines().size()).max().orElse(0);
        for (int step = 0; step < longest; step += 1 + longest / MOST_POINTS) {
            int at = step;
            double[] values = episodes.stream()
                    .filter(steps -> at < steps.lines().size())
                    .mapToDouble(steps ->
                            steps.lines().get(at).number(steps.columns().indexOf(column)))
                    .filter(Double::isFinite)
                    .toArray();
            // The last few episodes to end have an interval that would flatten all the rest.
            if (values.length >= Math.min(episodes.size(), 5)) {
                course.put(step, Interval.ofMean(values));
            }
        }
        return course;
    }

    boolean isEmpty() {
        return series.isEmpty();
    }

    XYChart plot(String title) {
        Map<String, String> labels = Style.labels(series.keySet());
        XYChart chart = Style.xyChart("Step", title, labels.values());
        chart.getStyler().setXAxisTickLabelsFormattingFunction(Style::wholeTick);
        int index = 0;
        for (Map.Entry<String, SortedMap<Integer, Interval>> entry : series.entrySet()) {
            double[] steps =
                    entry.getValue().keySet().stream().mapToDouble(step -> step).toArray();
            List<Interval> values = List.copyOf(entry.getValue().values());
            band(chart, steps, values, index);
            XYSeries line = Style.add(
                    chart,
                    requireNonNull(labels.get(entry.getKey())),
                    steps,
                    values.stream().mapToDouble(Interval::mean).toArray(),
                    null,
                    index++);
            if (steps.length > 30) {
                line.setMarker(SeriesMarkers.NONE);
            }
        }
        return chart;
    }

    /** A polygon that runs out along the upper ends, and back along the lower. */
    private static void band(XYChart chart, double[] steps, List<Interval> values, int index) {
        int count = steps.length;
        IntUnaryOperator at = corner -> corner < count ? corner : 2 * count - 1 - corner;
        XYSeries band = Style.add(
                chart,
                "band",
                IntStream.range(0, 2 * count)
                        .mapToDouble(corner -> steps[at.applyAsInt(corner)])
                        .toArray(),
                IntStream.range(0, 2 * count)
                        .mapToDouble(corner -> values.get(at.applyAsInt(corner)).mean()
                                + (corner < count ? 1 : -1) * Curves.error(values.get(at.applyAsInt(corner))))
                        .toArray(),
                null,
                index);
        band.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea)
                .setMarker(SeriesMarkers.NONE)
                .setLineStyle(SeriesLines.NONE)
                .setFillColor(new Color((Style.colour(index).getRGB() & 0xFFFFFF) | (BAND_OPACITY << 24), true))
                .setShowInLegend(false);
    }
}
