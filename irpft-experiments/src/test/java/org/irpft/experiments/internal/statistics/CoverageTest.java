package org.irpft.experiments.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.irpft.core.internal.Streams;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How often each 95 % interval holds the true value, in simulated studies. */
@Tag("long")
class CoverageTest {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    private final UniformRandomProvider random = Streams.of(1);
    private final ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(random);

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.02, 0.5, 0.98, 1})
    void aRate(double rate) {
        assertCovers(
                "rate " + rate,
                4000,
                rate,
                () -> Rates.wilson(
                        (int) random.doubles(50).filter(u -> u < rate).count(), 50));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.02, 0", "0.05, 0.02", "0.3, 0.2", "0.97, 0.01"})
    void aPairedDifferenceOfRates(double onlyFirst, double onlySecond) {
        assertCovers("difference " + onlyFirst, 4000, onlyFirst - onlySecond, () -> {
            double[] draws = random.doubles(50).toArray();
            return Rates.pairedDifference(
                    (int) DoubleStream.of(draws).filter(u -> u < onlyFirst).count(),
                    (int) DoubleStream.of(draws)
                            .filter(u -> u >= 1 - onlySecond)
                            .count(),
                    50);
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 100, 1000})
    void aTailMean(int count) {
        double normalTail = -NORMAL.density(NORMAL.inverseCumulativeProbability(0.1)) / 0.1;
        assertCovers(
                "normal tail " + count,
                2000,
                normalTail,
                () -> new TailMean(gaussian.samples(count).toArray(), 0.1).estimate());
        assertCovers(
                "exponential tail " + count,
                2000,
                Math.log(0.1) - 1,
                () -> new TailMean(random.doubles(count).map(Math::log).toArray(), 0.1).estimate());
        assertCovers("paired tails " + count, 2000, normalTail * (Math.sqrt(2) - 1), () -> {
            double[] shared = gaussian.samples(count).toArray();
            return new TailMean(
                            DoubleStream.of(shared)
                                    .map(x -> x + gaussian.sample())
                                    .toArray(),
                            0.1)
                    .minus(new TailMean(shared, 0.1));
        });
    }

    @Test
    void theAggregates() {
        assertCovers("mean", 1000, 0.3, () -> study().means().get(1));
        assertCovers(
                "interquartile mean",
                1000,
                0.3,
                () -> study().interquartileMeans().get(1));
        assertCovers("difference", 1000, 0.3, () -> study().differencesFrom(0).get(1));
        assertCovers(
                "probability",
                1000,
                NORMAL.cumulativeProbability(0.3),
                () -> study().probabilitiesOfBeating(0).get(1));
        assertCovers(
                "profile",
                1000,
                0.5,
                () -> study().profile(1, new double[] {0.3}).get(0));
    }

    /** Five problems of 20 episodes. The second planner scores what the first does, plus 0.3 and standard normal noise. */
    private Aggregates study() {
        List<double[][]> problems = IntStream.rangeClosed(-2, 2)
                .mapToObj(problem -> {
                    double[] first = gaussian.samples(20).map(x -> x + problem).toArray();
                    return new double[][] {
                        first,
                        DoubleStream.of(first)
                                .map(x -> x + 0.3 + gaussian.sample())
                                .toArray()
                    };
                })
                .toList();
        return new Aggregates(problems, 500, random.nextLong());
    }

    private static void assertCovers(String name, int studies, double truth, Supplier<Estimate> study) {
        long covered = Stream.generate(study)
                .limit(studies)
                .filter(estimate -> estimate.lower() <= truth && truth <= estimate.upper())
                .count();
        assertThat((double) covered / studies).as(name).isGreaterThan(0.9);
    }
}
