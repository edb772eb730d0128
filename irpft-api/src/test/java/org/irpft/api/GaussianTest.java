package org.irpft.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;

class GaussianTest {
    private final Gaussian correlated = Gaussian.withCovariance(new double[][] {{2, 0.6}, {0.6, 1}});
    private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(1L);

    @Test
    void densityAndEntropyMeetTheClosedForm() {
        double determinant = 2 - 0.36;
        double mahalanobis = (1 * 1 - 2 * 0.6 * 1 * -2 + 2 * 4) / determinant;
        assertThat(correlated.logDensity(new double[] {2, -1}, new double[] {1, 1}))
                .isCloseTo(-mahalanobis / 2 - Math.log(2 * Math.PI * Math.sqrt(determinant)), within(1e-12));
        assertThat(correlated.entropy())
                .isCloseTo(Math.log(2 * Math.PI * Math.E * Math.sqrt(determinant)), within(1e-12));
        assertThat(Normal.logDensity(3, 1, 2))
                .isCloseTo(Gaussian.isotropic(1, 4).logDensity(new double[] {3}, new double[] {1}), within(1e-12))
                .isCloseTo(-2.112085713764618, within(1e-12));
    }

    @Test
    void drawsHaveTheCovariance() {
        List<double[]> draws = Stream.generate(() -> correlated.sample(new double[] {0, 5}, random))
                .limit(100_000)
                .toList();
        Belief<double[]> sample = Belief.of(draws);
        assertThat(sample.expectation(x -> x[0] * x[0])).isCloseTo(2, within(0.04));
        assertThat(sample.expectation(x -> x[0] * (x[1] - 5))).isCloseTo(0.6, within(0.02));
        assertThat(sample.expectation(x -> (x[1] - 5) * (x[1] - 5))).isCloseTo(1, within(0.02));
    }

    @Test
    void aMatrixThatIsNoCovarianceIsRefusedWithTheReason() {
        assertThatThrownBy(() -> Gaussian.withCovariance(new double[][] {{1, 0.5}, {0, 1}}))
                .hasMessageContaining("symmetric");
        assertThatThrownBy(() -> Gaussian.withCovariance(new double[][] {{1e-30, 5e-31}, {0, 1e-30}}))
                .hasMessageContaining("symmetric");
        assertThatThrownBy(() -> Gaussian.withCovariance(new double[][] {{1, 2}, {2, 1}}))
                .hasMessageContaining("positive definite");
        assertThatThrownBy(() -> Gaussian.isotropic(2, 0)).hasMessageContaining("positive definite");
        assertThatThrownBy(() -> Gaussian.diagonal(Double.NaN)).hasMessageContaining("finite");
        assertThatThrownBy(() -> Gaussian.withCovariance(new double[][] {{1, 0}}))
                .hasMessageContaining("square");
        assertThatThrownBy(() -> correlated.sample(new double[3], random)).hasMessageContaining("2 dimensions");
    }

    @Test
    void motionGivesASamplerAndItsDensity() {
        Coordinates<Double> line = Coordinates.of("x", x -> x);
        GaussianMotion<Double, Integer> motion =
                GaussianMotion.of(line, x -> x[0], (x, step) -> x + step, Gaussian.isotropic(1, 4));
        assertThat(motion.logDensity(1.0, 2, 4.0)).isCloseTo(Normal.logDensity(4, 3, 2), within(1e-12));
        assertThat(Belief.of(Stream.generate(() -> motion.sample(1.0, 2, random))
                                .limit(50_000)
                                .toList())
                        .expectation(x -> (x - 3) * (x - 3)))
                .isCloseTo(4, within(0.1));
        assertThatThrownBy(() -> GaussianMotion.<Double, Integer>of(line, x -> x[0], (x, step) -> x, correlated))
                .hasMessageContaining("[x]");
    }

    @Test
    void everyCovarianceOfTooLowARankIsRefusedWithAWayOut() {
        UniformRandomProvider random = new SplittableRandom(1)::nextLong;
        for (int round = 0; round < 400; round++) {
            int size = 2 + round % 4;
            double[][] covariance = new double[size][size];
            for (int rank = round < 200 ? 1 : size - 1; rank > 0; rank--) {
                double[] direction = random.doubles(size, -1, 1).toArray();
                for (int cell = 0; cell < size * size; cell++) {
                    covariance[cell / size][cell % size] += direction[cell / size] * direction[cell % size];
                }
            }
            assertThatThrownBy(() -> Gaussian.withCovariance(covariance))
                    .hasMessageContainingAll("positive definite", "add a small variance");
        }
        assertThat(Gaussian.withCovariance(new double[][] {{1e20, 0.999999}, {0.999999, 1e-20}})
                        .entropy())
                .isCloseTo(Math.log(2 * Math.PI * Math.E) + 0.5 * Math.log(1 - 0.999999 * 0.999999), within(1e-8));
    }
}
