package org.irpft.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.irpft.baselines.Planners.actionValue;
import static org.irpft.baselines.Planners.named;
import static org.irpft.baselines.Planners.plan;
import static org.irpft.baselines.Planners.reach;

import java.util.List;
import org.irpft.api.ActionSpace;
import org.irpft.api.Belief;
import org.irpft.api.Decision;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.PomdpBuilder;
import org.irpft.core.Agent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The baselines simulate true states, and must still plan with what the agent can know. */
class HiddenStateTest {
    /** The steps that remain to the shore, or −1 once the episode has ended. */
    private record Lake(int distance, boolean sound) {}

    private static Belief<Lake> unsure(int distance) {
        return Belief.weighted(List.of(new Lake(distance, true), new Lake(distance, false)), 0.6, 0.4);
    }

    /**
     * At the shore, crossing pays 20 or −100, and is legal only if the ice is sound with a probability above 0.99. Going round pays 3.
     * Waiting is free, and shows the ice if there is a sensor.
     */
    private static PomdpBuilder<Lake, String, Boolean> lake(int distance, boolean sensor) {
        return Pomdp.<Lake, String, Boolean>builder()
                .initialState(unsure(distance)::sample)
                .actions(ActionSpace.legal(belief -> belief.state(0).distance() > 0
                        ? List.of("walk")
                        : belief.expectation(lake -> lake.sound() ? 1 : 0) > 0.99
                                ? List.of("wait", "round", "cross")
                                : List.of("wait", "round")))
                .nextState((lake, action, random) ->
                        action.equals("wait") ? lake : new Lake(lake.distance() - 1, lake.sound()))
                .observe((action, lake, random) -> sensor && lake.sound())
                .reward((lake, action, next) ->
                        action.equals("cross") ? (lake.sound() ? 20 : -100) : action.equals("round") ? 3 : 0)
                .terminal(lake -> lake.distance() < 0)
                .discount(0.9);
    }

    @ParameterizedTest
    @CsvSource({"pomcp, 2, 0.1", "despot, 100, 1e-9", "adaops, 100, 1e-9"})
    void waitingIsWorthOnlyWhatItShows(String name, int size, double error) {
        for (boolean sensor : new boolean[] {false, true}) {
            PomdpBuilder<Lake, String, Boolean> problem = lake(0, sensor);
            if (name.equals("adaops")) {
                problem.logObservationDensity(
                        (action, lake, seen) -> seen == (sensor && lake.sound()) ? 0 : Double.NEGATIVE_INFINITY);
            }
            // With the sensor the returns reach 20, so pomcp needs more exploration, which costs it more.
            int scale = sensor && name.equals("pomcp") ? 10 : 1;
            Decision<String> decision = plan(named(name, problem.build(), reach(20_000, 4), scale * size), unsure(0));
            assertThat(decision.action()).isEqualTo(sensor ? "wait" : "round");
            assertThat(actionValue("wait", decision))
                    .isCloseTo(0.9 * (sensor ? 0.6 * 20 + 0.4 * 3 : 3), within(scale * error));
        }
    }

    @Test
    void pomcpFindsADependenceOnTheHiddenStateThatRandomPlayDoesNotReach() {
        Decision<String> decision = plan(named("pomcp", lake(100, false).build(), reach(500, 5), 2), unsure(2));
        assertThat(actionValue("walk", decision)).isBetween(2.2, 0.81 * 3 + 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"pomcp, 110", "despot, 2000"})
    void withASimulatorAloneTheAgentFiltersByRejectionAndPlans(String name, int size) {
        Pomdp<String, String, String> simulator = Tiger.PLAIN.simulator().build();
        Agent<String, String, String> agent = Agent.builder(
                        Objective.of(simulator), named(name, simulator, reach(5000, 3), size))
                .particles(20_000)
                .build();
        assertThat(agent.plan().action()).isEqualTo("listen");
        for (int heard = 1; heard <= 4; heard++) {
            agent.update("listen", "left");
            assertThat(agent.belief().expectation(tiger -> tiger.equals("left") ? 1 : 0))
                    .isCloseTo(1 / (1 + Math.pow(0.15 / 0.85, heard)), within(0.01));
        }
        assertThat(agent.plan().action()).isNotEqualTo("left");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pomcp", "despot"})
    void observationsThatRepeatOnlyAfterTheEndAreStillWarnedOf(String name) {
        Pomdp<Boolean, String, Double> problem = Pomdp.<Boolean, String, Double>builder()
                .initialState(random -> false)
                .actions(List.of("go on", "stop", "quit"))
                .nextState((ended, action, random) -> !action.equals("go on"))
                .observe((action, ended, random) -> ended ? 0 : random.nextDouble())
                .reward((ended, action, next) -> 0)
                .terminal(ended -> ended)
                .discount(0.9)
                .build();
        assertThat(named(name, problem, reach(1, 2), 1).warnings())
                .anyMatch(warning -> warning.contains("never repeat"));
    }
}
