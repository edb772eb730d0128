package org.irpft.experiments.internal.report;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.episode.Trace;
import org.irpft.experiments.internal.plot.Plot;
import org.irpft.experiments.internal.results.Results;
import org.irpft.experiments.internal.results.ResultsFolder;

/** Chooses the figures that the variants of one problem have data for. */
final class Figures {
    static final String SCORE_AGAINST_TIME = "score-against-seconds";

    private final Curves curves;
    private final List<Figure> figures = new ArrayList<>();

    private Figures(Curves curves) {
        this.curves = curves;
    }

    static List<Figure> of(ResultsFolder folder, Results results, List<Summary> summaries, Curves curves) {
        Set<Integer> overTime =
                TimeChart.shown(summaries).stream().map(Summary::variant).collect(Collectors.toSet());
        return of(folder, results, summaries, curves, StepMeans.read(results, overTime::contains));
    }

    /** Takes steps that were read already, so that a study of several problems reads them once. */
    static List<Figure> of(
            ResultsFolder folder, Results results, List<Summary> summaries, Curves curves, StepMeans means) {
        List<String> keys = results.manifest().sweptKeys();
        Quantity score = summaries.get(0).scored().quantity();
        Figures chosen = new Figures(curves);
        if (curves.isLegible()) {
            chosen.addScores(score);
            Summary.declaredBy(summaries).stream()
                    .filter(metric -> !metric.info().equals(score.info()))
                    .forEach(chosen::addMetric);
            chosen.addCosts(score);
        }
        chosen.addTrajectory(folder, results, summaries);
        chosen.addOverTime(new TimeChart(keys, summaries, means, "reward"), "reward", "Reward");
        chosen.addOverTime(new TimeChart(keys, summaries, means, "entropy"), "entropy", "Entropy (nats)");
        return chosen.figures;
    }

    /** Shows the last variant that searches, so that a {@code random} at the end of the list does not stand for the study. */
    private void addTrajectory(ResultsFolder folder, Results results, List<Summary> summaries) {
        boolean anySearches = summaries.stream().anyMatch(Summary::searches);
        for (Summary summary : Lists.reverse(summaries)) {
            if (anySearches && !summary.searches()) {
                continue;
            }
            int variant = summary.variant();
            Trace trace = folder.trace(variant).orElse(null);
            if (trace != null && !trace.frames().isEmpty()) {
                Row row = results.of(variant).get(0);
                int drawn = trace.frames().size() - 1;
                String name =
                        ShownKeys.of(results.manifest().sweptKeys(), summaries).describe(summary.cell());
                String cut = row != null && row.steps() > drawn
                        ? " (the first " + drawn + " of " + row.steps() + " steps)"
                        : "";
                figures.add(new Figure(
                        "trajectory",
                        "Episode 0 of " + name + cut + ": the true state and the agent's belief.",
                        () -> TrajectoryChart.of(trace, "Episode 0 of " + Style.shortened(name) + cut)));
                return;
            }
        }
    }

    private void addOverTime(TimeChart chart, String column, String axis) {
        if (!chart.isEmpty()) {
            figures.add(new Figure(
                    column + "-over-time",
                    "The mean " + column
                            + " at each step, over the episodes that reach the step. Bands are 95 % intervals.",
                    () -> chart.plot(axis)));
        }
    }

    private void addMetric(Quantity metric) {
        String name = metric.info().name();
        add(
                "metric-" + name,
                metric.title(),
                "The metric " + name + ": " + metric.meaning() + ".",
                summary -> summary.declaredValue(name));
    }

    private void addScores(Quantity score) {
        add("score", score.title(), "The study's score: " + score.meaning() + ".", Summary::score);
        if (curves.has(Summary::difference)) {
            figures.add(new Figure(
                    "score-difference",
                    score.title()
                            + " minus the baseline's, paired by episode. Above the line at 0, a planner scores more than the baseline.",
                    () -> comparison("Difference from the baseline", 0, new Curves.Measure("", Summary::difference))));
        }
    }

    private void addCosts(Quantity score) {
        add(
                "runtime",
                "Planning time per step (ms)",
                "The wall-clock time in the planner, including the bookkeeping of reuse.",
                summary -> summary.secondsPerStep().times(1000));
        if (curves.has(Summary::searchSpeedup)) {
            figures.add(new Figure(
                    "speedup",
                    "The baseline's planning time per step divided by each searching planner's. Crosses, where there are any, show the same ratio for belief updates. Above the line at 1, a planner costs less than the baseline.",
                    () -> comparison(
                            "Speedup over the baseline",
                            1,
                            new Curves.Measure("time", Summary::searchSpeedup),
                            new Curves.Measure("belief updates", Summary::updateSaving))));
        }
        add(
                "belief-updates",
                "Belief updates per step",
                "The belief updates made in planning. Unlike time, their number does not depend on the machine.",
                Summary::updatesPerStep);
        add(
                "reused-weight",
                "Weight on reused children (%)",
                "The share of the importance weight on reused children, at the root actions that have any. Near 0, reuse adds visits but hardly changes the values.",
                summary -> summary.reusedWeight().times(100));
        if (curves.sweepsBudget()) {
            addAgainstCost("score-against-updates", "Belief updates per step", Summary::updatesPerStep, score);
            addAgainstCost(SCORE_AGAINST_TIME, "Planning time per step (s)", Summary::secondsPerStep, score);
        }
    }

    /** A plot with a line at the value that the baseline itself would have. */
    private Plot comparison(String axis, double baseline, Curves.Measure... measures) {
        Plot plot = curves.plot(axis, List.of(measures));
        plot.addReferenceLine(baseline);
        return plot;
    }

    private void add(String name, String axis, String caption, Function<Summary, Interval> measure) {
        if (curves.has(measure)) {
            figures.add(new Figure(name, caption, () -> curves.plot(axis, List.of(new Curves.Measure("", measure)))));
        }
    }

    private void addAgainstCost(String name, String axis, Function<Summary, Interval> cost, Quantity score) {
        if (curves.has(cost)) {
            figures.add(new Figure(
                    name,
                    "The score against its cost, with one point for each budget. "
                            + (score.info().higherIsBetter() ? "Higher" : "Lower") + " and further left is better.",
                    () -> curves.againstCost(axis, cost, score.title())));
        }
    }
}
