package org.irpft.experiments.internal.report;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.irpft.experiments.internal.plot.Pen;
import org.irpft.experiments.internal.plot.Plot;
import org.irpft.experiments.internal.plot.Point;
import org.irpft.experiments.internal.study.Cell;

/** Plots a column of {@code steps.csv} against the step, as each variant's mean inside its 95 % band. */
final class TimeChart {
    private static final int MOST_SERIES = 8;
    private static final int MOST_MARKERS = 30;
    private static final int BAND_OPACITY = 45;

    private final Map<String, SortedMap<Integer, Interval>> series = new LinkedHashMap<>();

    TimeChart(List<String> sweptKeys, List<Summary> summaries, StepMeans means, String column) {
        List<Summary> shown = shown(summaries);
        Map<Cell, String> names = ShownKeys.of(sweptKeys, shown).seriesNames(shown);
        for (Summary summary : shown) {
            SortedMap<Integer, Interval> course = means.course(summary.variant(), column);
            if (!course.isEmpty()) {
                series.put(requireNonNull(names.get(summary.cell())), course);
            }
        }
    }

    /** A problem with many variants is shown at the last point of its sweep. */
    static List<Summary> shown(List<Summary> summaries) {
        List<String> lastPoint = summaries.get(summaries.size() - 1).cell().sweep();
        return summaries.stream()
                .filter(summary -> summaries.size() <= MOST_SERIES
                        || summary.cell().sweep().equals(lastPoint))
                .toList();
    }

    boolean isEmpty() {
        return series.isEmpty();
    }

    Plot plot(String title) {

        Plot plot = new Plot("Step", title, Plot.Scale.WHOLE_NUMBERS);
        int index = 0;
        for (Map.Entry<String, SortedMap<Integer, Interval>> entry : series.entrySet()) {
            SortedMap<Integer, Interval> course = entry.getValue();
            Pen pen = course.size() > MOST_MARKERS ? Style.distinctLine(index) : Style.lineWithMarkers(index);
            addBand(plot, course, pen.colour());
            plot.addEstimates(
                    pen,
                    course.entrySet().stream()
                            .map(step ->
                                    new Point(step.getKey(), step.getValue().mean()))
                            .toList());
            plot.addLegend(entry.getKey(), pen);
            index++;
        }
        return plot;
    }

    /** A band over a single step would have no width, so that step gets an error bar. */
    private static void addBand(Plot plot, SortedMap<Integer, Interval> course, Color colour) {
        if (course.size() == 1) {
            course.forEach((step, value) -> plot.addErrorBar(colour, step, value.lower(), value.upper()));
            return;
        }
        Deque<Point> outline = new ArrayDeque<>();
        course.forEach((step, value) -> {
            outline.addFirst(new Point(step, value.lower()));
            outline.addLast(new Point(step, value.upper()));
        });
        plot.addArea(Style.translucent(colour, BAND_OPACITY), List.copyOf(outline));
    }
}
