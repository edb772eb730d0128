package org.irpft.estimators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.irpft.api.Belief;
import org.irpft.api.Gaussian;
import org.irpft.api.Normal;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.core.Likelihood;
import org.irpft.core.internal.filter.FilterStep;
import org.irpft.core.internal.filter.UpdateReward;
import org.junit.jupiter.api.Test;

/** One step of Light Dark 2D, against values from an independent implementation. The build runs it on both kernels. */
class ReferenceValuesTest {
    private final List<double[]> prior = List.of(new double[][] {{1.0, 1.2}, {1.3, 0.9}, {0.8, 1.1}, {1.3, 0.9}});
    private final List<double[]> propagated = List.of(new double[][] {{1.7, 2.1}, {2.2, 1.5}, {0.9, 2.4}, {1.9, 1.8}});
    private final Pomdp<double[], double[], double[]> problem = Plane.linearGaussian()
            .reward((s, a, next) -> -Math.hypot(next[0] - 5, next[1] - 5))
            .logObservationDensity((a, s, seen) -> Gaussian.isotropic(
                            2, 0.06 * (1 + Math.min(1, Math.hypot(s[0] - 2, s[1] - 2))))
                    .logDensity(seen, s))
            .build();
    private final FilterStep<double[], double[], double[]> update = Plane.update(problem, prior, propagated, 1.8, 1.9);

    @Test
    void weights() {
        assertThat(IntStream.range(0, 4).mapToDouble(update.posterior()::weight).toArray())
                .containsExactly(
                        new double[] {0.3989353883466355, 0.08276791777284957, 0.004350612911746061, 0.5139460809687688
                        },
                        within(1e-9));
    }

    @Test
    void entropiesAndReward() {
        UpdateReward<double[], double[]> reward = new UpdateReward<>(
                Objective.of(problem).withEstimator(Boers::new).withEntropyWeight(10));
        assertThat(new Boers<>(problem).entropy(update)).isCloseTo(0.10126766800066878, within(1e-9));
        assertThat(new Kde<>(problem).entropy(update)).isCloseTo(-1.0989336568091976, within(1e-9));
        assertThat(reward.of(update, reward.entropy(update))).isCloseTo(-5.447174700741716, within(1e-9));
    }

    @Test
    void kdeBandwidths() {
        double[] bandwidths = {0.13527035076924013, 0.16351904362906908};
        Belief<double[]> posterior = update.posterior();
        assertThat(new Kde<>(problem).entropy(update))
                .isCloseTo(
                        -posterior.expectation(s -> Math.log(posterior.expectation(
                                centre -> Math.exp(Normal.logDensity(s[0], centre[0], bandwidths[0])
                                        + Normal.logDensity(s[1], centre[1], bandwidths[1]))))),
                        within(1e-9));
    }

    @Test
    void likelihoodsOfThePropagatedBelief() {
        assertThat(Likelihood.ORDERED.logDensity(Plane.MOTION, prior, Plane.STEP, propagated))
                .isCloseTo(-2.56375661590098, within(1e-9));
        assertThat(Likelihood.MIXTURE.logDensity(Plane.MOTION, prior, Plane.STEP, propagated))
                .isCloseTo(-4.282234292933593, within(1e-9));
    }
}
