package org.irpft.core.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Gaussian;
import org.irpft.api.Objective;
import org.irpft.api.VaryingMotion;
import org.irpft.core.Models;
import org.irpft.core.internal.Streams;
import org.irpft.core.parts.Leaf;
import org.irpft.core.toolkit.Simulator;
import org.irpft.core.toolkit.TransitionMixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sums that are made for speed, against plain ones. */
class ManyParticlesTest {
    /** Clouds from much narrower than the kernel to far wider, with a second mode, and with outliers. */
    static Stream<Arguments> clouds() {
        return IntStream.rangeClosed(1, 3)
                .boxed()
                .flatMap(dimension ->
                        Stream.of(0.01, 1.0, 4.0, 30.0, 3000.0).map(spread -> Arguments.of(dimension, spread)));
    }

    @ParameterizedTest
    @MethodSource("clouds")
    void theGridAndTheTilesMeetTheExactSum(int dimension, double spread) {
        UniformRandomProvider random = Streams.of(dimension);
        Gaussian cloud = Gaussian.isotropic(dimension, spread * spread);
        int count = dimension == 3 ? 4000 : 1000;
        List<double[]> centres = IntStream.range(0, count)
                .mapToObj(i -> cloud.sample(
                        DoubleStream.generate(() -> i % 10 == 0 ? 4e5 + 500 : 4e5)
                                .limit(dimension)
                                .toArray(),
                        random))
                .toList();
        List<double[]> points = IntStream.range(0, count)
                .mapToObj(i ->
                        Gaussian.isotropic(dimension, i % 100 == 0 ? 100 : 1).sample(centres.get(i), random))
                .toList();
        Gaussian shape = Gaussian.isotropic(dimension, 1);
        // Points that come few at a time are summed pair by pair.
        double exact = IntStream.range(0, count / 100)
                .mapToDouble(
                        batch -> sum(Arithmetic.best(), shape, centres, points.subList(100 * batch, 100 * batch + 100)))
                .average()
                .orElseThrow();
        for (Arithmetic arithmetic : List.of(Arithmetic.best(), Arithmetic.portable())) {
            assertThat(sum(arithmetic, shape, centres, points)).isCloseTo(exact, within(1e-6));
        }
    }

    private static double sum(Arithmetic arithmetic, Gaussian shape, List<double[]> centres, List<double[]> points) {
        GaussianKernel kernel = new GaussianKernel(shape.dimension(), arithmetic);
        kernel.begin(shape, points.size(), centres.size());
        centres.forEach(centre -> kernel.addCentre(centre, 1.0 / centres.size()));
        points.forEach(point -> kernel.addPoint(point, 1.0 / points.size()));
        return kernel.weightedLogDensity();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 4})
    void noiseThatTurnsWithTheStateMeetsItsOwnDensity(double headingVariance) {
        Gaussian ahead =
                Gaussian.withCovariance(new double[][] {{0.3, 0.05, 0}, {0.05, 0.1, 0.01}, {0, 0.01, headingVariance}});
        VaryingMotion<double[], Double> motion = new VaryingMotion<>() {
            @Override
            public Coordinates<double[]> coordinates() {
                return Coordinates.<double[]>of("x", at -> at[0])
                        .and("y", at -> at[1])
                        .andAngle("heading", at -> at[2])
                        .andCategory("load", at -> at[3]);
            }

            @Override
            public void mean(double[] state, Double turn, double[] into) {
                Arrays.setAll(into, axis -> state[axis] + (axis == 2 ? turn : 0));
            }

            @Override
            public Gaussian noise(double[] state, Double turn) {
                return ahead.turned(state[2]);
            }
        };
        UniformRandomProvider random = Streams.of(1);
        List<double[]> prior = IntStream.range(0, 30)
                .mapToObj(i -> new double[] {random.nextDouble(), 0, random.nextDouble(2.5, 3.5), i % 2})
                .toList();
        Belief<double[]> arrivals = Belief.of(prior.stream()
                .map(state -> motion.samplePosition(state, 0.1, random))
                .toList());
        assertThat(new TransitionMixture<>(motion).meanLogDensity(Belief.of(prior), 0.1, arrivals))
                .isCloseTo(
                        arrivals.expectation(next -> Math.log(
                                Belief.of(prior).expectation(state -> Math.exp(motion.logDensity(state, 0.1, next))))),
                        within(1e-9));
        assertThat(ahead.turned(2).logDensity(new double[] {Math.cos(2), Math.sin(2), 0.1}, new double[3]))
                .isCloseTo(ahead.logDensity(new double[] {1, 0, 0.1}, new double[3]), within(1e-9));
    }

    @Test
    void aMoveThatDrawsNothingIsMadeOnceForAllCopies() {
        AtomicInteger calls = new AtomicInteger();
        Simulator<Integer, Integer> simulator = Simulator.of(Objective.of(Models.counter()
                .nextState((count, action, random) -> count + 1000 + 0 * calls.incrementAndGet())
                .build()));
        assertThat(Leaf.<Integer, Integer>rollout((belief, random) -> 0)
                        .value(simulator.start(Belief.certain(0), 50, Streams.of(1)), 3, simulator, Streams.of(1)))
                .isCloseTo(1000 + 1000 + 750, within(1e-9));
        assertThat(calls).hasValue(3);
    }
}
