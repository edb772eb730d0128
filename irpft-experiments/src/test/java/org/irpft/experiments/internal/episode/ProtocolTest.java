package org.irpft.experiments.internal.episode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Decision;
import org.irpft.api.GaussianModel;
import org.irpft.api.Measurement;
import org.irpft.api.Normal;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.core.Agent;
import org.irpft.core.DepletionException;
import org.irpft.core.OnDepletion;
import org.irpft.core.internal.Streams;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.problems.unicycle.Unicycle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The keys {@code hide}, {@code start} and {@code observe-first}, and the keys that give other planners' authors' settings. */
class ProtocolTest {
    private static Episodes.Moment<?> first(String keys, int episode) {
        return Episodes.moments(Episodes.wire("steps: 1, " + keys), episode).get(0);
    }

    @Test
    void hidingAffectsOnlyThePlannersThatUseTheHint() {
        String study =
                "problem: rock-sample, filter: {type: exact}, steps: 1, planners: [{type: pft-dpw, simulations: 15, depth: 20}]";
        List<Double> plain = rootValues(Episodes.wire(study));
        assertThat(rootValues(
                        Episodes.wire(study + ", hide: [state-values, tabular-model, value-bounds, first-action]")))
                .isEqualTo(plain);
        assertThat(rootValues(Episodes.wire(study + ", hide: [rollout-policy]")))
                .isNotEqualTo(plain);
    }

    private static <S, A, O> List<Double> rootValues(Player<S, A, O> player) {
        return player.agent(player.newPlanner(), 0).plan().values().stream()
                .map(Decision.ActionValue::value)
                .toList();
    }

    @Test
    void theViewKeepsTheGaussianPathAndItsDraws() {
        String study = "problem: light-dark-2d, steps: 3, planners: [{type: ir-pft, simulations: 20, depth: 3}]";
        assertThat(rootValues(Episodes.wire(study + ", hide: [state-values]")))
                .isEqualTo(rootValues(Episodes.wire(study)));
    }

    @Test
    void theStartIsFixedInTheWorldOnly() {
        for (int episode = 0; episode < 4; episode++) {
            Episodes.Moment<?> moment = first("problem: tiger, filter: exact, start: left", episode);
            assertThat(moment.state()).hasToString("LEFT");
            assertThat(moment.belief().weight(0)).isEqualTo(0.5);
        }
        assertThat(first("problem: rock-sample, start: {good: 5}", 0).state()).hasToString("State[x=0, y=3, good=5]");
        assertThat(first("problem: unicycle, start: [1, -2, 0.5]", 0).state()).isEqualTo(new Unicycle.Pose(1, -2, 0.5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "problem: tiger, hide: [rollout] | unknown hint 'rollout'",
                "problem: tiger, hide: [state-values], planners: [qmdp] | the key hide hides state-values",
                "problem: tiger, start: middle | unknown state 'middle'",
                "problem: rock-sample, start: {z: 1} | start.z: unknown key",
                "problem: rock-sample, start: {x: 0.5} | expected a whole number",
                "problem: rock-sample, start: {y: 70} | not among the states",
                "problem: light-dark-10, start: {stopped: true} | terminal",
                "problem: unicycle, start: [1, 2] | a list of all their values",
                "problem: tiger, observe-first: true | sensor depends on the action",
                "problem: tiger, observe-first: lissen | LISTEN",
                "problem: light-dark-1d, observe-first: 7 | legal at the start"
            })
    void aMistakeIsRefusedBeforeAnyEpisode(String keys, String message) {
        assertThatThrownBy(() -> Episodes.wire(keys))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"exact, 1e-12", "particles, 0.03"})
    void theFirstObservationGivesBayesRule(String filter, double tolerance) {
        Belief<?> belief = first(
                        "problem: tiger, observe-first: listen, filter: {type: " + filter + ", particles: 4000}", 0)
                .belief();
        double left = belief.expectation(side -> side.toString().equals("LEFT") ? 1 : 0);
        assertThat(Math.max(left, 1 - left)).isCloseTo(0.85, within(tolerance));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ekf", "ukf", "rao-blackwell"})
    void gaussianFiltersTakeTheFirstObservationWithoutATransition(String filter) {
        Coordinates<Double> axis = Coordinates.of("x", x -> x);
        Pomdp<Double, Integer, Double> drifting = Pomdp.<Double, Integer, Double>builder()
                .initialState(random -> Normal.sample(0, 2, random))
                .actions(List.of(5))
                .nextState((x, move, random) -> Normal.sample(x + move, 1, random))
                .observe((move, x, random) -> Normal.sample(x, 1, random))
                .logObservationDensity((move, x, seen) -> Normal.logDensity(seen, x, 1))
                .reward((x, move, next) -> 0)
                .discount(1)
                .gaussianModel(GaussianModel.<Double, Integer, Double>builder(axis, x -> x[0])
                        .initialBelief(new double[] {0}, 4)
                        .motion(1, (x, move) -> new double[] {x[0] + move}, (x, move) -> new double[][] {{1}})
                        .sensor((move, seen) -> List.of(Measurement.of(seen, x -> x[0], x -> 1)))
                        .build())
                .build();
        Player<Double, Integer, Double> player = Wiring.wire(
                Episodes.variant("problem: beacons-2d, reward: {estimator: none}, filter: " + filter),
                drifting,
                drifting);
        Agent<Double, Integer, Double> agent = player.agent(player.newPlanner(), 0);
        agent.observeFirst(5, 2.0);
        // The Kalman gain is 4 / (4 + 1).
        assertThat(agent.belief().mean(axis)[0]).isCloseTo(1.6, within(1e-6));
        assertThat(agent.belief().covariance(axis)[0][0]).isCloseTo(0.8, within(1e-6));
    }

    @Test
    void aSimulatorIsConditionedByRejectionAndAnImpossibleObservationIsADepletion() {
        Objective<Integer, Integer, Integer> parity = Objective.of(Pomdp.<Integer, Integer, Integer>builder()
                .initialState(random -> random.nextInt(4))
                .actions(List.of(0))
                .nextState((state, action, random) -> state + 10)
                .observe((action, next, random) -> next % 2)
                .reward((state, action, next) -> 0)
                .discount(1)
                .build());
        Agent.Builder<Integer, Integer, Integer> agents =
                Agent.builder(parity, (belief, deadline, random) -> Decision.of(0));
        Agent<Integer, Integer, Integer> agent = agents.build();
        agent.observeFirst(0, 1);
        assertThat(agent.belief().expectation(state -> state == 1 || state == 3 ? 0 : 1))
                .isZero();
        agent.observeFirst(0, 7);
        assertThat(agent.depletions()).isOne();
        agent.update(0, 1);
        assertThatThrownBy(() -> agent.observeFirst(0, 1)).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> agents.onDepletion(OnDepletion.FAIL).build().observeFirst(0, 7))
                .isInstanceOf(DepletionException.class);
    }

