package org.irpft.experiments.internal.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.descriptive.Quantile;
import org.apache.commons.statistics.descriptive.StandardDeviation;

/**
 * Percentile intervals from resampling the episodes of each problem with replacement. A statistic sees a resample as a
 * weight for each episode. All planners share those weights, so the episodes stay paired.
 */
final class StratifiedBootstrap {
    private static final Quantile QUANTILES = Quantile.withDefaults().with(Quantile.EstimationMethod.HF7);

    private StratifiedBootstrap() {}

    /**
     * Returns an estimate for each number that the statistic gives.
     *
     * @param sizes the number of episodes of each problem; a problem with a single episode leaves the intervals unknown
     * @param statistic takes the weights of the episodes, problem after problem; each problem has the same total weight,
     *     and all weights add up to 1
     */
    static List<Estimate> of(
            int[] sizes, Function<double[], double[]> statistic, int resamples, UniformRandomProvider random) {
        double[] values = statistic.apply(weights(sizes, (size, draw) -> draw));
        if (Arrays.stream(sizes).anyMatch(size -> size < 2)) {
            return Arrays.stream(values).mapToObj(Estimate::withoutInterval).toList();
        }
        double[][] replicates = new double[values.length][resamples];
        for (int resample = 0; resample < resamples; resample++) {
            double[] replicate = statistic.apply(weights(sizes, (size, draw) -> random.nextInt(size)));
            for (int i = 0; i < values.length; i++) {
                replicates[i][resample] = replicate[i];
            }
        }
        return IntStream.range(0, values.length)
                .mapToObj(i -> {
                    double error = StandardDeviation.of(replicates[i]).getAsDouble();
                    double[] ends = QUANTILES.evaluate(replicates[i], 0.025, 0.975);
                    return new Estimate(values[i], error, ends[0], ends[1]);
                })
                .toList();
    }

    private interface EpisodeChoice {
        int choose(int size, int draw);
    }

    private static double[] weights(int[] sizes, EpisodeChoice choice) {
        double[] weights = new double[Arrays.stream(sizes).sum()];
        int first = 0;
        for (int size : sizes) {
            double weight = 1.0 / size / sizes.length;
            for (int draw = 0; draw < size; draw++) {
                weights[first + choice.choose(size, draw)] += weight;
            }
            first += size;
        }
        return weights;
    }
}
