package org.irpft.experiments.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.episode.Trace;
import org.irpft.experiments.internal.plot.Plot;
import org.irpft.experiments.internal.results.Manifest;
import org.irpft.experiments.internal.results.Results;
import org.irpft.experiments.internal.results.ResultsFolder;

/** Chooses the figures that a study has data for. */
final class Figures {
    private final Curves curves;
    private final List<Figure> figures = new ArrayList<>();

    private Figures(Curves curves) {
        this.curves = curves;
    }

    static List<Figure> of(ResultsFolder folder, Results results, List<Summary> summaries, Curves curves) {
        Manifest manifest = results.manifest();
        Figures chosen = new Figures(curves);
        if (curves.isLegible()) {
            chosen.addScores(SummaryTables.scoreName(manifest.score()));
            chosen.addCosts(SummaryTables.scoreName(manifest.score()));
        }
        chosen.addTrajectory(folder, results, summaries);
        StepMeans means = StepMeans.read(results, variant -> TimeChart.shows(manifest, variant));
        chosen.addOverTime(new TimeChart(manifest, means, "reward"), "reward", "Reward");
        chosen.addOverTime(new TimeChart(manifest, means, "entropy"), "entropy", "Entropy (nats)");
        return chosen.figures;
    }

    /** Shows the last variant that searches, so that a {@code random} at the end of the list does not stand for the study. */
    private void addTrajectory(ResultsFolder folder, Results results, List<Summary> summaries) {
        boolean anySearches = summaries.stream().anyMatch(Summary::searches);
        for (int variant = summaries.size() - 1; variant >= 0; variant--) {
            if (anySearches && !summaries.get(variant).searches()) {
                continue;
            }
            Trace trace = folder.trace(variant).orElse(null);
            if (trace != null && !trace.frames().isEmpty()) {
                Row row = results.of(variant).get(0);
                int drawn = trace.frames().size() - 1;
                String name = results.manifest().describe(variant);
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

    private void addScores(String score) {
        add("score", score, "The study's score: the mean over the episodes.", Summary::score);
        if (curves.has(Summary::difference)) {
            figures.add(new Figure(
                    "score-difference",
                    score
                            + " minus the baseline's, paired by episode. Above the line at 0, a planner scores more than the baseline.",
                    () -> comparison("Difference from the baseline", 0, new Curves.Measure("", Summary::difference))));
        }
    }

    private void addCosts(String score) {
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
            addAgainstCost("score-against-seconds", "Planning time per step (s)", Summary::secondsPerStep, score);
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

    private void addAgainstCost(String name, String axis, Function<Summary, Interval> cost, String score) {
        if (curves.has(cost)) {
            figures.add(new Figure(
                    name,
                    "The score against its cost, with one point for each budget. Higher and further left is better.",
                    () -> curves.againstCost(axis, cost, score)));
        }
    }
}
