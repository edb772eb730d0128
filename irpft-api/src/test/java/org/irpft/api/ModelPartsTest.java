package org.irpft.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;

class ModelPartsTest {
    private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(1L);

    /** A corridor of three cells. Leaving it at the far end pays 1. */
    private static PomdpBuilder<Integer, Integer, Integer> corridor() {
        return Pomdp.<Integer, Integer, Integer>builder()
                .initialState(unused -> 0)
                .nextState((cell, step, unused) -> cell + step)
                .observe((step, cell, unused) -> cell)
                .logObservationDensity((step, cell, seen) -> cell.equals(seen) ? 0 : Double.NEGATIVE_INFINITY)
                .reward((cell, step, next) -> next == 3 ? 1 : 0)
                .actions(List.of(0, 1))
                .terminal(cell -> cell == 3)
                .discount(0.5);
    }

    @Test
    void theBuilderHandsOnEachPart() {
        Pomdp<Integer, Integer, Integer> problem = corridor()
                .rolloutPolicy((belief, unused) -> 1)
                .beliefReward(update -> 7)
                .recovery((prior, step, seen, unused) -> seen)
                .landmarks(
                        Landmark.segment("wall", 0, 1, 2, 3),
                        Landmark.point("lamp", 1, 0),
                        Landmark.circle("pond", 1, 1, 2))
                .build();
        assertThat(problem.observe(1, problem.nextState(problem.initialState(random), 1, random), random))
                .isEqualTo(1);
        assertThat(problem.logObservationDensity(1, 1, 2)).isNegative().isInfinite();
        assertThat(problem.rolloutPolicy().orElseThrow().action(Belief.certain(0), random))
                .isEqualTo(1);
        assertThat(problem.recovery().orElseThrow().draw(Belief.certain(0), 1, 2, random))
                .isEqualTo(2);
        assertThat(problem.beliefReward()).isPresent();
        assertThat(List.of(problem.transitionDensity(), problem.coordinates(), problem.stateValues()))
                .allMatch(Optional::isEmpty);
        assertThat(problem.landmarks().get(2).outline())
                .allSatisfy(vertex ->
                        assertThat(Math.hypot(vertex.x() - 1, vertex.y() - 1)).isCloseTo(2, within(1e-12)));
    }

    @Test
    void theBuilderNamesAMissingPart() {
        assertThatThrownBy(() -> Pomdp.builder().initialState(unused -> 0).build())
                .hasMessageContaining("nextState or motion");
    }

    @Test
    void valueIterationMeetsTheClosedForm() {
        // A step succeeds half of the time, so V(2) = 1/2 + V(2)/4, and each cell before it is worth a third of the
        // next.
        StateValues<Integer, Integer> values = new ValueIteration<>(
                corridor().build(),
                () -> List.of(0, 1, 2),
                List.of(0, 1),
                (cell, step) -> Belief.of(List.of(cell, cell + step)));
        assertThat(values.value(0)).isCloseTo(2.0 / 27, within(1e-9));
        assertThat(values.actionValue(2, 0)).isCloseTo(1.0 / 3, within(1e-9));
        assertThatThrownBy(() -> values.value(9)).hasMessageContaining("state 9");
        assertThatThrownBy(() -> values.actionValue(0, 5)).hasMessageContaining("action 5");
    }

    @Test
    void legalActionsDependOnTheBeliefAndAnEmptySetIsAnError() {
        ActionSpace<Integer, int[]> space =
                ActionSpace.legal(belief -> belief.state(0) == 0 ? List.of(new int[] {1}) : List.of());
        assertThat(space.allows(Belief.certain(0), new int[] {1})).isTrue();
        assertThat(space.allows(Belief.certain(0), new int[] {2})).isFalse();
        assertThatThrownBy(() -> space.sample(Belief.certain(4), random))
                .isInstanceOf(ModelException.class)
                .hasMessageContainingAll("empty", "4");
        assertThatThrownBy(() -> ActionSpace.of(List.of())).hasMessageContaining("empty");
    }

    @Test
    void anObjectiveRefusesWhatMakesNoSense() {
        Objective<Integer, Integer, Integer> plain = Objective.of(corridor().build());
        assertThatThrownBy(() -> plain.withEntropyWeight(1)).hasMessageContaining("withEstimator");
        assertThatThrownBy(() -> plain.withEstimator(problem -> update -> 0).withInformationGain(Double.NaN))
                .hasMessageContaining("finite");
        assertThatThrownBy(() -> Objective.of(corridor().discount(1.5).build())).hasMessageContaining("1.5");
        assertThat(plain.withDiscountedInformation().informationDiscount()).isEqualTo(0.5);
    }

    @Test
    void aDeadlineSurvivesAClockThatWrapsAround() {
        AtomicLong clock = new AtomicLong(Long.MAX_VALUE - 2);
        Deadline deadline = Deadline.after(Duration.ofNanos(5), clock::get);
        clock.addAndGet(4);
        assertThat(deadline.hasPassed()).isFalse();
        clock.incrementAndGet();
        assertThat(deadline.hasPassed()).isTrue();
        assertThat(Deadline.after(Duration.ofSeconds(-1)).hasPassed()).isTrue();
        assertThat(Deadline.after(Duration.ofDays(1_000_000)).hasPassed()).isFalse();
        assertThat(Deadline.none().hasPassed()).isFalse();
    }
}
