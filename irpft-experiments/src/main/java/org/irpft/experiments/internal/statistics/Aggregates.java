package org.irpft.experiments.internal.statistics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.irpft.core.internal.Streams;

/**
 * Statistics of several planners over several problems, after Agarwal et al. (2021), with stratified bootstrap intervals.
 * Every problem has the same weight, whatever its number of episodes. Every statistic uses the same resamples.
 */
public final class Aggregates {
    /** Scores of one episode that differ by less than this are a tie, because sums in another order round differently. */
    private static final double TIE = 1e-12;

    private final int[] sizes;

    /** For each planner, the scores of all episodes, problem after problem. */
    private final double[][] scores;

    private final int resamples;
    private final long seed;

    /**
     * Takes normalised scores.
     *
     * @param problems for each problem, the scores by planner and then by episode; the planners have the same episodes
     */
    public Aggregates(List<double[][]> problems, int resamples, long seed) {
        this.resamples = resamples;
        this.seed = seed;
        sizes = problems.stream().mapToInt(problem -> problem[0].length).toArray();
        scores = IntStream.range(0, problems.get(0).length)
                .mapToObj(planner -> problems.stream()
                        .flatMapToDouble(problem -> Arrays.stream(problem[planner]))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Returns each planner's mean over the problems of its mean score. */
    public List<Estimate> means() {
        return weightedMeans(scores);
    }

    /** Returns each planner's mean minus the mean of the baseline. */
    public List<Estimate> differencesFrom(int baseline) {
        return weightedMeans(Arrays.stream(scores)
                .map(own -> byEpisode(episode -> own[episode] - scores[baseline][episode]))
                .toArray(double[][]::new));
    }

    /** Returns, for each planner, the probability that it scores more than the rival in an episode. A tie counts half. */
    public List<Estimate> probabilitiesOfBeating(int rival) {
        return weightedMeans(Arrays.stream(scores)
                .map(own -> byEpisode(episode -> {
                    double lead = own[episode] - scores[rival][episode];
                    return Math.abs(lead) <= TIE ? 0.5 : lead > 0 ? 1 : 0;
                }))
                .toArray(double[][]::new));
    }

    /** Returns each planner's mean over the middle half of its scores. */
    public List<Estimate> interquartileMeans() {
        int[][] orders = Arrays.stream(scores).map(Aggregates::ascending).toArray(int[][]::new);
        return bootstrap(weights -> IntStream.range(0, scores.length)
                .mapToDouble(planner -> interquartileMean(scores[planner], orders[planner], weights))
                .toArray());
    }

    /** Returns the planner's performance profile: the fraction of its scores above each of the ascending thresholds. */
    public List<Estimate> profile(int planner, double[] thresholds) {
        int[] order = ascending(scores[planner]);
        return bootstrap(weights -> {
            double[] fractions = new double[thresholds.length];
            double above = 0;
            int next = order.length - 1;
            for (int i = thresholds.length - 1; i >= 0; i--) {
                while (next >= 0 && scores[planner][order[next]] > thresholds[i] + TIE) {
                    above += weights[order[next--]];
                }
                fractions[i] = Math.min(1, above);
            }
            return fractions;
        });
    }

    /** A score that straddles a quartile counts with the part of its weight that lies inside. */
    private static double interquartileMean(double[] values, int[] order, double[] weights) {
        double below = 0;
        double sum = 0;
        for (int episode : order) {
            double inside = Math.min(0.75, below + weights[episode]) - Math.max(0.25, below);
            sum += inside > 0 ? inside * values[episode] : 0;
            below += weights[episode];
        }
        return 2 * sum;
    }

    private List<Estimate> weightedMeans(double[][] rows) {
        return bootstrap(weights -> {
            double[] means = new double[rows.length];
            for (int row = 0; row < rows.length; row++) {
                double sum = 0;
                for (int episode = 0; episode < weights.length; episode++) {
                    sum += weights[episode] * rows[row][episode];
                }
                means[row] = sum;
            }
            return means;
        });
    }

    private List<Estimate> bootstrap(Function<double[], double[]> statistic) {
        return StratifiedBootstrap.of(sizes, statistic, resamples, Streams.of(seed));
    }

    private double[] byEpisode(IntToDoubleFunction value) {
        return IntStream.range(0, scores[0].length).mapToDouble(value).toArray();
    }

    private static int[] ascending(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
