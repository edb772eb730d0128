package org.irpft.offline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.irpft.offline.Solving.file;
import static org.irpft.offline.Solving.solved;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.irpft.api.ActionSpace;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.SetUp;
import org.irpft.api.ValueBounds;
import org.irpft.api.spi.InputFile;
import org.irpft.offline.internal.providers.SarsopBoundsProvider;
import org.irpft.offline.internal.providers.SarsopProvider;
import org.irpft.offline.internal.providers.SolvedBounds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProvidersTest {
    private static final Belief<Integer> EVEN = Belief.of(List.of(0, 1));

    private static UniformRandomProvider random() {
        return RandomSource.SPLIT_MIX_64.create(1L);
    }

    private static Planner<Integer, Integer> planner(
            Objective<Integer, Integer, Integer> objective, Optional<InputFile> policy, OptionalInt updates) {
        return new SarsopProvider()
                .create(
                        new SarsopProvider.Parameters(
                                policy,
                                OptionalDouble.empty(),
                                updates,
                                OptionalDouble.empty(),
                                OptionalInt.empty(),
                                64),
                        objective);
    }

    private static List<Double> valuesOverSteps(RandomPomdp problem) {
        Planner<Integer, Integer> planner = planner(Objective.of(problem), Optional.empty(), OptionalInt.of(100));
        UniformRandomProvider random = random();
        List<Double> values = new ArrayList<>();
        for (int step = 0; step < 30; step++) {
            Decision<Integer> decision = planner.plan(problem.beliefOf(problem.initial), Deadline.none(), random);
            assertThat(decision.beliefUpdates()).isLessThanOrEqualTo(100);
            values.add(decision.values().get(0).value());
        }
        return values;
    }

    @Test
    void thePlannerKeepsItsVectorsBetweenSteps() {
        List<Double> values = valuesOverSteps(RandomPomdp.tiger());
        assertThat(values).isSorted();
        assertThat(values.get(0)).isLessThan(19);
        assertThat(values.get(29)).isBetween(19.37, 19.3714);
    }

    @Test
    void aBudgetOfUpdatesIsReproducible() {
        RandomPomdp problem = new RandomPomdp(2, 2, 6, 3, 3, 0.9);
        assertThat(valuesOverSteps(problem)).isEqualTo(valuesOverSteps(problem));
    }

    @ParameterizedTest
    @EnumSource(names = {"IRPFT", "SARSOP", "ALPHA"})
    void aStoredPolicyIsPlayedFromParticles(PolicyFormat format) {
        InputFile policy = file(solved(RandomPomdp.tiger(), 1e-3, 100_000).policy(), format);
        Planner<Integer, Integer> planner =
                planner(Objective.of(RandomPomdp.tiger()), Optional.of(policy), OptionalInt.empty());
        assertThat(planner.plan(Belief.of(List.of(0, 1, 1, 0, 0)), Deadline.none(), random())
                        .action())
                .isEqualTo(0);
        assertThat(planner.plan(Belief.of(List.of(0, 0, 0)), Deadline.none(), random())
                        .action())
                .isEqualTo(2);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> planner(
                        Objective.of(RandomPomdp.tiger().scaled(1, -5)), Optional.of(policy), OptionalInt.empty()))
                .withMessageContaining("another model");
    }

    @Test
    void theBoundsHoldAtBeliefsThatTheSolverNeverVisited() {
        RandomPomdp problem = new RandomPomdp(5, 1, 4, 2, 2, 0.3);
        SarsopBoundsProvider provider = new SarsopBoundsProvider();
        ValueBounds<Integer> bounds = provider.create(provider.defaults(), Objective.of(problem));
        UniformRandomProvider random = random();
        for (int draw = 0; draw < 10; draw++) {
            double first = random.nextDouble();
            double second = (1 - first) * random.nextDouble();
            double[] weights = {first, second, 0, 1 - first - second};
            double exact = problem.bruteForce(weights, 8);
            assertThat(bounds.lower(problem.beliefOf(weights))).isBetween(exact - 0.2, exact + problem.tail(8));
            assertThat(bounds.upper(problem.beliefOf(weights))).isBetween(exact - problem.tail(8), exact + 0.2);
        }
    }

    @Test
    void episodesShareOneSolution() {
        List<String> tasks = new ArrayList<>();
        SetUp setUp = SetUp.reportingTo((task, fraction) -> tasks.add(task + " " + fraction));
        SarsopBoundsProvider provider = new SarsopBoundsProvider();
        Objective<Integer, Integer, Integer> tiger = Objective.of(RandomPomdp.tiger());
        for (int episode = 0; episode < 3; episode++) {
            ValueBounds<Integer> bounds = provider.create(
                    new SolvedBounds.Parameters(Optional.empty(), OptionalDouble.empty(), OptionalInt.of(5000)), tiger);
            bounds.prepare(setUp);
            assertThat(bounds.lower(EVEN)).isCloseTo(19.371, within(0.002));
            assertThat(bounds.upper(EVEN)).isCloseTo(19.372, within(0.002));
        }
        assertThat(tasks).containsOnlyOnce("offline solution 0.0");
    }

    @Test
    void shortEpisodesGetAWarning() {
        Objective<Integer, Integer, Integer> tiger = Objective.of(RandomPomdp.tiger());
        assertThat(planner(tiger.withSteps(10), Optional.empty(), OptionalInt.empty())
                        .warnings())
                .singleElement()
                .asString()
                .contains("infinite horizon", "10 steps");
        assertThat(planner(tiger.withSteps(100), Optional.empty(), OptionalInt.empty())
                        .warnings())
                .isEmpty();
    }

    @Test
    void whatAlphaVectorsCannotRepresentIsRefused() {
        RandomPomdp restricted = new RandomPomdp(1, 1, 2, 2, 2, 0.9) {
            @Override
            public ActionSpace<Integer, Integer> actions() {
                return ActionSpace.legal(belief -> belief.size() > 1 ? List.of(0) : List.of(0, 1));
            }
        };
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Solver.of(Objective.of(restricted)))
                .withMessageContaining("actions depend on the belief");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Solver.of(Objective.of(new RandomPomdp(1, 1, 2, 2, 2, 1))))
                .withMessageContaining("discount below 1");
    }
}
