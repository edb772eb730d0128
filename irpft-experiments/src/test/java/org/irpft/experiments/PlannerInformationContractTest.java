package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Decision;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.core.Agent;
import org.irpft.experiments.PlannerContractTest.Subject;
import org.irpft.experiments.SmallProblems.Flight;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No planner acts on information that the agent cannot have, unless it warns. */
class PlannerInformationContractTest {
    private static final String SEARCH =
            "depth: 3, simulations: 1000, exploration: 10, largest-reward: 30, scenarios: 200";

    static Stream<Subject> onIce() {
        return PlannerContractTest.serving(SmallProblems.ice(1)).filter(subject -> subject.has("depth"));
    }

    static Stream<Subject> withCards() {
        return PlannerContractTest.serving(SmallProblems.cards().build());
    }

    static Stream<Subject> withCrates() {
        return PlannerContractTest.serving(SmallProblems.crates(1))
                .filter(subject -> subject.has("depth") && subject.option().isEmpty());
    }

    private static double valueOf(String action, Decision<String> decision) {
        return decision.values().stream()
                .filter(value -> value.action().equals(action))
                .findFirst()
                .orElseThrow()
                .value();
    }

    @ParameterizedTest
    @MethodSource("onIce")
    void theLegalActionsDoNotRevealTheHiddenState(Subject planner) {
        for (int signals : new int[] {1, 1000}) {
            Decision<String> decision =
                    planner.plan(SmallProblems.ice(signals), SEARCH, SmallProblems.UNSURE_OF_THE_ICE);
            assertThat(decision.action()).isEqualTo("round");
            // No policy earns more than 0.9 · 3 after waiting. Seeing the ice would earn 12.
            assertThat(valueOf("wait", decision)).isLessThanOrEqualTo(2.7 + 1e-9);
        }
    }

    @ParameterizedTest
    @MethodSource("withCards")
    void noCallbackIsShownAParticleOfZeroWeight(Subject planner) {
        Pomdp<Integer, String, Integer> cards = SmallProblems.cards().build();
        Decision<String> decision = planner.plan(cards, SEARCH, Belief.weighted(List.of(2, 0), 0, 1));
        // ipft pools the nodes of both colours, and the belief graph stops exploring after an unlucky first return.
        // Both may quit.
        if (planner.has("depth") && !planner.provider().name().matches("ipft|belief-graph")) {
            assertThat(decision.action()).isEqualTo("draw");
            assertThat(valueOf("draw", decision)).isBetween(7.0, 9 + 1e-9);
        }
        assertThat(planner.plan(cards, SEARCH, Belief.weighted(List.of(2, 1), 0, 1))
                        .action())
                .isIn("fold", "play 1");
    }

    /** A density that is uniform on [−1, 3]. Its only entry is not typical of it. */
    private record Uniform() implements Belief<Double> {
        @Override
        public int size() {
            return 1;
        }

        @Override
        public Double state(int index) {
            return -1.0;
        }

        @Override
        public double weight(int index) {
            return 1;
        }

        @Override
        public boolean isContinuous() {
            return true;
        }

        @Override
        public Double sample(UniformRandomProvider random) {
            return random.nextDouble(-1, 3);
        }
    }

    static Stream<Subject> searchesOverStates() {
        return PlannerContractTest.searches().filter(subject -> !subject.has("particles"));
    }

    @ParameterizedTest
    @MethodSource("searchesOverStates")
    void aContinuousBeliefIsSampledAndItsTerminalStatesAreNotMoved(Subject planner) {
        Pomdp<Double, Double, Double> problem = Line.walk()
                .actions(List.of(0.0))
                .terminal(x -> x > 2.9)
                .reward((x, step, next) -> x > 2.9 ? Double.NaN : x)
                .build();
        Decision<Double> decision =
                planner.plan(problem, "depth: 1, scenarios: 1000, min-particles: 1000", new Uniform());
        assertThat(decision.values().get(0).value()).isCloseTo(0.95 * 3.9 / 4, within(0.2));
    }

    private static Agent<Flight, String, Double> flying(Subject planner, double sensorError) {
        Pomdp<Flight, String, Double> problem = SmallProblems.crates(sensorError);
        return Agent.builder(
                        Objective.of(problem),
                        planner.create(problem, "depth: 3, simulations: 1000, largest-reward: 30, scenarios: 100"))
                .build();
    }

    @ParameterizedTest
    @MethodSource("withCrates")
    void weightDegeneracyGivesTheRightValueOrAWarning(Subject planner) {
        Agent<Flight, String, Double> agent = flying(planner, 0.01);
        Decision<String> decision = agent.plan();
        if (valueOf("hover", decision) > 1.8 + 1) {
            assertThat(decision.health().collapsedShare()).isCloseTo(1, within(0.2));
            assertThat(agent.warnings()).anyMatch(warning -> warning.contains("nearly all the weight"));
        }
    }

    @ParameterizedTest
    @MethodSource("withCrates")
    void aWideSensorGivesNoWarningOfDegeneracy(Subject planner) {
        Agent<Flight, String, Double> agent = flying(planner, 30);
        agent.plan();
        // A planner that does not weight particles is left with single states by any continuous observation, and says
        // so.
        assertThat(agent.warnings())
                .satisfiesAnyOf(
                        warnings ->
                                assertThat(warnings).noneMatch(warning -> warning.contains("nearly all the weight")),
                        warnings -> assertThat(warnings).anyMatch(warning -> warning.contains("never repeat")));
    }
}
