package org.irpft.experiments.internal.report;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.irpft.experiments.internal.config.Scalars;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.CategorySeries;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.internal.chartpart.Chart;
import org.knowm.xchart.style.AxesChartStyler.TextAlignment;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Plots a measure against the sweep's first numeric key, or where there is none, variant by variant. */
final class Curves {
    private static final int MOST_SERIES = 16;
    private static final int MOST_CATEGORIES = 30;
    private static final double SPAN_FOR_LOG_AXIS = 20;
    private static final double LEAST_SLANT = Math.toRadians(40);
    private static final int Y_AXIS_WIDTH = 50;

    /**
     * What to plot.
     *
     * @param suffix added to a series' name, where a chart has several measures
     */
    record Measure(String suffix, Function<Summary, Interval> value) {}

    private final List<String> keys;
    private final List<Summary> summaries;
    private final int axis;
    private final Map<String, String> labels;
    private final Map<String, List<Summary>> series = new LinkedHashMap<>();

    Curves(List<String> keys, List<Summary> summaries) {
        this.keys = keys;
        this.summaries = summaries;
        axis = IntStream.range(0, keys.size())
                .filter(key -> summaries.stream()
                        .allMatch(summary ->
                                Scalars.number(summary.cell().sweep().get(key)).isPresent()))
                .findFirst()
                .orElse(-1);
        labels = Style.labels(summaries.stream().map(this::fullName).toList());
        summaries.forEach(summary -> series.computeIfAbsent(name(summary), unused -> new ArrayList<>())
                .add(summary));
    }

    private String name(Summary summary) {
        return requireNonNull(labels.get(fullName(summary)));
    }

    private String fullName(Summary summary) {
        return summary.cell().planner()
                + IntStream.range(0, keys.size())
                        .filter(key -> key != axis)
                        .mapToObj(key -> ", " + lastPart(keys.get(key)) + " "
                                + summary.cell().sweep().get(key))
                        .collect(Collectors.joining());
    }

    private static String lastPart(String key) {
        return key.substring(key.lastIndexOf('.') + 1);
    }

    private double x(Summary summary) {
        return Scalars.number(summary.cell().sweep().get(axis)).orElseThrow().doubleValue();
    }

    boolean isLegible() {
        return series.size() <= (axis < 0 ? MOST_CATEGORIES : MOST_SERIES);
    }

    boolean sweepsBudget() {
        return axis >= 0 && List.of("simulations", "updates", "seconds").contains(lastPart(keys.get(axis)));
    }

    boolean has(Function<Summary, Interval> measure) {
        return summaries.stream().map(measure).anyMatch(Interval::isKnown);
    }

