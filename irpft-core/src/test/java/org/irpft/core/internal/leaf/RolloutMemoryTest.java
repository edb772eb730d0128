package org.irpft.core.internal.leaf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.core.Models;
import org.irpft.core.internal.Streams;
import org.irpft.core.internal.filter.BeliefModel;
import org.irpft.core.internal.filter.Particles;
import org.irpft.core.parts.Leaf;
import org.irpft.core.toolkit.Policies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RolloutMemoryTest {
    private final UniformRandomProvider random = Streams.of(1);
    private final BeliefModel<Integer, Integer, Integer> counter =
            new BeliefModel<>(Objective.of(Models.counter().build()));

    private static <S, A> RolloutMemory<S, A> memory(BeliefModel<S, A, ?> model, int cells, boolean keep) {
        return new RolloutMemory<>(
                model.problem(), Policies.rollout(model.problem()), new RolloutMemory.Settings(0.5, cells, keep), null);
    }

    @Test
    void everySuffixAnswersWithTheExactReturnOfAnyLength() {
        RolloutMemory<Integer, Integer> memory = memory(counter, 100, true);
        assertThat(memory.value(Particles.only(0), 6, counter, random))
                .isCloseTo(Models.counterReturn(0, 6), within(1e-12));
        memory.value(Particles.only(0), 6, counter, random);
        assertThat(memory.value(Particles.only(2), 3, counter, random))
                .isCloseTo(Models.counterReturn(2, 3), within(1e-12));
        assertThat(counter.updates()).isEqualTo(12);
        for (int round = 0; round < 300; round++) {
            int from = random.nextInt(8);
            int steps = round == 0 ? 200 : random.nextInt(7);
            assertThat(memory.value(Particles.only(from), steps, counter, random))
                    .isCloseTo(Models.counterReturn(from, steps), within(1e-12));
        }
    }

    @Test
    void informationGainAndEndingsSurviveTheSplicing() {
        BeliefModel<Integer, Integer, Integer> model = new BeliefModel<>(
                Objective.of(Models.counter().terminal(count -> count == 9).build())
                        .withEstimator(Models::meanAsEntropy)
                        .withInformationGain(3));
        RolloutMemory<Integer, Integer> memory = memory(model, 100, true);
        Leaf<Integer, Integer> rollout = Leaf.rollout(Policies.rollout(model.problem()));
        for (int round = 0; round < 300; round++) {
            Particles<Integer> belief = model.start(Particles.only(random.nextInt(9)));
            int steps = random.nextInt(1, 7);
            assertThat(memory.value(belief, steps, model, random))
                    .isCloseTo(rollout.value(belief, steps, model, random), within(1e-9));
        }
    }

    @Test
    void beliefsThatShareACellKeepTheirOwnStartingEntropy() {
        BeliefModel<Integer, Integer, Integer> model = new BeliefModel<>(
                Objective.of(Models.counter().terminal(count -> count == 2).build())
                        .withEstimator(Models::meanAsEntropy)
                        .withInformationGain(3));
        RolloutMemory<Integer, Integer> memory = memory(model, 100, true);
        memory.value(Particles.only(20), 6, model, random);
        IntStream.range(0, 2).forEach(lookUp -> memory.value(model.carry(Particles.only(0), 1), 6, model, random));
        assertThat(memory.value(model.carry(Particles.only(0), 5), 6, model, random))
                .isCloseTo(1 + 3 * (5 - 1) + 0.5 * (2 - 3), within(1e-9));
    }

    @Test
    void freshRolloutsGrowAsTheRootOfTheLookUps() {
        RolloutMemory<Integer, Integer> memory = memory(counter, 100, true);
        IntStream.range(0, 10_000).forEach(lookUp -> memory.value(Particles.only(0), 1, counter, random));
        assertThat(counter.updates()).isEqualTo(100);
    }

    @Test
    void itIsBoundedAndLastsAsLongAsItIsToldTo() {
        for (boolean keep : new boolean[] {true, false}) {
            RolloutMemory<Integer, Integer> memory = memory(counter, 10, keep);
            IntStream.range(0, 50).forEach(from -> memory.value(Particles.only(from), 3, counter, random));
            assertThat(memory.size()).isEqualTo(10);
            memory.advance();
            assertThat(memory.size()).isEqualTo(keep ? 10 : 0);
        }
    }

    @Test
    void itConvergesToTheMeanOfPlainRollouts() {
        BeliefModel<Double, Double, Double> model = new BeliefModel<>(
                Objective.of(Models.walk().reward((x, step, next) -> next).build()));
        RolloutMemory<Double, Double> memory = memory(model, 1000, true);
        Particles<Double> belief = Particles.of(List.of(9.9, 10.0, 10.1));
        double[] answers = IntStream.range(0, 100_000)
                .mapToDouble(lookUp -> memory.value(belief, 3, model, random))
                .toArray();
        assertThat(answers[answers.length - 1]).isCloseTo(10 * (1 + 0.9 + 0.81), within(0.8));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1, 1e3})
    void nearnessTakesInMeanAndSpreadOnTheProblemsOwnScale(double unit) {
        Pomdp<Double, Double, Double> problem =
                Models.walk().nextState((x, step, unused) -> x + 2 * unit).build();
        BeliefGrid<Double> grid =
                BeliefGrid.measure(problem, Policies.rollout(problem), Belief.certain(0.0), 0.5, random);
        BiFunction<Double, Double, Long> cell = (mean, deviation) ->
                grid.cellOf(Belief.of(List.of(unit * (mean - deviation), unit * (mean + deviation))));
        assertThat(cell.apply(8.4, 0.0))
                .isEqualTo(cell.apply(7.6, 1.3))
                .isNotEqualTo(cell.apply(8.6, 0.0))
                .isNotEqualTo(cell.apply(8.0, 1.5));
        assertThat(cell.apply(8.9, 1.5))
                .isEqualTo(cell.apply(7.1, 2.7))
                .isNotEqualTo(cell.apply(9.1, 2.0))
                .isNotEqualTo(cell.apply(8.0, 3.0));
    }

    @Test
    void anAxisThatNeverMovesTakesItsScaleFromTheSpread() {
        Pomdp<Double, Double, Double> problem =
                Models.walk().nextState((x, step, unused) -> x).build();
        BeliefGrid<Double> grid =
                BeliefGrid.measure(problem, Policies.rollout(problem), Belief.of(List.of(100.0, 140.0)), 0.5, random);
        assertThat(grid.cellOf(Belief.certain(104.0)))
                .isEqualTo(grid.cellOf(Belief.certain(96.0)))
                .isNotEqualTo(grid.cellOf(Belief.certain(106.0)));
    }

    @Test
    void cellsHaveNoSeamOnAnAngleAndNoNearnessOnACategory() {
        Function<Coordinates<Double>, BeliefGrid<Double>> grid = axes -> {
            Pomdp<Double, Double, Double> problem = Models.walk()
                    .coordinates(axes)
                    .nextState((x, step, unused) -> x + 1)
                    .build();
            return BeliefGrid.measure(problem, Policies.rollout(problem), Belief.certain(0.0), 0.52, random);
        };
        BeliefGrid<Double> circle = grid.apply(Coordinates.ofAngle("heading", x -> x));
        assertThat(circle.cellOf(Belief.of(List.of(3.1, -3.1))))
                .isEqualTo(circle.cellOf(Belief.certain(3.1)))
                .isEqualTo(circle.cellOf(Belief.certain(-3.1)))
                .isNotEqualTo(circle.cellOf(Belief.certain(0.0)));
        BeliefGrid<Double> labels = grid.apply(Coordinates.ofCategory("label", x -> x));
        assertThat(labels.cellOf(Belief.weighted(List.of(0.0, 2.0), 50, 50)))
                .isEqualTo(labels.cellOf(Belief.weighted(List.of(2.0, 0.0), 49, 51)))
                .isNotEqualTo(labels.cellOf(Belief.certain(1.0)))
                .isNotEqualTo(labels.cellOf(Belief.weighted(List.of(0.0, 2.001), 50, 50)));
    }
}