    @Test
    void legalMovesOnlyLeavesOutExactlyTheActionsThatCost100() {
        requireOnlyPenaltiesLeftOut(Episodes.wire("problem: {type: rock-sample, legal-moves-only: true}")
                .world());
    }

    @SuppressWarnings("unchecked") // Both problems are rock-sample.
    private static <S, A> void requireOnlyPenaltiesLeftOut(Pomdp<S, A, ?> legal) {
        Pomdp<S, A, ?> classic =
                (Pomdp<S, A, ?>) Episodes.wire("problem: rock-sample").world();
        var tables = classic.tabularModel().orElseThrow();
        for (int index = 0; index < tables.stateCount(); index += 101) {
            S state = tables.state(index);
            if (!classic.isTerminal(state)) {
                assertThat(legal.actions().list(Belief.certain(state)))
                        .contains(tables.actions().stream()
                                .filter(action ->
                                        classic.reward(state, action, classic.nextState(state, action, Streams.of(0)))
                                                > -100)
                                .toList());
            }
        }
    }

    /** The sign of a continuous observation tells the side, so listening and then guessing is worth −1 + 0.95 · 10. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pomcp, simulations: 3000, exploration: 10 | 1",
                "despot, simulations: 20, scenarios: 200, lambda: 0.1, largest-reward: 10 | 0.5"
            })
    void binsLetASearchOverHistoriesValueInformation(String planner, double tolerance) {
        Pomdp<Integer, Integer, Double> sides = Pomdp.<Integer, Integer, Double>builder()
                .initialState(random -> random.nextBoolean() ? 1 : -1)
                .actions(List.of(0, -1, 1))
                .nextState((side, guess, random) -> guess == 0 ? side : 0)
                .terminal(side -> side == 0)
                .observe((guess, side, random) -> side * random.nextDouble(0.1, 0.9))
                .reward((side, guess, next) -> guess == 0 ? -1 : 10 * side * guess)
                .discount(0.95)
                .build();
        String study = "planners: [{type: " + planner + ", depth: 2";
        Player<Integer, Integer, Double> binned = Episodes.wire(sides, study + ", observation-bin: 1}]");
        assertThat(rootValues(binned).get(0)).isCloseTo(8.5, within(tolerance));
        assertThat(binned.newPlanner().warnings()).noneMatch(warning -> warning.contains("never repeat"));
        assertThat(rootValues(Episodes.wire(sides, study + "}]")).get(0)).isLessThan(2);
    }
}
