package org.irpft.core.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Gaussian;
import org.irpft.api.GaussianMotion;
import org.irpft.api.Normal;
import org.irpft.core.Models;
import org.irpft.core.internal.Streams;
import org.irpft.core.toolkit.Beliefs;
import org.irpft.core.toolkit.TransitionMixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaussianKernelTest {
    private final UniformRandomProvider random = Streams.of(1);
    private final Arithmetic arithmetic = Arithmetic.best();

    @Test
    void theBuildRunsTheKernelThatItMeansTo() {
        assertThat(arithmetic.name())
                .isEqualTo(ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent() ? "vector" : "portable");
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 0", "2, 1, 0", "3, 1, 0", "5, 2, 0", "2, 8, 0", "2, 300, 0", "2, 1, 1e6"})
    void equalsTheDirectSumAtAnySpreadAndOffset(int dimension, double spread, double offset) {
        GaussianKernel kernel = new GaussianKernel(dimension, arithmetic);
        double[][] covariance = new double[dimension][dimension];
        for (int row = 0; row < dimension; row++) {
            Arrays.fill(covariance[row], 0.2);
            covariance[row][row] = 0.5 + row;
        }
        Gaussian shape = Gaussian.withCovariance(covariance);
        for (int size : new int[] {1, 7, 70, 3}) {
            List<double[]> centres = cloud(size, dimension, spread, offset);
            List<double[]> points = cloud(size + 2, dimension, spread, offset);
            double[] weights = random.doubles(size, 0.01 / size, 1.0 / size).toArray();
            kernel.begin(shape, points.size(), size);
            IntStream.range(0, size).forEach(j -> kernel.addCentre(centres.get(j), weights[j]));
            double expected = 0;
            for (double[] point : points) {
                kernel.addPoint(point, 0.25);
                double[] terms = IntStream.range(0, size)
                        .mapToDouble(j -> Math.log(weights[j]) + shape.logDensity(point, centres.get(j)))
                        .toArray();
                double largest = Arrays.stream(terms).max().orElseThrow();
                expected += 0.25
                        * (largest
                                + Math.log(Arrays.stream(terms)
                                        .map(term -> Math.exp(term - largest))
                                        .sum()));
            }
            assertThat(kernel.weightedLogDensity())
                    .isCloseTo(expected, within(1e-11 * Math.max(10, Math.abs(expected))));
        }
    }

    private List<double[]> cloud(int size, int dimension, double spread, double offset) {
        return Stream.generate(() -> random.doubles(dimension, offset - spread, offset + spread)
                        .toArray())
                .limit(size)
                .toList();
    }

    @Test
    void independentAxesMeetTheClosedForm() {
        GaussianKernel kernel = new GaussianKernel(2, arithmetic);
        kernel.begin(Gaussian.withCovariance(new double[][] {{1, 0.5}, {0.5, 1}}), 1, 1);
        kernel.begin(new double[] {2, 0.5}, 1, 1);
        kernel.addCentre(new double[] {1, 1}, 1);
        kernel.addPoint(new double[] {2, 3}, 1);
        assertThat(kernel.weightedLogDensity())
                .isCloseTo(Normal.logDensity(2, 1, 2) + Normal.logDensity(3, 1, 0.5), within(1e-11));
    }

    @Test
    void exponentialsAndLogarithmsAreAccurateOverTheirWholeRange() {
        double[] exponents = Arrays.copyOf(random.doubles(200, -690, 5).toArray(), Arithmetic.padded(202));
        exponents[200] = Double.NEGATIVE_INFINITY;
        exponents[201] = 5;
        double[] values = new double[exponents.length];
        arithmetic.exp(exponents, 5, 202, values);
        assertThat(Arrays.copyOfRange(values, 200, 202)).containsExactly(0, 1);
        IntStream.range(0, 200)
                .forEach(i -> assertThat(values[i]).isCloseTo(Math.exp(exponents[i] - 5), withinPercentage(1e-9)));
        arithmetic.log(values, 200);
        IntStream.range(0, 200).forEach(i -> assertThat(values[i]).isCloseTo(exponents[i] - 5, within(1e-11)));
    }

    @Test
    void theKernelAndTheGeneralPathAgree() {
        GaussianMotion<Double, Double> motion = Models.motion(0.3);
        Belief<Double> prior = Belief.weighted(List.of(0.0, 1.0, 50.0), 1, 3, 0);
        Belief<Double> arrivals = Belief.weighted(List.of(0.5, 2.0, 1e200), 1, 1, 0);
        double expected = DoubleStream.of(0.5, 2)
                        .map(x -> Math.log(0.25 * Math.exp(motion.logDensity(0.0, 1.0, x))
                                + 0.75 * Math.exp(motion.logDensity(1.0, 1.0, x))))
                        .sum()
                / 2;
        assertThat(new TransitionMixture<>(motion).meanLogDensity(prior, 1.0, arrivals))
                .isCloseTo(expected, within(1e-11));
        assertThat(new TransitionMixture<Double, Double>(
                                (x, step, next) -> Normal.logDensity(next, x + step, Math.sqrt(0.3)))
                        .meanLogDensity(prior, 1.0, arrivals))
                .isCloseTo(expected, within(1e-11));
    }

    @Test
    void thinningKeepsTheProportions() {
        Belief<String> belief = Belief.weighted(List.of("a", "b", "c", "d", "e"), 2, 0, 1, 0, 1);
        assertThat(Beliefs.evenDraws(belief, 4)).containsExactly("a", "a", "c", "e");
        assertThat(Beliefs.atMost(belief, 5)).isSameAs(belief);
        assertThat(Beliefs.atMost(belief, 4).size()).isEqualTo(4);
    }
}
