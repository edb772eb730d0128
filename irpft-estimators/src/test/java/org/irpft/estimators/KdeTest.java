package org.irpft.estimators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.BeliefUpdate;
import org.irpft.api.Coordinates;
import org.irpft.api.Normal;
import org.irpft.api.Pomdp;
import org.irpft.core.internal.Streams;
import org.irpft.core.internal.filter.FilterStep;
import org.junit.jupiter.api.Test;

class KdeTest {
    private final UniformRandomProvider random = Streams.of(1);
    private final Pomdp<double[], double[], double[]> plane =
            Plane.linearGaussian().build();
    private final Pomdp<double[], double[], double[]> line =
            Plane.linearGaussian().coordinates(Coordinates.of("x", s -> s[0])).build();
    private final Belief<double[]> worked = Belief.of(
            DoubleStream.of(-1, 0, 0.5, 2).mapToObj(x -> new double[] {x}).toList());

    private static Kde.Parameters with(OptionalDouble bandwidth, Kde.Covariance covariance, Kde.Over over, int rows) {
        return new Kde.Parameters(bandwidth, covariance, 1e-3, over, rows);
    }

    private Kde<double[], double[]> full() {
        return new Kde<>(plane, with(OptionalDouble.empty(), Kde.Covariance.FULL, Kde.Over.WEIGHTED, 2000));
    }

    @Test
    void meetsTheWorkedExampleByRuleAndWithItsBandwidthFixed() {
        assertThat(new Kde<>(line).entropy(worked)).isCloseTo(1.530027, within(1e-6));
        assertThat(new Kde<>(line, with(OptionalDouble.of(0.868993), Kde.Covariance.DIAGONAL, Kde.Over.WEIGHTED, 2000))
                        .entropy(worked))
                .isCloseTo(1.530027, within(1e-6));
        assertThat(new Kde<>(line, with(OptionalDouble.of(100), Kde.Covariance.DIAGONAL, Kde.Over.WEIGHTED, 2000))
                        .entropy(worked))
                .isCloseTo(-Normal.logDensity(0, 0, 100), within(1e-3));
    }

    @Test
    void aFullCovarianceFollowsAnyLinearMap() {
        List<double[]> cloud =
                Stream.generate(() -> plane.initialState(random)).limit(50).toList();
        List<double[]> sheared = cloud.stream()
                .map(s -> new double[] {1e4 + 3 * s[0] + 5 * s[1], 2 * s[1] - 7})
                .toList();
        assertThat(full().entropy(Belief.of(sheared)))
                .isCloseTo(full().entropy(Belief.of(cloud)) + Math.log(6), within(1e-9));
    }

    @Test
    void onUncorrelatedAxesAFullCovarianceIsTheDiagonalOne() {
        Belief<double[]> cross = Belief.of(
                List.of(new double[] {1, 0}, new double[] {-1, 0}, new double[] {0, 3}, new double[] {0, -3}));
        assertThat(full().entropy(cross)).isCloseTo(new Kde<>(plane).entropy(cross), within(1e-9));
    }

    @Test
    void collapsedCloudsRestOnTheFloor() {
        Belief<double[]> identical = Belief.of(Collections.nCopies(3, new double[] {0.1, 1e9}));
        for (Kde<double[], double[]> kde : List.of(new Kde<>(plane), full())) {
            assertThat(kde.entropy(identical)).isCloseTo(Math.log(2 * Math.PI * 1e-6), within(1e-9));
            assertThat(kde.entropy(Belief.of(DoubleStream.of(0, 1e9, 3e9)
                            .mapToObj(x -> new double[] {x, x})
                            .toList())))
                    .isFinite();
        }
    }

    @Test
    void overResampledParticlesCopiesCountInTheBandwidth() {
        FilterStep<double[], double[], double[]> update = Plane.drawnUpdate(plane, 20, random);
        Kde.Parameters resampled = with(OptionalDouble.empty(), Kde.Covariance.DIAGONAL, Kde.Over.RESAMPLED, 2000);
        assertThat(new Kde.Provider().create(resampled, plane).entropy(update))
                .isCloseTo(new Kde<>(plane).entropy(Belief.of(update.resampled().toList())), within(1e-10));
    }

    @Test
    void thinningItsRowsChangesLittle() {
        BeliefUpdate<double[], double[]> update = Plane.drawnUpdate(plane, 1500, random);
        double exact = new Kde<>(plane).entropy(update);
        assertThat(exact).isCloseTo(1.277, within(0.12));
        assertThat(new Kde<>(plane, with(OptionalDouble.empty(), Kde.Covariance.DIAGONAL, Kde.Over.WEIGHTED, 500))
                        .entropy(update))
                .isCloseTo(exact, within(0.07))
                .isNotEqualTo(exact);
    }

    @Test
    void contradictoryParametersAreRefused() {
        assertThatThrownBy(() -> with(OptionalDouble.of(1), Kde.Covariance.FULL, Kde.Over.WEIGHTED, 1))
                .hasMessageContaining("exclude");
        assertThatThrownBy(() -> with(OptionalDouble.of(0), Kde.Covariance.DIAGONAL, Kde.Over.WEIGHTED, 1))
                .hasMessageContaining("above 0");
    }
}
