package org.irpft.experiments.internal.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.irpft.api.MetricInfo;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.results.Manifest;
import org.irpft.experiments.internal.results.Results;
import org.irpft.experiments.internal.statistics.ScoreScale;

/**
 * A problem whose scores have a common scale with those of other problems.
 *
 * @param planners the planners that have a score, in the order of the scale's indices
 */
record NormalisedProblem(String label, List<Summary> planners, ScoreScale scale, boolean hasRandom) {

    /** Returns the problem with its scale, or else tells why it has none. */
    static Optional<NormalisedProblem> of(ProblemGrid.Line line, Manifest manifest, Consumer<String> leftOut) {
        List<Summary> scored = line.byPlanner().values().stream()
                .filter(summary -> summary.score().isKnown())
                .toList();
        if (scored.isEmpty()) {
            leftOut.accept("no planner has a score");
            return Optional.empty();
        }
        MetricInfo score = scored.get(0).scored().quantity().info();
        if (score.kind() == MetricInfo.Kind.CVAR) {
            leftOut.accept("the score is a CVaR, which a single episode does not have");
            return Optional.empty();
        }
        OptionalInt random = IntStream.range(0, scored.size())
                .filter(i -> "random"
                        .equals(manifest.variants()
                                .get(scored.get(i).variant())
                                .settings()
                                .get("planner.type")))
                .findFirst();
        ScoreScale scale = ScoreScale.of(
                scored.stream().mapToDouble(summary -> summary.score().mean()).toArray(),
                random,
                manifest.reference(scored.get(0).variant()),
                score.higherIsBetter());
        if (!scale.isUsable()) {
            leftOut.accept((scale.onePlanner().isPresent() ? "no planner is better" : "the reference is no better")
                    + " than " + (random.isPresent() ? "the random policy" : "the worst planner"));
            return Optional.empty();
        }
        return Optional.of(new NormalisedProblem(line.problem(), scored, scale, random.isPresent()));
    }

    Optional<Summary> planner(String name) {
        return planners.stream()
                .filter(summary -> summary.cell().planner().equals(name))
                .findFirst();
    }

    /** Returns a planner's normalised score. The interval treats the scale as fixed. */
    Interval score(String name) {
        return planner(name)
                .map(summary -> summary.score().map(scale::normalised))
                .orElse(Interval.UNKNOWN);
    }

    String zeroSource() {
        return planners.get(scale.zeroPlanner()).cell().planner() + (hasRandom ? "" : ", the worst planner");
    }

    String oneSource() {
        return scale.onePlanner().isPresent()
                ? planners.get(scale.onePlanner().getAsInt()).cell().planner() + ", the best planner"
                : "reference";
    }

    /** Returns whether the distance from 0 to 1 is within its own 95 % interval of nothing. */
    boolean hasNoisyScale(Results results) {
        Summary zero = planners.get(scale.zeroPlanner());
        if (scale.onePlanner().isEmpty()) {
            return zero.score().contains(scale.one());
        }
        Summary one = planners.get(scale.onePlanner().getAsInt());
        return zero.scored()
                .quantity()
                .difference(results.of(one.variant()), results.of(zero.variant()))
                .interval()
                .contains(0);
    }

    /** Returns the normalised scores by planner and episode, for the episodes in which all these planners have a score. */
    double[][] pairedScores(List<String> names, Results results) {
        Quantity score = planners.get(0).scored().quantity();
        List<Map<Integer, Row>> rows = names.stream()
                .<Map<Integer, Row>>map(
                        name -> results.of(planner(name).orElseThrow().variant()))
                .toList();
        List<Integer> episodes = rows.get(0).keySet().stream()
                .filter(episode -> rows.stream().allMatch(own -> score.isIn(own.get(episode))))
                .toList();
        return rows.stream()
                .map(own -> episodes.stream()
                        .map(own::get)
                        .mapToDouble(score.value())
                        .map(scale::normalised)
                        .toArray())
                .toArray(double[][]::new);
    }
}
