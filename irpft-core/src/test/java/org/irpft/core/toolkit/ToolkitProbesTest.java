package org.irpft.core.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.irpft.api.ActionSpace;
import org.irpft.api.Belief;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.PomdpBuilder;
import org.irpft.api.SetUp;
import org.irpft.api.StateValues;
import org.irpft.core.internal.Streams;
import org.junit.jupiter.api.Test;

/** The tools that learn a problem's properties by playing it. */
class ToolkitProbesTest {
    private static final Belief<Integer> EVEN = Belief.of(List.of(0, 1));

    /** A fixed hidden bit, read correctly with probability 0.8. The reward is the action. */
    private static PomdpBuilder<Integer, Integer, Integer> bit() {
        return Pomdp.<Integer, Integer, Integer>builder()
                .initialState(random -> random.nextInt(2))
                .actions(List.of(0, 1))
                .nextState((bit, action, random) -> bit)
                .observe((action, bit, random) -> random.nextDouble() < 0.8 ? bit : 1 - bit)
                .reward((bit, action, next) -> action)
                .discount(0.5);
    }

    @Test
    void theTypicalDifferenceIgnoresAnOffsetAndARarePenalty() {
        RewardScale scale = RewardScale.of(bit().actions(List.of(0, 0, 0, 0, 0, 0, 2, 2, 2, -1_000_000))
                .reward((bit, action, next) -> 500 + action)
                .build());
        assertThat(scale.typicalDifference()).isEqualTo(2);
        assertThat(scale.largest()).isEqualTo(502);
    }

    @Test
    void anExplorationConstantFarFromTheRewardsIsNamed() {
        Objective<Integer, Integer, Integer> objective = Objective.of(bit().build());
        assertThat(RewardScale.explorationWarnings(objective, 30)).isEmpty();
        assertThat(RewardScale.explorationWarnings(objective, 0)).isEmpty();
        assertThat(RewardScale.explorationWarnings(objective, 1e4))
                .singleElement()
                .asString()
                .contains("equally often");
        assertThat(RewardScale.explorationWarnings(objective, 1e-4))
                .singleElement()
                .asString()
                .contains("hardly explores");
        assertThat(RewardScale.explorationWarnings(
                        objective.withEstimator(problem -> update -> 0).withEntropyWeight(1000), 1e4))
                .isEmpty();
    }

    @Test
    void aModelThatFailsIsLeftForTheEpisodesToReport() {
        assertThat(RewardScale.toleranceWarnings(bit().build(), "it", "gap", 1)).hasSize(1);
        assertThat(RewardScale.toleranceWarnings(
                        bit().reward((bit, action, next) -> Double.NaN).build(), "it", "gap", 1))
                .isEmpty();
    }

    private static boolean needsBeliefs(ActionSpace<Integer, Integer> space) {
        return new HistoryBeliefs<>(bit().actions(space).build()).areNeededAt(EVEN);
    }

    @Test
    void beliefsAreTrackedOnlyIfTheHiddenStateChangesTheLegalActions() {
        assertThat(needsBeliefs(ActionSpace.of(0, 1))).isFalse();
        assertThat(needsBeliefs(ActionSpace.legal(belief -> belief.state(0) < 2 ? List.of(0) : List.of(1))))
                .isFalse();
        assertThat(needsBeliefs((belief, random) -> belief.sample(random))).isFalse();
        assertThat(needsBeliefs(
                        ActionSpace.legal(belief -> belief.expectation(bit -> bit) > 0.9 ? List.of(0, 1) : List.of(0))))
                .isTrue();
    }

    @Test
    void aTrackedBeliefFollowsBayesRuleWithOrWithoutADensity() {
        Pomdp<Integer, Integer, Integer> withDensity = bit().logObservationDensity(
                        (action, bit, seen) -> Math.log(bit.equals(seen) ? 0.8 : 0.2))
                .build();
        assertThat(new HistoryBeliefs<>(withDensity)
                        .after(EVEN, 0, 1, 0, Streams.of(1))
                        .expectation(bit -> bit))
                .isCloseTo(0.8, within(1e-9));
        assertThat(new HistoryBeliefs<>(bit().build())
                        .after(EVEN, 0, 1, 0, Streams.of(1))
                        .expectation(bit -> bit))
                .isCloseTo(0.8, within(0.05));
        assertThat(HistoryBeliefs.including(EVEN, Belief.certain(1))).isSameAs(EVEN);
        assertThat(HistoryBeliefs.including(EVEN, Belief.certain(2)).weight(2)).isCloseTo(1.0 / 101, within(1e-12));
    }

    @Test
    void anUpperBoundForAllStepsIsCutToTheStepsOfTheRollout() {
        // The best action pays 1 − 7 a step, so V = −12, and the best return of three steps is −6 · 1.75.
        StateValues<Integer, Integer> values = new StateValues<>() {
            @Override
            public double value(Integer bit) {
                return -12;
            }

            @Override
            public double actionValue(Integer bit, Integer action) {
                return action - 13;
            }
        };
        Pomdp<Integer, Integer, Integer> problem = bit().reward((bit, action, next) -> action - 7)
                .stateValues(values)
                .build();
        for (boolean finiteHorizon : new boolean[] {false, true}) {
            SearchBounds<Integer, Integer> bounds = SearchBounds.builder(problem, "the test", 3)
                    .finiteHorizon(finiteHorizon)
                    .largestReward(-6)
                    .build();
            bounds.prepare(SetUp.silent());
            assertThat(bounds.upper(EVEN, 3, -100)).isCloseTo(-10.5, within(1e-12));
            assertThat(bounds.warnings()).isEmpty();
            assertThatThrownBy(() -> bounds.lower(EVEN)).hasMessageContaining("rollouts");
        }
        assertThat(SearchBounds.builder(problem, "the test", 3)
                        .finiteHorizon(true)
                        .largestReward(-7)
                        .build()
                        .warnings())
                .singleElement()
                .asString()
                .contains("cross", "Raise the key largest-reward");
    }
}
