package org.irpft.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueIterationTest {
    private static final int END = -1;

    /** The states are 0 to states − 1, and END is terminal. */
    private static PomdpBuilder<Integer, Integer, Integer> mdp(
            int states,
            int actions,
            double discount,
            BiFunction<Integer, Integer, Belief<Integer>> transitions,
            ToDoubleBiFunction<Integer, Integer> reward) {
        List<Integer> actionList = IntStream.range(0, actions).boxed().toList();
        return Pomdp.<Integer, Integer, Integer>builder()
                .initialState(random -> 0)
                .nextState((state, action, random) ->
                        transitions.apply(state, action).sample(random))
                .observe((action, next, random) -> 0)
                .logObservationDensity((action, next, observation) -> 0)
                .reward((state, action, next) -> reward.applyAsDouble(state, action))
                .actions(ActionSpace.of(actionList))
                .terminal(state -> state == END)
                .discount(discount)
                .tabularModel(TabularModel.of(
                        IntStream.range(END, states).boxed().toList(), actionList, Belief.certain(0), transitions));
    }

    private static ValueIteration<Integer, Integer> solve(PomdpBuilder<Integer, Integer, Integer> problem) {
        return ValueIteration.of(problem.build());
    }

    @Test
    void onlyLegalActionsCount() {
        // Buying (0) is legal only with an empty stock, and selling (1) only with a full stock.
        Pomdp<Integer, Integer, Integer> shop = mdp(
                        2,
                        2,
                        0.9,
                        (stock, action) -> Belief.certain(1 - action),
                        (stock, action) -> action == 0 ? -2 : 5)
                .actions(ActionSpace.legal(belief -> List.of(belief.state(0))))
                .build();
        double empty = (-2 + 0.9 * 5) / (1 - 0.81);
        assertThat(ValueIteration.of(shop).value(0)).isCloseTo(empty, within(1e-8));
        assertThat(ValueIteration.of(shop).actionValue(0, 1)).isCloseTo(5 + 0.9 * empty, within(1e-8));
        // Here an illegal action would leave the listed states.
        assertThat(new ValueIteration<>(
                                shop,
                                () -> List.of(0, 1),
                                List.of(0, 1),
                                (stock, action) -> Belief.certain(action == 0 ? stock + 1 : 5 * (stock - 1)))
                        .value(0))
                .isCloseTo(empty, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.99995, -1",
        "1, 0.9, 1e-12",
        "2, 0.99995, -1",
        "7, 0.9, 1e-12",
        "7, 0.99995, 1e12",
        "300, 0.999999, 1e-200"
    })
    void aCycleHasItsClosedFormAtAnyScale(int length, double discount, double reward) {
        // A stride of 11 visits every state, in an order that no sweep follows.
        StateValues<Integer, Integer> values = solve(mdp(
                length,
                1,
                discount,
                (state, action) -> Belief.certain((state + 11) % length),
                (state, action) -> state == 0 ? reward : 0));
        assertThat(values.value(0)).isCloseTo(reward / (1 - Math.pow(discount, length)), withinPercentage(1e-7));
    }

    @Test
    void aHugePenaltyElsewhereDoesNotSpoilSmallValues() {
        StateValues<Integer, Integer> values = solve(mdp(
                3,
                2,
                0.9,
                (state, action) -> Belief.certain(state == 2 || action == 1 ? 2 : 1 - state),
                (state, action) -> state == 2 ? -1e12 : 1e-3));
        assertThat(values.value(0)).isCloseTo(1e-2, withinPercentage(1e-7));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1e-4})
    void withoutADiscountEpisodesThatEndHaveFiniteValues(double ending) {
        // Action 1 waits at a cost, and must not be taken for divergence.
        StateValues<Integer, Integer> values = solve(mdp(
                2,
                2,
                1,
                (state, action) -> action == 1
                        ? Belief.certain(state)
                        : Belief.weighted(List.of(1 - state, END), 1 - ending, ending),
                (state, action) -> -1));
        assertThat(values.value(0)).isCloseTo(-1 / ending, withinPercentage(1e-7));
    }

    @Test
    void withoutADiscountWaitingForFreeBeatsAPrizeWithALargerCost() {
        StateValues<Integer, Integer> values = solve(mdp(
                2,
                2,
                1,
                (state, action) -> Belief.certain(state == 1 ? END : action),
                (state, action) -> state == 1 ? -5 : action));
        assertThat(values.value(0)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"1, -1, 1", "1, 1e-12, 2", "2, -1, 1", "5, 1, 1", "5, 1e-12, 2"})
    void infiniteValuesAreAnError(int length, double reward, int actions) {
        StateValues<Integer, Integer> values = solve(mdp(
                length,
                actions,
                1,
                (state, action) -> Belief.certain(action == 1 ? END : (state + 1) % length),
                (state, action) -> state == 0 ? reward : 0));
        assertThatThrownBy(() -> values.value(0))
                .isInstanceOf(ModelException.class)
                .hasMessageContainingAll("is infinite", "discount below 1");
    }

    /** The reference solves the linear equations of every deterministic policy. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.95, 0.99995})
    void randomProblemsAgreeWithTheBestOfAllPolicies(double discount) {
        int states = 6;
        for (long seed = 0; seed < 40; seed++) {
            UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(seed);
            double[] rewards = random.doubles(2L * states, -1, 1).toArray();
            List<Belief<Integer>> rows = IntStream.range(0, 2 * states)
                    .mapToObj(pair -> Belief.of(random.ints(1 + random.nextInt(2), 0, states)
                            .boxed()
                            .toList()))
                    .toList();
            double[] best = new double[states];
            Arrays.fill(best, Double.NEGATIVE_INFINITY);
            double[] blind = new double[states];
            for (int policy = 0; policy < 1 << states; policy++) {
                DMatrixRMaj matrix = CommonOps_DDRM.identity(states);
                DMatrixRMaj earned = new DMatrixRMaj(states, 1);
                for (int state = 0; state < states; state++) {
                    int pair = 2 * state + (policy >> state & 1);
                    earned.set(state, rewards[pair]);
                    for (int i = 0; i < rows.get(pair).size(); i++) {
                        matrix.add(
                                state,
                                rows.get(pair).state(i),
                                -discount * rows.get(pair).weight(i));
                    }
                }
                DMatrixRMaj solved = new DMatrixRMaj(states, 1);
                CommonOps_DDRM.solve(matrix, earned, solved);
                Arrays.setAll(best, state -> Math.max(best[state], solved.get(state)));
                Arrays.setAll(blind, solved::get);
            }
            ValueIteration<Integer, Integer> values =
                    solve(mdp(states, 2, discount, (s, a) -> rows.get(2 * s + a), (s, a) -> rewards[2 * s + a]));
            StateValues<Integer, Integer> repeating = values.repeating(1);
            for (int state = 0; state < states; state++) {
                assertThat(values.value(state)).isCloseTo(best[state], within(2e-10 / (1 - discount)));
                assertThat(repeating.value(state)).isCloseTo(blind[state], within(2e-10 / (1 - discount)));
            }
        }
    }

    @Test
    void aLongCorridorIsSolvedOnceAndReportsItsProgress() {
        int length = 50_000;
        StateValues<Integer, Integer> values = solve(mdp(
                length,
                2,
                0.99995,
                (state, action) -> Belief.certain(action == 0 ? state - 1 : Math.min(length - 1, state + 1)),
                (state, action) -> -1));
        List<Double> fractions = new ArrayList<>();
        values.prepare(fractions::add);
        assertThat(fractions).isSorted().hasSizeBetween(10, 250).allMatch(fraction -> fraction >= 0 && fraction <= 1);
        assertThat(values.value(length - 1))
                .isCloseTo(-(1 - Math.pow(0.99995, length)) / 0.00005, withinPercentage(1e-7));
        fractions.clear();
        values.prepare(fractions::add);
        assertThat(fractions).isEmpty();
    }
}