    Chart<?, ?> plot(String title, List<Measure> measures) {
        if (axis < 0) {
            return byVariant(title, measures);
        }
        String key = lastPart(keys.get(axis));
        XYChart chart =
                lines(key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1), title, this::x, measures);
        if (!chart.getStyler().isXAxisLogarithmic()
                && summaries.stream().allMatch(summary -> x(summary) == Math.rint(x(summary)))) {
            chart.getStyler().setXAxisTickLabelsFormattingFunction(Style::wholeTick);
        }
        return chart;
    }

    /** Each series' score against what it cost. */
    Chart<?, ?> againstCost(String costTitle, Function<Summary, Interval> cost, String scoreTitle) {
        return lines(
                costTitle, scoreTitle, summary -> cost.apply(summary).mean(), List.of(new Measure("", Summary::score)));
    }

    private XYChart lines(String xTitle, String yTitle, ToDoubleFunction<Summary> x, List<Measure> measures) {
        XYChart chart = Style.xyChart(
                xTitle,
                yTitle,
                measures.stream()
                        .flatMap(measure -> series.entrySet().stream()
                                .filter(entry -> entry.getValue().stream()
                                        .map(measure.value())
                                        .anyMatch(Interval::isKnown))
                                .map(entry -> entry.getKey() + measure.suffix()))
                        .toList());
        int index = 0;
        for (Map.Entry<String, List<Summary>> entry : series.entrySet()) {
            for (Measure measure : measures) {
                List<Summary> points = entry.getValue().stream()
                        .filter(summary ->
                                measure.value().apply(summary).isKnown() && Double.isFinite(x.applyAsDouble(summary)))
                        .sorted(Comparator.comparingDouble(this::x))
                        .toList();
                if (!points.isEmpty()) {
                    List<Interval> values = points.stream().map(measure.value()).toList();
                    var added = Style.add(
                            chart,
                            entry.getKey() + measure.suffix(),
                            points.stream().mapToDouble(x).toArray(),
                            values.stream().mapToDouble(Interval::mean).toArray(),
                            values.stream().mapToDouble(Curves::error).toArray(),
                            index);
                    if (!measure.equals(measures.get(0))) {
                        added.setMarker(SeriesMarkers.CROSS).setLineStyle(Style.dashed());
                    }
                }
            }
            index++;
        }
        DoubleSummaryStatistics span =
                summaries.stream().mapToDouble(x).filter(Double::isFinite).summaryStatistics();
        if (span.getMin() > 0 && span.getMax() > SPAN_FOR_LOG_AXIS * span.getMin()) {
            // Only powers of ten are labelled, so the axis runs from one to another.
            chart.getStyler()
                    .setXAxisLogarithmic(true)
                    .setXAxisMin(Math.pow(10, Math.floor(Math.log10(span.getMin()))))
                    .setXAxisMax(Math.pow(10, Math.ceil(Math.log10(span.getMax()))));
        }
        chart.getStyler().setXAxisTickLabelsFormattingFunction(Style::tick);
        return chart;
    }

    static double error(Interval interval) {
        return Double.isFinite(interval.halfWidth()) ? interval.halfWidth() : 0;
    }

    /** The flattest angle at which names that end at their ticks do not run off the left edge. */
    private static double slant(List<String> names) {
        double spacing = (Style.WIDTH - Y_AXIS_WIDTH) / (names.size() + 1.0);
        return IntStream.range(0, names.size())
                .mapToDouble(index -> (Y_AXIS_WIDTH + (index + 0.5) * spacing)
                        / (Style.LETTER_WIDTH * names.get(index).length()))
                .map(room -> Math.acos(Math.min(1, room)))
                .reduce(LEAST_SLANT, Math::max);
    }

    private CategoryChart byVariant(String title, List<Measure> measures) {
        List<Summary> shown = summaries.stream()
                .filter(summary -> measures.get(0).value().apply(summary).isKnown())
                .toList();
        List<String> names = shown.stream().map(this::name).toList();
        int longest = names.stream().mapToInt(String::length).max().orElse(0);
        boolean slanted = names.size() * longest > 56;
        double slant = slanted ? slant(names) : 0;
        CategoryChart chart =
                new CategoryChart(Style.WIDTH, Style.HEIGHT + (int) (Style.LETTER_WIDTH * longest * Math.sin(slant)));
        Style.apply(chart.getStyler());
        chart.setYAxisTitle(title);
        if (shown.size() == 1) {
            // The chart puts a lone point's ticks at its value and its interval's ends, which are not round.
            chart.getStyler()
                    .setYAxisTickLabelsFormattingFunction(tick -> Style.tick(
                            BigDecimal.valueOf(tick).round(new MathContext(4)).doubleValue()));
        }
        chart.getStyler()
                .setDefaultSeriesRenderStyle(CategorySeries.CategorySeriesRenderStyle.Scatter)
                .setOverlapped(true)
                .setLegendVisible(false);
        // Otherwise the chart leaves out names to keep them apart.
        chart.getStyler().setXAxisTickMarkSpacingHint(1);
        if (slanted) {
            chart.getStyler()
                    .setXAxisLabelRotation((int) Math.toDegrees(slant))
                    .setXAxisLabelAlignment(TextAlignment.Right)
                    .setXAxisLabelAlignmentVertical(TextAlignment.Right);
        }
        List<Interval> values = shown.stream().map(measures.get(0).value()).toList();
        chart.addSeries(
                        title,
                        names,
                        values.stream().map(Interval::mean).toList(),
                        values.stream().map(Curves::error).toList())
                .setMarkerColor(Style.colour(0))
                .setLineColor(Style.colour(0));
        return chart;
    }
}
