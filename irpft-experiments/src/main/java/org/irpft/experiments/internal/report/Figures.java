package org.irpft.experiments.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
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
        chosen.trajectory(folder, manifest, summaries);
        if (curves.isLegible()) {
            chosen.measures(SummaryTables.scoreName(manifest.score()));
        }
        chosen.overTime(results, "reward", "Reward");
        chosen.overTime(results, "entropy", "Entropy (nats)");
        return chosen.figures;
    }

    /** Of the last variant that searches, so that a closing {@code random} does not stand for the study. */
    private void trajectory(ResultsFolder folder, Manifest manifest, List<Summary> summaries) {
        boolean anySearches = summaries.stream().anyMatch(Summary::searches);
        for (int variant = summaries.size() - 1; variant >= 0 && figures.isEmpty(); variant--) {
            if (anySearches && !summaries.get(variant).searches()) {
                continue;
            }
            String caption = "Episode 0 of " + manifest.describe(variant)
                    + ": the true state, and the agent's particles at each step.";
            folder.trace(variant)
                    .filter(trace -> !trace.frames().isEmpty())
                    .ifPresent(
                            trace -> figures.add(new Figure("trajectory", caption, () -> TrajectoryChart.of(trace))));
        }
    }

    private void overTime(Results results, String column, String axis) {
        TimeChart course = new TimeChart(results, column);
        if (!course.isEmpty()) {
            figures.add(new Figure(
                    column + "-over-time",
                    "The mean " + column + " at each step, over the episodes that reach it while five or more do.",
                    () -> course.plot(axis)));
        }
    }

    private void measures(String score) {
        add(
                "runtime",
                "Planning time a step (ms)",
                "Wall time in the planner, upkeep of reuse included.",
                summary -> summary.secondsPerStep().times(1000));
        if (curves.has(Summary::searchSpeedup)) {
            figures.add(new Figure(
                    "speedup",
                    "The baseline's planning time a step over each searching planner's; if dashed, the same for belief updates.",
                    () -> curves.plot(
                            "Speedup over the baseline",
                            List.of(
                                    new Curves.Measure(": time", Summary::searchSpeedup),
                                    new Curves.Measure(": updates", Summary::updateSaving)))));
        }
        add(
                "belief-updates",
                "Belief updates a step",
                "Particle filter steps made in planning. Unlike time, they do not depend on the machine.",
                Summary::updatesPerStep);
        add(
                "reused-weight",
                "Weight on reused children (%)",
                "The share of importance weight on reused children, at root actions that have any. Near 0, reuse adds visits but hardly enters the values.",
                Summary::reusedPercent);
        add("score", score, "The score of the study.", Summary::score);
        add(
                "score-difference",
                "Difference from the baseline",
                score + " minus the baseline's, paired by episode.",
                Summary::difference);
        if (curves.sweepsBudget()) {
            addCost("score-against-updates", "Belief updates a step", Summary::updatesPerStep, score);
            addCost("score-against-seconds", "Planning time a step (s)", Summary::secondsPerStep, score);
        }
    }

    private void add(String name, String axis, String caption, Function<Summary, Interval> measure) {
        if (curves.has(measure)) {
            figures.add(new Figure(name, caption, () -> curves.plot(axis, List.of(new Curves.Measure("", measure)))));
        }
    }

    private void addCost(String name, String axis, Function<Summary, Interval> cost, String score) {
        if (curves.has(cost)) {
            figures.add(new Figure(
                    name,
                    "Score against cost, over the budgets. Higher and further left is better.",
                    () -> curves.againstCost(axis, cost, score)));
        }
    }
}
