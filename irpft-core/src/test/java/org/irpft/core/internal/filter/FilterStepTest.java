package org.irpft.core.internal.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Gaussian;
import org.irpft.api.GaussianMotion;
import org.irpft.api.Normal;
import org.irpft.api.Pomdp;
import org.irpft.core.Likelihood;
import org.irpft.core.Models;
import org.irpft.core.internal.Streams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilterStepTest {
    private final UniformRandomProvider random = Streams.of(1);

    private FilterStep<Double, Double, Double> weighed(
            Pomdp<Double, Double, Double> problem, List<Double> particles, double observation) {
        FilterStep<Double, Double, Double> step = new FilterStep<>(problem);
        step.adopt(Particles.of(particles), 0.0, Likelihood.ORDERED, particles);
        assertThat(step.weigh(observation, 0.5)).isTrue();
        return step;
    }

    @Test
    void aDistantObservationDoesNotUnderflow() {
        Belief<Double> posterior =
                weighed(Models.walk().build(), List.of(0.0, 0.01), 50).posterior();
        assertThat(new double[] {posterior.weight(0), posterior.weight(1)})
                .containsExactly(new double[] {0.378, 0.622}, within(5e-4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 1 - 0x1p-53})
    void tinyWeightsResampleExactlyAtAnyOffset(double offset) {
        UniformRandomProvider fixed = new UniformRandomProvider() {
            @Override
            public long nextLong() {
                throw new AssertionError();
            }

            @Override
            public double nextDouble() {
                return offset;
            }
        };
        List<String> drawn = new LiveBelief<>(Belief.weighted(List.of("a", "b", "c"), 1e-320, 2e-320, 1e-320), 1)
                .draw(1000, fixed)
                .toList();
        assertThat(Stream.of("a", "b", "c").map(state -> Collections.frequency(drawn, state)))
                .containsExactly(250, 500, 250);
    }

    @Test
    void resamplingIsUnbiasedAndWithinOneOfEachShare() {
        double[] weights = {0.1, 0, 1, 0.35};
        double[] totals = new double[4];
        for (int round = 0; round < 1000; round++) {
            List<Integer> drawn = new Resampler<Integer>()
                    .load(new Integer[] {0, 1, 2, 3}, weights)
                    .draw(7, (round + 0.5) / 1000)
                    .toList();
            for (int i = 0; i < 4; i++) {
                assertThat((double) Collections.frequency(drawn, i)).isCloseTo(7 * weights[i] / 1.45, within(0.9999));
                totals[i] += Collections.frequency(drawn, i) / 1000.0;
            }
        }
        assertThat(totals)
                .containsExactly(
                        Arrays.stream(weights).map(weight -> 7 * weight / 1.45).toArray(), within(0.002));
    }

    @Test
    void terminalParticlesCountInTheRewardButDoNotSurvive() {
        FilterStep<Double, Double, Double> step = weighed(
                Models.walk()
                        .terminal(x -> x > 0)
                        .reward((x, a, next) -> next > 0 ? 10 : 0)
                        .build(),
                List.of(-1.0, 1.0),
                0);
        assertThat(step.survival()).isEqualTo(0.5);
        assertThat(step.expectedStateReward()).isEqualTo(5);
        assertThat(step.resampled().toList()).containsExactly(-1.0, 1.0);
        assertThat(step.survivors(Double.NEGATIVE_INFINITY).toList()).containsExactly(-1.0, -1.0);
        assertThat(step.logEvidence()).isCloseTo(Normal.logDensity(0, 1, 1), within(1e-12));
    }

    @Test
    void orderedParticlesKeepTheirParentsAndMixedOnesDrawThem() {
        FilterStep<Integer, Integer, Integer> step =
                new FilterStep<>(Models.counter().build());
        Particles<Integer> prior = new LiveBelief<>(Belief.weighted(List.of(0, 10), 1, 3), 1).draw(4000, random);
        step.propagate(prior, 0, Likelihood.ORDERED, random);
        assertThat(step.movedStates())
                .isEqualTo(prior.toList().stream().map(count -> count + 1).toList());
        step.propagate(prior, 0, Likelihood.MIXTURE, random);
        assertThat(Collections.frequency(step.movedStates().subList(0, 1000), 11))
                .isCloseTo(750, within(55));
        assertThat(step.propagated().size()).isEqualTo(4000);
    }

    @Test
    void gaussianMotionInThreeDimensionsHasItsCovariance() {
        double[][] covariance = {{1, 0.5, -0.3}, {0.5, 2, 0.4}, {-0.3, 0.4, 1.5}};
        Coordinates<double[]> axes =
                Coordinates.<double[]>of("x", s -> s[0]).and("y", s -> s[1]).and("z", s -> s[2]);
        Object[] moved = new Object[60_000];
        new GaussianMover<double[], Integer>(
                        GaussianMotion.of(axes, double[]::clone, (s, a) -> s, Gaussian.withCovariance(covariance)))
                .move(Particles.only(new double[] {1, 2, 3}), new int[moved.length], 0, random, moved);
        for (int index = 0; index < 9; index++) {
            int row = index / 3;
            int column = index % 3;
            assertThat(Arrays.stream(moved)
                            .map(double[].class::cast)
                            .mapToDouble(s -> (s[row] - row - 1) * (s[column] - column - 1))
                            .average()
                            .orElseThrow())
                    .isCloseTo(covariance[row][column], within(0.05));
        }
    }

    @Test
    void underTheMixtureAnAdoptedRewardAveragesOverLikelyParents() {
        FilterStep<Double, Double, Double> step =
                new FilterStep<>(Models.walk().reward((x, a, next) -> x).build());
        step.adopt(Particles.of(List.of(0.0, 2.0)), 0.0, Likelihood.MIXTURE, List.of(2.0, 2.0));
        step.weigh(0.0, 0.5);
        assertThat(step.expectedStateReward()).isCloseTo(2 / (1 + Math.exp(-2)), within(1e-12));
    }

    @Test
    void fewParticlesFromManyStatesAreThoseOfTheDefinition() {
        UniformRandomProvider draws = Streams.of(2);
        for (int round = 0; round < 200; round++) {
            double[] weights =
                    draws.doubles(500).map(u -> u < 0.3 ? 0 : Math.pow(u, 30)).toArray();
            Belief<Integer> belief =
                    Belief.weighted(IntStream.range(0, 500).boxed().toList(), weights);
            int count = 1 + draws.nextInt(60);
            double offset = draws.nextDouble();
            List<Integer> expected = new ArrayList<>();
            double covered = 0;
            for (int i = 0; i < 500; i++) {
                covered += belief.weight(i);
                while (expected.size() + 1 <= offset + count * covered) {
                    expected.add(i);
                }
            }
            assertThat(Resampler.over(belief).draw(count, offset).toList())
                    .isEqualTo(expected)
                    .hasSize(count);
        }
    }

    @Test
    void movingEachEntryOnceGivesTheUpdateOfEveryParticle() {
        Pomdp<Integer, Integer, Integer> problem = Models.counter()
                .logObservationDensity((action, count, seen) -> -0.3 * Math.abs(count - seen))
                .terminal(count -> count > 7)
                .build();
        Particles<Integer> prior = new LiveBelief<>(Belief.weighted(List.of(0, 4, 7), 1, 3, 2), 1).draw(60, random);
        FilterStep<Integer, Integer, Integer> merged = new FilterStep<>(problem);
        FilterStep<Integer, Integer, Integer> plain = new FilterStep<>(problem);
        assertThat(merged.propagateExactly(prior, 0)).isTrue();
        plain.propagate(prior, 0, Likelihood.ORDERED, random);
        merged.weigh(3, 0.4);
        plain.weigh(3, 0.4);
        assertThat(merged.movedStates()).isEqualTo(plain.movedStates());
        assertThat(merged.logEvidence()).isCloseTo(plain.logEvidence(), within(1e-12));
        assertThat(merged.survival()).isCloseTo(plain.survival(), within(1e-12));
        assertThat(merged.effectiveParticles()).isCloseTo(plain.effectiveParticles(), within(1e-9));
        assertThat(merged.expectedStateReward()).isCloseTo(plain.expectedStateReward(), within(1e-12));
        assertThat(merged.survivors(Double.NEGATIVE_INFINITY).toList())
                .isEqualTo(plain.survivors(Double.NEGATIVE_INFINITY).toList());
    }

    @Test
    void aMoveThatDrawsForAnyStateIsNotTakenAsExact() {
        FilterStep<Integer, Integer, Integer> step = new FilterStep<>(Models.counter()
                .nextState((count, action, draws) -> count < 5 ? count + 1 : draws.nextInt(9))
                .build());
        assertThat(step.propagateExactly(Particles.of(List.of(0, 1)), 0)).isTrue();
        assertThat(step.propagateExactly(Particles.of(List.of(0, 5)), 0)).isFalse();
    }
}
