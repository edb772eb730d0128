package org.irpft.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ActionSpace;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.api.StateValues;
import org.irpft.core.internal.Streams;
import org.irpft.core.toolkit.TreeView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TreeSearchTest {
    private final Objective<Integer, Integer, Integer> counter =
            Objective.of(Models.counter().build());
    private final Objective<Double, Double, Double> walk =
            Objective.of(Models.walk().build());

    private static <S, A, O> Stream<TreeSearch<S, A, O>> all(Objective<S, A, O> objective) {
        return Stream.of(TreeSearch.pftDpw(objective), TreeSearch.irPft(objective), TreeSearch.pomcpow(objective));
    }

    private static List<TreeView> tree(TreeSearch<Double, Double, Double> search, int nodes) {
        Planner<Double, Double> planner = search.build();
        planner.plan(Belief.certain(0.0), Deadline.none(), Streams.of(1));
        return ((TreeView.Source) planner).tree(nodes);
    }

    @ParameterizedTest
    @EnumSource(names = {"ROLLOUT", "STATE_ROLLOUT"})
    void everyTrajectoryCoversExactlyTheDepth(LeafValue leaf) {
        all(counter)
                .forEach(search -> assertThat(Models.firstValue(
                                search.depth(4).simulations(200).leaf(leaf), 2))
                        .isCloseTo(Models.counterReturn(2, 4), within(1e-9)));
    }

    @Test
    void ipftPaysForInformationInTheTreeAndInRollouts() {
        Objective<Integer, Integer, Integer> informed = counter.withEstimator(Models::meanAsEntropy);
        double lostEachStep = 1 + 0.5 + 0.25;
        assertThat(Models.firstValue(TreeSearch.ipft(informed).depth(3).simulations(50), 2))
                .isCloseTo(Models.counterReturn(2, 3) - 60 * lostEachStep, within(1e-9));
        assertThat(Models.firstValue(
                        TreeSearch.ipft(informed.withInformationGain(2))
                                .depth(3)
                                .simulations(50),
                        2))
                .isCloseTo(Models.counterReturn(2, 3) - 2 * lostEachStep, within(1e-9));
        assertThatThrownBy(() -> TreeSearch.ipft(counter)).isInstanceOf(MissingCapabilityException.class);
    }

    @Test
    void ipftMakesEachBeliefAfreshWherePftDpwKeepsIt() {
        Objective<Double, Double, Double> informed =
                Objective.of(Models.walk().actions(List.of(0.0)).build()).withEstimator(problem -> update -> 0);
        assertThat(Models.plan(
                                TreeSearch.ipft(informed)
                                        .depth(2)
                                        .observationWidening(0.5, 0)
                                        .simulations(50),
                                Belief.certain(0.0))
                        .beliefUpdates())
                .isEqualTo(100);
        assertThat(Models.plan(
                                TreeSearch.pftDpw(informed)
                                        .depth(2)
                                        .observationWidening(0.5, 0)
                                        .simulations(50),
                                Belief.certain(0.0))
                        .beliefUpdates())
                .isEqualTo(3);
    }

    @Test
    void wideningFollowsItsRuleWithVisitsCountedBeforehand() {
        Objective<Double, Double, Double> sampled = Objective.of(
                Models.walk().actions((belief, random) -> random.nextDouble()).build());
        all(sampled).forEach(search -> {
            assertThat(tree(search.actionWidening(2, 0.5).simulations(100), 10)).hasSize(20);
            List<TreeView> actions = tree(search.observationWidening(1, 0.5).simulations(101), 10);
            assertThat(actions)
                    .hasSize(21)
                    .allSatisfy(action ->
                            assertThat(action.children()).hasSize(1 + (int) Math.sqrt(action.visits() - 1.0)));
        });
        all(sampled)
                .forEach(search -> assertThat(tree(search.simulations(17), 10)).hasSize(7));
        all(walk)
                .forEach(search -> assertThat(tree(search.actionWidening(1, 0).simulations(50), 10))
                        .hasSize(2));
    }

    @Test
    void selectionIsTheUpperConfidenceBound() {
        long[] visits = {1, 1};
        for (int total = 2; total < 300; total++) {
            visits[
                    3 * Math.sqrt(Math.log(total) / (double) visits[0])
                                    > 1 + 3 * Math.sqrt(Math.log(total) / (double) visits[1])
                            ? 0
                            : 1]++;
        }
        all(Objective.of(Models.counter()
                        .actions(List.of(0, 1))
                        .reward((count, action, next) -> action)
                        .build()))
                .forEach(search -> {
                    Decision<Integer> decision =
                            Models.plan(search.depth(1).exploration(3).simulations(300), Belief.certain(0));
                    assertThat(decision.action()).isEqualTo(1);
                    assertThat(decision.values())
                            .allSatisfy(value -> assertThat(value.visits()).isEqualTo(visits[value.action()]));
                });
    }

    @Test
    void theProblemsFirstActionOpensTheRootOnly() {
        ActionSpace<Double, Double> space = new ActionSpace<>() {
            @Override
            public Double sample(Belief<Double> belief, UniformRandomProvider random) {
                return random.nextDouble();
            }

            @Override
            public Optional<Double> first(Belief<Double> belief) {
                return Optional.of(7.0);
            }
        };
        all(Objective.of(Models.walk().actions(space).build())).forEach(search -> {
            List<TreeView> actions = tree(search.simulations(300), 10_000);
            assertThat(actions.get(0).label()).isEqualTo("7.0");
            assertThat(actions.stream()
                            .flatMap(action -> action.children().stream())
                            .flatMap(child -> child.children().stream()))
                    .isNotEmpty()
                    .noneMatch(action -> action.label().equals("7.0"));
        });
    }

    @Test
    void theFirstLimitReachedEndsTheSearch() {
        AtomicLong clock = new AtomicLong();
        // At depth 1 with a child for each visit, a simulation takes one tick.
        Objective<Double, Double, Double> ticking = Objective.of(Models.walk()
                .reward((x, step, next) -> (double) clock.incrementAndGet())
                .build());
        Supplier<TreeSearch<Double, Double, Double>> timed = () -> TreeSearch.pftDpw(ticking)
                .particles(1)
                .depth(1)
                .observationWidening(1, 1)
                .clock(clock::get)
                .timeLimit(Duration.ofNanos(1500));
        assertThat(Models.plan(timed.get(), Belief.certain(0.0)).simulations()).isEqualTo(1500);
        assertThat(Models.plan(timed.get().simulations(40), Belief.certain(0.0)).simulations())
                .isEqualTo(40);
        assertThat(Models.plan(TreeSearch.pftDpw(walk).depth(2), Belief.certain(0.0))
                        .simulations())
                .isEqualTo(1000);
    }

    @Test
    void leavesFromStateValues() {
        StateValues<Integer, Integer> values = new StateValues<>() {
            @Override
            public double value(Integer state) {
                return 100.0 * state;
            }

            @Override
            public double actionValue(Integer state, Integer action) {
                return -Math.abs(action - 5);
            }
        };
        Objective<Integer, Integer, Integer> objective = Objective.of(Models.counter()
                .stateValues(values)
                .actions(List.of(1, 5, 6))
                .reward((count, action, next) -> action)
                .build());
        all(objective)
                .forEach(search -> Map.of(LeafValue.VALUE, 150.0, LeafValue.QMDP_ROLLOUT, 3.75, LeafValue.ZERO, 0.0)
                        .forEach((leaf, future) -> assertThat(Models.plan(
                                                search.depth(3).simulations(3).leaf(leaf), Belief.certain(2))
                                        .values())
                                .hasSize(3)
                                .allSatisfy(value ->
                                        assertThat(value.value()).isCloseTo(value.action() + future, within(1e-9)))));
        assertThatThrownBy(
                        () -> TreeSearch.pftDpw(counter).leaf(LeafValue.VALUE).build())
                .hasMessageContaining("stateValues");
        assertThatThrownBy(() -> TreeSearch.pftDpw(Objective.of(Models.counter()
                                .stateValues(values)
                                .actions((belief, random) -> 0)
                                .build()))
                        .leaf(LeafValue.QMDP_ROLLOUT)
                        .build())
                .hasMessageContaining("finite");
    }

    @Test
    void whatFollowsIsScaledByTheSurvivingWeight() {
        // Of the counts 0 and 10, the second ends after two steps, and each step pays 1.
        Objective<Integer, Integer, Integer> objective = Objective.of(Models.counter()
                .terminal(count -> count == 12)
                .reward((count, action, next) -> 1)
                .build());
        for (int simulations : new int[] {1, 300}) {
            assertThat(Models.plan(
                                    TreeSearch.pftDpw(objective).depth(4).simulations(simulations),
                                    Belief.of(List.of(0, 10)))
                            .values()
                            .get(0)
                            .value())
                    .isCloseTo(1 + 0.5 + 0.5 * (0.25 + 0.125), within(1e-9));
        }
        assertThat(Models.plan(TreeSearch.pomcpow(objective).depth(4).simulations(20_000), Belief.of(List.of(0, 10)))
                        .values()
                        .get(0)
                        .value())
                .isCloseTo(1.6875, within(0.05));
    }

    @Test
    void aSmallSearchSeesAllOfALargeBelief() {
        Belief<Integer> belief = Belief.weighted(List.of(0, 100, 1000), 90, 9, 1);
        assertThat(Models.plan(
                                TreeSearch.pftDpw(counter)
                                        .particles(3)
                                        .depth(1)
                                        .observationWidening(1, 1)
                                        .simulations(20_000),
                                belief)
                        .values()
                        .get(0)
                        .value())
                .isCloseTo(20, within(1.5));
    }

    @Test
    void pomcpowWeighsStatesByTheirChildsObservation() {
        // The first step shows the hidden side exactly, and the second pays for naming it. One child an action makes
        // every later state join by weight.
        Pomdp<Integer, Integer, Integer> guess = Models.counter()
                .actions(List.of(0, 1))
                .nextState((state, action, random) -> state + 2)
                .observe((action, state, random) -> state % 2)
                .logObservationDensity((action, state, seen) -> state % 2 == seen ? -800 : -1600)
                .reward((state, action, next) -> state >= 2 && state % 2 == action ? 1 : 0)
                .discount(1)
                .build();
        Decision<Integer> decision = Models.plan(
                TreeSearch.pomcpow(Objective.of(guess))
                        .depth(2)
                        .exploration(0.5)
                        .observationWidening(0.5, 0)
                        .simulations(4000),
                Belief.of(List.of(0, 1)));
        assertThat(decision.values().stream()
                        .mapToDouble(Decision.ActionValue::value)
                        .max()
                        .orElseThrow())
                .isGreaterThan(0.97);
    }

    @Test
    void theViewOfATreeAddsUpAndIsCapped() {
        all(walk).forEach(search -> {
            List<TreeView> actions = tree(search.depth(3).simulations(500), 1);
            assertThat(actions).allSatisfy(action -> {
                assertThat(action.children().stream()
                                        .mapToDouble(child -> child.value() * (double) child.visits())
                                        .sum()
                                / (double) action.visits())
                        .isCloseTo(action.value(), within(1e-9));
                assertThat(action.children())
                        .allMatch(child -> child.children().isEmpty()
                                && !child.reused()
                                && child.weight() == null
                                && child.reward() < 0
                                && child.label().matches("mean \\(.*\\)|observed .*"));
            });
            assertThat(actions.stream().flatMap(action -> action.children().stream()))
                    .anyMatch(child -> child.omitted() == 3);
        });
    }

    @Test
    void eachStepHasItsOwnDepthAndCountsItsOwnUpdates() {
        all(counter).forEach(search -> {
            Planner<Integer, Integer> planner =
                    search.depth(step -> 2 + step).simulations(1).build();
            long firstUpdates = planner.plan(Belief.certain(0), Deadline.none(), Streams.of(1))
                    .beliefUpdates();
            planner.advance(0);
            Decision<Integer> second = planner.plan(Belief.certain(1), Deadline.none(), Streams.of(1));
            assertThat(second.values().get(0).value()).isCloseTo(Models.counterReturn(1, 3), within(1e-9));
            assertThat(second.beliefUpdates()).isEqualTo(firstUpdates * 3 / 2);
        });
    }

    @ParameterizedTest
    @CsvSource({"true, 1", "false, 5"})
    void theSearchTellsItsMemoryWhenAStepIsOver(boolean keep, long updates) {
        Planner<Integer, Integer> planner = TreeSearch.pftDpw(counter)
                .depth(5)
                .simulations(1)
                .leaf(LeafValue.MEMORY)
                .memoryCells(100)
                .keepMemoryBetweenSteps(keep)
                .build();
        for (int step = 0; step < 2; step++) {
            planner.advance(planner.plan(Belief.certain(0), Deadline.none(), Streams.of(1))
                    .action());
        }
        assertThat(planner.plan(Belief.certain(0), Deadline.none(), Streams.of(1))
                        .beliefUpdates())
                .isEqualTo(updates);
    }

    @Test
    void aRolloutOfOneStateDrawsItFromTheBelief() {
        assertThat(Models.plan(
                                TreeSearch.pftDpw(counter)
                                        .depth(2)
                                        .leaf(LeafValue.STATE_ROLLOUT)
                                        .observationWidening(1, 1)
                                        .simulations(4000),
                                Belief.of(List.of(0, 10)))
                        .values()
                        .get(0)
                        .value())
                .isCloseTo(Models.counterReturn(5, 2), within(0.15));
    }

    @Test
    void pomcpowRevisitsAChildAsOftenAsItsObservationWasGenerated() {
        // Widening stops at two children, by which time the first observation has come up three times.
        AtomicInteger generated = new AtomicInteger();
        Objective<Double, Double, Double> scripted = Objective.of(Models.walk()
                .actions(List.of(0.0))
                .observe((step, x, random) -> generated.incrementAndGet() <= 3 ? 0.0 : 1.0)
                .build());
        List<TreeView> children = tree(
                        TreeSearch.pomcpow(scripted)
                                .depth(1)
                                .observationWidening(1, 0)
                                .simulations(4000),
                        10)
                .get(0)
                .children();
        assertThat((double) children.get(0).visits()).isCloseTo(3000, within(110.0));
    }

    @Test
    void settingsAreCheckedWhereTheyAreMade() {
        assertThatThrownBy(() -> TreeSearch.pftDpw(walk).minVisits(1)).hasMessageContaining("IR-PFT");
        assertThatThrownBy(() -> TreeSearch.pomcpow(walk).particles(1)).hasMessageContaining("POMCPOW");
        assertThatThrownBy(() -> TreeSearch.pomcpow(walk).leaf(LeafValue.MEMORY).build())
                .hasMessageContaining("another leaf");
        assertThatThrownBy(() -> TreeSearch.pftDpw(walk).particles(1_000_000_000))
                .hasMessageContaining("1000000,");
        assertThatThrownBy(() -> TreeSearch.pftDpw(walk).exploration(Double.NaN))
                .hasMessageContaining("exploration");
        assertThatThrownBy(() -> TreeSearch.pftDpw(walk).actionWidening(0, 1)).hasMessageContaining("k must");
        assertThatThrownBy(() -> TreeSearch.irPft(walk).poolSteps(0)).hasMessageContaining("poolSteps");
    }

    @Test
    void anAgentReusesAcrossStepsEvenWhenAnotherActionIsTaken() {
        Agent<Double, Double, Double> agent = Agent.builder(
                        walk,
                        TreeSearch.irPft(walk)
                                .particles(5)
                                .depth(4)
                                .minVisits(2)
                                .simulations(500)
                                .build())
                .particles(200)
                .seed(3)
                .onDepletion(OnDepletion.FAIL)
                .startingAt(Belief.certain(-4.0))
                .build();
        assertThat(agent.plan().action()).isEqualTo(1.0);
        assertThat(agent.update(0.25, -3.75)).isCloseTo(-6.75, within(0.2));
        assertThat(agent.belief().expectation(x -> x)).isCloseTo(-3.75, within(0.2));
        assertThat(agent.plan(Duration.ofHours(1)).reusedSimulations()).isPositive();
        assertThat(agent.end(1.0, -2.75)).isCloseTo(-5.75, within(0.3));
        assertThat(agent.depletions()).isZero();
    }
}
