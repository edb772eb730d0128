package org.irpft.tutorial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Gaussian;
import org.irpft.api.Normal;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.StateValues;
import org.irpft.api.ValueIteration;
import org.irpft.core.OnDepletion;
import org.irpft.core.ParticleFilter;
import org.irpft.core.check.ModelCheck;
import org.irpft.core.internal.Streams;
import org.irpft.estimators.Boers;
import org.junit.jupiter.api.Test;

/** Holds docs/own-problem.md to what it says of state values, static parts of a state, and rejuvenation. */
class CapabilityExamplesTest {
    private final Pomdp<Integer, Integer, Boolean> corridor = new Corridor().create(new Corridor().defaults());
    private final Pomdp<Tide.State, Integer, Double> tide = new Tide().create(new Tide().defaults());
    private final Pomdp<Drift.State, Integer, Double> drift = new Drift().create(new Drift().defaults());

    @Test
    void theExamplesPassTheModelCheck() {
        ModelCheck.run(corridor).assertPassed();
        ModelCheck.run(drift).assertPassed();
        assertThat(ModelCheck.run(tide)).asString().contains("boers", "ir-pft").doesNotContain("FAIL", "skip");
    }

    @Test
    void theCorridorsClosedFormAgreesWithValueIteration() {
        List<Integer> cells = IntStream.rangeClosed(1, 10).boxed().toList();
        StateValues<Integer, Integer> iterated = new ValueIteration<>(
                corridor, () -> cells, List.of(-1, 1), (cell, step) -> Belief.certain(Math.min(cell + step, 10)));
        StateValues<Integer, Integer> given = corridor.stateValues().orElseThrow();
        for (int cell : cells) {
            assertThat(given.value(cell)).isCloseTo(iterated.value(cell), within(1e-6));
            for (int step : List.of(-1, 1)) {
                assertThat(given.actionValue(cell, step)).isCloseTo(iterated.actionValue(cell, step), within(1e-6));
            }
        }
    }

    /** The exact posterior is a Kalman filter for each direction of the tide, and both have the same variance. */
    @Test
    void withADiscreteStaticPartBoersEstimatesTheJointEntropy() {
        ParticleFilter<Tide.State, Integer, Double> filter = withBoers(tide, 2000);
        double[] means = {0, 0};
        double variance = 1;
        double logOdds = 0;
        for (double seen : new double[] {0.2, 0.5, 0.7}) {
            filter.update(0, seen);
            double predicted = variance + 0.09;
            double gain = predicted / (predicted + 0.25);
            for (int flood = 0; flood < 2; flood++) {
                int sign = 2 * flood - 1;
                double mean = means[flood] + 0.3 * sign;
                logOdds += sign * Normal.logDensity(seen, mean, Math.sqrt(predicted + 0.25));
                means[flood] = mean + gain * (seen - mean);
            }
            variance = (1 - gain) * predicted;
            double p = 1 / (1 + Math.exp(-logOdds));
            double exact = -p * Math.log(p)
                    - (1 - p) * Math.log(1 - p)
                    + Gaussian.diagonal(variance).entropy();
            assertThat(filter.entropy().orElseThrow()).isCloseTo(exact, within(0.07));
        }
    }

    @Test
    void withAContinuousStaticPartBoersGrowsWithTheLogarithmOfTheParticles() {
        Pomdp<Drift.State, Integer, Double> withDensity = Pomdp.<Drift.State, Integer, Double>builder()
                .initialState(drift::initialState)
                .actions(drift.actions())
                .nextState(drift::nextState)
                .logTransitionDensity((state, stroke, next) -> next.current() == state.current()
                        ? Normal.logDensity(next.position(), state.position() + stroke + state.current(), 0.3)
                        : Double.NEGATIVE_INFINITY)
                .observe(drift::observe)
                .logObservationDensity(drift::logObservationDensity)
                .reward(drift::reward)
                .discount(drift.discount())
                .build();
        ModelCheck.run(withDensity).assertPassed();
        assertThat(entropyAfterOneStep(withDensity, 2000) - entropyAfterOneStep(withDensity, 200))
                .isCloseTo(Math.log(10), within(0.3));
    }

    @Test
    void rejuvenationKeepsManyValuesOfTheCurrent() {
        assertThat(valuesOfTheCurrentAfterFiftySteps(plain())).isLessThan(10);
        assertThat(valuesOfTheCurrentAfterFiftySteps(plain().rejuvenating())).isGreaterThan(50);
    }

    private ParticleFilter<Drift.State, Integer, Double> plain() {
        return ParticleFilter.of(Objective.of(drift), 200, OnDepletion.FAIL, Streams.of(1));
    }

    private long valuesOfTheCurrentAfterFiftySteps(ParticleFilter<Drift.State, Integer, Double> filter) {
        UniformRandomProvider world = Streams.of(2);
        Drift.State state = drift.initialState(world);
        for (int step = 0; step < 50; step++) {
            state = drift.nextState(state, 0, world);
            filter.update(0, drift.observe(0, state, world));
        }
        Belief<Drift.State> belief = filter.belief();
        return IntStream.range(0, belief.size())
                .mapToDouble(i -> belief.state(i).current())
                .distinct()
                .count();
    }

    private static double entropyAfterOneStep(Pomdp<Drift.State, Integer, Double> problem, int particles) {
        ParticleFilter<Drift.State, Integer, Double> filter = withBoers(problem, particles);
        filter.update(0, 0.2);
        return filter.entropy().orElseThrow();
    }

    private static <S> ParticleFilter<S, Integer, Double> withBoers(Pomdp<S, Integer, Double> problem, int particles) {
        return ParticleFilter.of(
                Objective.of(problem).withEstimator(Boers::new), particles, OnDepletion.FAIL, Streams.of(1));
    }
}
