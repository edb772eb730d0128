package org.irpft.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.irpft.api.Belief;
import org.irpft.problems.lightdark10.LightDark10;
import org.irpft.problems.lightdark10.LightDark10.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values come from running the module LightDark of BetaZero.jl. */
class LightDark10Test {
    private final LightDark10 problem = new LightDark10();
    private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(1L);

    @ParameterizedTest
    @CsvSource({
        "2.5, 1, 3.5, false, 0, 6.5001",
        "99.5, 1, 100, false, 0, 90.0001",
        "-99.5, -1, -100, false, 0, 110.0001",
        "9, 1, 10, false, 0, 0.0001",
        "0.99, 0, 0.99, true, 100, 9.0101",
        "-1, 0, -1, true, -100, 11.0001"
    })
    void aStepIsTheAuthorsStep(double from, int action, double to, boolean ends, double reward, double deviation) {
        State state = new State(from, false);
        State next = problem.nextState(state, action, random);
        assertThat(next.position()).isEqualTo(to);
        assertThat(problem.isTerminal(next)).isEqualTo(ends);
        assertThat(problem.reward(state, action, next)).isEqualTo(reward);
        assertThat(problem.logObservationDensity(action, next, to + deviation))
                .isCloseTo(-0.5 - Math.log(deviation * Math.sqrt(2 * Math.PI)), within(1e-9));
    }

    @Test
    void theRandomPolicyEarnsWhatItEarnsInTheAuthorsModel() {
        RandomPlay.returns(problem, 100_000, random).assertMeanIs(-49.684, 0.069);
    }

    @ParameterizedTest
    @CsvSource({"-2, 6, 1", "12, 18, -1", "9.9, 10.2, -1", "-3.1, -2.9, 1", "-0.4, 0.6, 0"})
    void thePolicyGoesToTheLightUntilItIsSureAndThenToTheGoal(double one, double other, int action) {
        Belief<State> belief = Belief.of(List.of(new State(one, false), new State(other, false)));
        assertThat(problem.rolloutPolicy().orElseThrow().action(belief, random)).isEqualTo(action);
    }
}
