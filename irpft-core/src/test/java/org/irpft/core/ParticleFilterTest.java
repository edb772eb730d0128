package org.irpft.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.PomdpBuilder;
import org.irpft.core.internal.Streams;
import org.junit.jupiter.api.Test;

class ParticleFilterTest {
    /** Particles in [0, 1] that stay put, and a sensor that errs by at most 0.1. */
    private static PomdpBuilder<Double, Double, Double> bounded() {
        return Pomdp.<Double, Double, Double>builder()
                .initialState(UniformRandomProvider::nextDouble)
                .nextState((x, a, random) -> x)
                .observe((a, x, random) -> x + random.nextDouble(-0.1, 0.1))
                .logObservationDensity(
                        (a, x, seen) -> Math.abs(seen - x) <= 0.1 ? Math.log(5) : Double.NEGATIVE_INFINITY)
                .reward((x, a, next) -> 1)
                .actions(List.of(0.0))
                .discount(1);
    }

    private static ParticleFilter<Double, Double, Double> filter(
            PomdpBuilder<Double, Double, Double> problem, int particles, OnDepletion rule) {
        return ParticleFilter.of(Objective.of(problem.build()), particles, rule, Streams.of(1));
    }

    @Test
    void aHundredThousandParticlesFollowTheKalmanFilter() {
        ParticleFilter<Double, Double, Double> filter = filter(Models.walk(), 100_000, OnDepletion.FAIL);
        double mean = 0;
        double variance = 1;
        for (double seen : new double[] {1.5, 1.0, 4.0}) {
            filter.update(1.0, seen);
            variance = (variance + 1) / (variance + 2);
            mean += 1 + variance * (seen - mean - 1);
        }
        double found = filter.belief().expectation(x -> x);
        assertThat(found).isCloseTo(mean, within(0.02));
        assertThat(filter.belief().expectation(x -> (x - found) * (x - found))).isCloseTo(variance, within(0.02));
    }

    @Test
    void depletionFailsNamingTheStepAndLeavesTheBelief() {
        ParticleFilter<Double, Double, Double> filter = filter(bounded(), 100, OnDepletion.FAIL);
        filter.update(0.0, 0.5);
        Belief<Double> before = filter.belief();
        assertThatThrownBy(() -> filter.update(0.0, 5.0))
                .isInstanceOf(DepletionException.class)
                .hasMessageContainingAll("step 2", "5.0");
        assertThat(filter.belief()).isSameAs(before);
    }

    @Test
    void depletionIsCountedAndWithNothingBetterIgnoresTheObservation() {
        ParticleFilter<Double, Double, Double> filter = filter(bounded(), 1000, OnDepletion.RECOVER);
        assertThat(filter.update(0.0, 5.0)).isCloseTo(1, within(1e-12));
        assertThat(filter.depletions()).isEqualTo(1);
        assertThat(filter.belief().expectation(x -> x)).isCloseTo(0.5, within(0.04));
    }

    @Test
    void recoveryTriesTheProblemsHookAndThenTheInitialBelief() {
        ParticleFilter<Double, Double, Double> hooked = filter(
                bounded().recovery((prior, a, seen, random) -> seen + random.nextDouble(-1, 1)),
                1000,
                OnDepletion.RECOVER);
        hooked.update(0.0, 5.0);
        assertThat(hooked.belief().expectation(x -> Math.abs(x - 5))).isLessThan(0.1);

        ParticleFilter<Double, Double, Double> plain = filter(bounded(), 1000, OnDepletion.RECOVER);
        plain.update(0.0, 0.1);
        plain.update(0.0, 0.8);
        assertThat(plain.belief().expectation(x -> x)).isCloseTo(0.8, within(0.03));
        assertThat(plain.depletions()).isEqualTo(1);
    }

    @Test
    void aBeliefThatIsOverWhileTheWorldIsNotCountsAsDepleted() {
        ParticleFilter<Double, Double, Double> filter =
                filter(bounded().nextState((x, a, random) -> x + 2).terminal(x -> x > 1), 100, OnDepletion.RECOVER);
        filter.update(0.0, 2.5);
        assertThat(filter.depletions()).isEqualTo(1);
        assertThat(filter.belief().expectation(x -> x > 1 ? 1 : 0)).isZero();
    }

    @Test
    void aStartThatIsMostlyTerminalStillFillsTheFilter() {
        assertThat(filter(bounded().terminal(x -> x > 0.1), 1, OnDepletion.FAIL)
                        .belief()
                        .state(0))
                .isLessThan(0.1);
        assertThatThrownBy(() -> filter(bounded().terminal(x -> true), 1, OnDepletion.FAIL))
                .hasMessageContaining("only terminal");
    }

    @Test
    void theRewardHasItsEntropyAndInformationTerms() {
        Objective<Integer, Integer, Integer> objective = Objective.of(Models.counter()
                        .beliefReward(update -> 100 + update.expectedStateReward())
                        .build())
                .withEstimator(Models::meanAsEntropy)
                .withEntropyWeight(3)
                .withInformationGain(7)
                .withDiscountedInformation();
        ParticleFilter<Integer, Integer, Integer> filter =
                ParticleFilter.startingAt(Belief.certain(4), objective, 2, OnDepletion.FAIL, Streams.of(1));
        assertThat(filter.update(0, 0)).isEqualTo(105 - 3 * 5 + 7 * (4 - 0.5 * 5));
        assertThat(filter.end(0, 0)).isEqualTo(106 - 3 * 6 + 7 * (5 - 0.5 * 6));
    }
}
