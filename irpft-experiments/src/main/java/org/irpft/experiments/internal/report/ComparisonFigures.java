package org.irpft.experiments.internal.report;

import java.awt.Color;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.irpft.experiments.internal.plot.Marker;
import org.irpft.experiments.internal.plot.Pen;
import org.irpft.experiments.internal.plot.Plot;
import org.irpft.experiments.internal.plot.Point;
import org.irpft.experiments.internal.statistics.Estimate;

/** The figures of the comparison over problems. A planner has the same colour and marker in all of them. */
record ComparisonFigures(Comparison comparison) {
    private static final int MOST_PLANNERS = 16;
    private static final int MOST_PROBLEMS = 40;
    private static final int BAND_OPACITY = 28;

    /** The share of a category's width that its markers fill. */
    private static final double GROUP_WIDTH = 0.72;

    private static final int POINTS_PER_MARKER = 7;
    private static final double SMALL_MARKER = 5.5;
    private static final int USUAL_WIDTH = 460;
    private static final int USUAL_HEIGHT = 280;

    boolean areLegible() {
        return comparison.planners().size() <= MOST_PLANNERS
                && comparison.problems().size() <= MOST_PROBLEMS;
    }

    Figure normalisedScores() {
        List<NormalisedProblem> problems = comparison.problems();
        return new Figure(
                "normalised-scores",
                "Each planner's normalised score on each problem. Higher is better. A planner without a score has no marker.",
                () -> {
                    Plot plot = grouped(
                            problems.stream().map(NormalisedProblem::label).toList(),
                            comparison.planners(),
                            "Normalised score",
                            (problem, planner) -> problems.get(problem)
                                    .score(comparison.planners().get(planner)));
                    plot.addReferenceLine(0);
                    plot.addReferenceLine(1);
                    return plot;
                });
    }

    Figure aggregates(ProblemSet set) {
        return figure(
                "aggregates",
                set,
                "The mean and the interquartile mean of the normalised scores, with stratified bootstrap intervals.",
                () -> {
                    Plot plot = Plot.ofCategories(labels(set.planners()), "Normalised score");
                    addGroups(
                            plot,
                            "mean",
                            Pen.markers(Color.BLACK, Marker.CIRCLE, Style.MARKER_SIZE),
                            -0.13,
                            set.means().stream().map(Interval::of).toList());
                    addGroups(
                            plot,
                            "interquartile mean",
                            Pen.markers(Style.colour(1), Marker.DIAMOND, Style.MARKER_SIZE),
                            0.13,
                            set.interquartileMeans().stream().map(Interval::of).toList());
                    return plot;
                });
    }

    Figure profile(ProblemSet set) {
        return figure(
                "profile",
                set,
                "The performance profile: the fraction of the episodes whose normalised score is above τ. Higher is better. The bands hold at each τ alone.",
                () -> {
                    Plot plot = new Plot("Normalised score τ", "Fraction of episodes above τ", Plot.Scale.LINEAR);
                    List<String> labels = labels(set.planners());
                    for (int planner = 0; planner < labels.size(); planner++) {
                        Pen pen = Style.distinctLine(styleOf(set.planners().get(planner)));
                        addProfile(plot, pen, set.profiles().get(planner));
                        plot.addLegend(labels.get(planner), pen);
                    }
                    return plot;
                });
    }

    private static void addProfile(Plot plot, Pen pen, List<Estimate> fractions) {
        double[] thresholds = ProblemSet.thresholds();
        List<Point> line = new ArrayList<>();
        Deque<Point> band = new ArrayDeque<>();
        for (int i = 0; i < thresholds.length; i++) {
            line.add(new Point(thresholds[i], fractions.get(i).value()));
            band.addFirst(new Point(thresholds[i], fractions.get(i).lower()));
            band.addLast(new Point(thresholds[i], fractions.get(i).upper()));
        }
        plot.addArea(Style.translucent(pen.colour(), BAND_OPACITY), List.copyOf(band));
        plot.addSeries(pen, line);
    }

    Figure improvement(ProblemSet set) {
        return figure(
                "improvement",
                set,
                "The probability that the planner of a marker scores better than the planner named below, in the same episode of a problem drawn at random. A tie counts half.",
                () -> {
                    Plot plot = grouped(
                            set.planners(),
                            set.planners(),
                            "Probability of beating the rival",
                            (rival, planner) -> set.probability(planner, rival));
                    plot.addReferenceLine(0.5);
                    return plot;
                });
    }

    private static Figure figure(String name, ProblemSet set, String caption, Supplier<Plot> plot) {
        return new Figure(name + "-" + set.name(), caption, plot).headed(set.title());
    }

    /** Plots the planners side by side in each category. */
    private Plot grouped(
            List<String> categories,
            List<String> planners,
            String title,
            BiFunction<Integer, Integer, Interval> value) {
        Plot plot = Plot.ofCategories(labels(categories), title);
        plot.separateCategories();
        plot.setSize(Math.max(USUAL_WIDTH, categories.size() * planners.size() * POINTS_PER_MARKER), USUAL_HEIGHT);
        List<String> labels = labels(planners);
        for (int index = 0; index < planners.size(); index++) {
            int planner = index;
            addGroups(
                    plot,
                    labels.get(planner),
                    Style.markers(styleOf(planners.get(planner)), SMALL_MARKER),
                    offset(planner, planners.size()),
                    IntStream.range(0, categories.size())
                            .mapToObj(category -> value.apply(category, planner))
                            .toList());
        }
        return plot;
    }

    private static double offset(int planner, int planners) {
        return GROUP_WIDTH * ((planner + 0.5) / planners - 0.5);
    }

    /** Adds one marker to each category, at this distance from its middle. */
    private static void addGroups(Plot plot, String name, Pen pen, double offset, List<Interval> values) {
        List<Point> points = new ArrayList<>();
        for (int category = 0; category < values.size(); category++) {
            Interval value = values.get(category);
            points.add(new Point(category + offset, value.mean()));
            plot.addErrorBar(pen.colour(), category + offset, value.lower(), value.upper());
        }
        plot.addSeries(pen, points);
        plot.addLegend(name, pen);
    }

    private int styleOf(String planner) {
        return comparison.planners().indexOf(planner);
    }

    private static List<String> labels(List<String> names) {
        Map<String, String> labels = Style.labels(names);
        return names.stream().map(name -> labels.getOrDefault(name, name)).toList();
    }
}
