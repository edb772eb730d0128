package org.irpft.experiments.internal.report;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.irpft.experiments.internal.results.Results;
import org.irpft.experiments.internal.statistics.Aggregates;
import org.irpft.experiments.internal.statistics.Estimate;

/**
 * Some problems, and the statistics of the planners that have scores on all of them. The first planner is the baseline.
 *
 * @param probabilities for each rival, each planner's probability of beating the rival
 * @param profiles for each planner, the fraction of its scores above each of the {@link #thresholds}
 * @param episodesLeftOut the episodes in which some of the planners have no score
 */
record ProblemSet(
        String name,
        List<String> problems,
        List<String> planners,
        List<Estimate> means,
        List<Estimate> interquartileMeans,
        List<Estimate> differences,
        List<List<Estimate>> probabilities,
        List<List<Estimate>> profiles,
        int resamples,
        int fewestEpisodes,
        long episodesLeftOut) {
    private static final long SEED = 1;
    private static final int RESAMPLES = 2000;

    /** A study with more scores than this gets fewer resamples, so that its report takes seconds. */
    private static final int MANY_SCORES = 50_000;

    private static final int FEWER_RESAMPLES = 500;

    /** Returns the normalised scores from −1 to 2, in steps of 0.05. */
    static double[] thresholds() {
        return IntStream.rangeClosed(-20, 40).mapToDouble(step -> step / 20.0).toArray();
    }

    /** Returns the set, unless one of its problems has no episode that all the planners finished. */
    static Optional<ProblemSet> of(
            String name, List<NormalisedProblem> problems, List<String> planners, Results results) {
        List<double[][]> scores = problems.stream()
                .map(problem -> problem.pairedScores(planners, results))
                .toList();
        IntSummaryStatistics episodes =
                scores.stream().mapToInt(problem -> problem[0].length).summaryStatistics();
        if (episodes.getMin() == 0) {
            return Optional.empty();
        }
        long planned = problems.stream()
                .mapToLong(problem ->
                        results.manifest().episodes(problem.planners().get(0).variant()))
                .sum();
        int resamples = episodes.getSum() * planners.size() > MANY_SCORES ? FEWER_RESAMPLES : RESAMPLES;
        Aggregates aggregates = new Aggregates(scores, resamples, SEED);
        return Optional.of(new ProblemSet(
                name,
                problems.stream().map(NormalisedProblem::label).toList(),
                planners,
                aggregates.means(),
                aggregates.interquartileMeans(),
                aggregates.differencesFrom(0),
                IntStream.range(0, planners.size())
                        .mapToObj(aggregates::probabilitiesOfBeating)
                        .toList(),
                IntStream.range(0, planners.size())
                        .mapToObj(planner -> aggregates.profile(planner, thresholds()))
                        .toList(),
                resamples,
                episodes.getMin(),
                planned - episodes.getSum()));
    }

    /** Returns the probability that a planner beats a rival, which is unknown for the planner itself. */
    Interval probability(int planner, int rival) {
        return planner == rival
                ? Interval.UNKNOWN
                : Interval.of(probabilities.get(rival).get(planner));
    }

    Interval difference(int planner) {
        return planner == 0 ? Interval.UNKNOWN : Interval.of(differences.get(planner));
    }

    String title() {
        return "Set " + name + ": " + planners.size() + " planners on " + problems.size() + " problems";
    }
}
