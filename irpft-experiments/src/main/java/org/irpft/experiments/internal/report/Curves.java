package org.irpft.experiments.internal.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.irpft.experiments.internal.config.Scalars;
import org.irpft.experiments.internal.plot.Marker;
import org.irpft.experiments.internal.plot.Pen;
import org.irpft.experiments.internal.plot.Plot;
import org.irpft.experiments.internal.plot.Point;
import org.irpft.experiments.internal.study.Cell;

/** Plots columns of the summary against the sweep's first numeric key. Without such a key, the variants stand side by side. */
final class Curves {
    private static final int MOST_SERIES = 16;
    private static final int MOST_CATEGORIES = 30;

    /** The horizontal axis is logarithmic if its largest value is more than this many times its smallest. */
    private static final double SPAN_FOR_LOG_AXIS = 20;

    /** The distance between two measures of one variant, where neighbouring variants are 1 apart. */
    private static final double MEASURE_SPACING = 0.2;

    /**
     * A column of the summary.
     *
     * @param name what the legend calls the measure, in a plot that has several
     */
    record Measure(String name, Function<Summary, Interval> value) {}

    private final ShownKeys keys;
    private final List<Summary> summaries;

    /** The index of the swept key on the horizontal axis; −1 if no key is numeric. */
    private final int axis;

    private final Map<Cell, String> names;
    private final Map<String, List<Summary>> series = new LinkedHashMap<>();

    Curves(List<String> sweptKeys, List<Summary> summaries) {
        keys = ShownKeys.of(sweptKeys, summaries);
        this.summaries = summaries;
        axis = keys.indices().stream()
                .filter(key -> summaries.stream()
                        .allMatch(
                                summary -> Scalars.number(summary.cell().sweep().get(key))
                                        .filter(number -> Double.isFinite(number.doubleValue()))
                                        .isPresent()))
                .findFirst()
                .orElse(-1);
        names = keys.without(axis).seriesNames(summaries);
        summaries.forEach(summary -> series.computeIfAbsent(name(summary), unused -> new ArrayList<>())
                .add(summary));
    }

    private String name(Summary summary) {
        return requireNonNull(names.get(summary.cell()));
    }

    private double sweptValue(Summary summary) {
        return Scalars.number(summary.cell().sweep().get(axis)).orElseThrow().doubleValue();
    }

    boolean isLegible() {
        return series.size() <= (axis < 0 ? MOST_CATEGORIES : MOST_SERIES);
    }

    boolean sweepsBudget() {
        return axis >= 0
                && List.of("simulations", "updates", "seconds")
                        .contains(ShownKeys.lastWord(keys.all().get(axis)));
    }

    boolean has(Function<Summary, Interval> measure) {
        return summaries.stream().map(measure).anyMatch(Interval::isKnown);
    }

    /** Plots the measures that any variant has a value for. */
    Plot plot(String title, List<Measure> wanted) {
        List<Measure> measures =
                wanted.stream().filter(measure -> has(measure.value())).toList();
        if (axis < 0) {
            return byVariant(title, measures);
        }
        String key = keys.shortName(axis);
        return lines(
                key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1), title, this::sweptValue, measures);
    }

    /** Plots each series' score against its mean cost. */
    Plot againstCost(String costTitle, Function<Summary, Interval> cost, String scoreTitle) {
        return lines(
                costTitle, scoreTitle, summary -> cost.apply(summary).mean(), List.of(new Measure("", Summary::score)));
    }

    private Plot lines(String xTitle, String yTitle, ToDoubleFunction<Summary> x, List<Measure> measures) {
        Plot plot = new Plot(xTitle, yTitle, scaleOf(x));
        int index = 0;
        for (Map.Entry<String, List<Summary>> entry : series.entrySet()) {
            List<Summary> inOrder = entry.getValue().stream()
                    .sorted(Comparator.comparingDouble(this::sweptValue))
                    .toList();
            for (Measure measure : measures) {
                Pen pen = measure.equals(measures.get(0))
                        ? Style.lineWithMarkers(index)
                        : Pen.dashed(Style.colour(index)).withMarkers(Marker.CROSS, Style.MARKER_SIZE);
                if (add(plot, pen, inOrder, x, measure)) {
                    plot.addLegend(entry.getKey() + (measures.size() > 1 ? ": " + measure.name() : ""), pen);
                }
            }
            index++;
        }
        return plot;
    }

    private Plot.Scale scaleOf(ToDoubleFunction<Summary> x) {
        DoubleSummaryStatistics span =
                summaries.stream().mapToDouble(x).filter(Double::isFinite).summaryStatistics();
        if (span.getMin() > 0 && span.getMax() > SPAN_FOR_LOG_AXIS * span.getMin()) {
            return Plot.Scale.LOGARITHMIC;
        }
        return summaries.stream().mapToDouble(x).allMatch(value -> value == Math.rint(value))
                ? Plot.Scale.WHOLE_NUMBERS
                : Plot.Scale.LINEAR;
    }

    private Plot byVariant(String title, List<Measure> measures) {
        List<Summary> shown = summaries.stream()
                .filter(summary -> measures.stream()
                        .anyMatch(measure -> measure.value().apply(summary).isKnown()))
                .toList();
        Plot plot = Plot.ofCategories(shown.stream().map(this::name).toList(), title);
        for (int index = 0; index < measures.size(); index++) {
            double offset = MEASURE_SPACING * (index - (measures.size() - 1) / 2.0);
            Pen pen = Pen.markers(Style.colour(index), index == 0 ? Marker.CIRCLE : Marker.CROSS, Style.MARKER_SIZE);
            if (add(plot, pen, shown, summary -> shown.indexOf(summary) + offset, measures.get(index))
                    && measures.size() > 1) {
                plot.addLegend(measures.get(index).name(), pen);
            }
        }
        return plot;
    }

    /** Adds the known means with their 95 % intervals, and returns whether there were any. */
    private static boolean add(
            Plot plot, Pen pen, List<Summary> variants, ToDoubleFunction<Summary> x, Measure measure) {
        List<Point> means = new ArrayList<>();
        for (Summary summary : variants) {
            Interval value = measure.value().apply(summary);
            double at = x.applyAsDouble(summary);
            if (value.isKnown() && Double.isFinite(at)) {
                means.add(new Point(at, value.mean()));
                plot.addErrorBar(pen.colour(), at, value.lower(), value.upper());
            }
        }
        plot.addEstimates(pen, means);
        return !means.isEmpty();
    }
}
