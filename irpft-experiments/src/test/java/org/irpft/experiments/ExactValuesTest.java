package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.api.Belief;
import org.irpft.api.Decision;
import org.irpft.experiments.PlannerContractTest.Subject;
import org.irpft.problems.tiger.Tiger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every search is held to the exact Q of small discrete POMDPs, and not only to its choice of action. */
class ExactValuesTest {
    static Stream<Subject> searches() {
        return PlannerContractTest.searches().filter(subject -> subject.option().isEmpty());
    }

    /** As in its authors' code, a node of ipft pools the beliefs of all observations, so it plans as if blind. */
    private static boolean isBlind(Subject planner) {
        return planner.provider().name().equals("ipft");
    }

    /** A tree of beliefs needs many children to average over, and many visits to each so that exploring costs little. */
    private static String budget(Subject planner, int depth) {
        return switch (planner.provider().name()) {
            case "pomcpow" ->
                "exploration: 0.5, simulations: 100000, leaf: zero, observation-widening: {k: 3, alpha: 0.5}";
            case "pomcp" -> "exploration: 1, simulations: 300000, leaf: zero";
            case "despot" -> "scenarios: 30000";
            case "adaops" -> "min-particles: 30000, delta: 0";
            case "belief-graph" -> "particles: 100, updates: 20000, key: {resolution: 1}";
            case "ipft" ->
                "particles: 100, exploration: 0.5, simulations: 10000, observation-widening: {k: 0.5, alpha: 0}";
            default ->
                "particles: 100, exploration: 0.2, simulations: 300000, observation-widening: {k: 1, alpha: "
                        + (depth == 2 ? 0.56 : 0.4) + "}";
        };
    }

    @ParameterizedTest
    @MethodSource("searches")
    @Tag("long")
    void eachQOfARandomProblemIsExact(Subject planner) {
        for (int seed = 0; seed < 6; seed++) {
            TablePomdp table = new TablePomdp(seed, 0.9);
            int action = seed % TablePomdp.ACTIONS;
            int depth = 2 + seed / 4;
            double exact = table.exactQ(table.start, action, depth, isBlind(planner));
            Decision<Integer> decision = planner.plan(
                    table.startingWith(action), budget(planner, depth) + ", depth: " + depth, table.belief());
            assertThat(decision.values().get(0).value())
                    .as("seed %d", seed)
                    .isCloseTo(exact, within(depth == 2 ? 0.02 : 0.05));
        }
    }

    @Test
    void theProblemsTellSeeingFromNotSeeing() {
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(seed -> {
                            TablePomdp table = new TablePomdp(seed, 0.9);
                            return table.exactQ(table.start, seed % 3, 2, false)
                                    - table.exactQ(table.start, seed % 3, 2, true);
                        })
                        .max()
                        .orElseThrow())
                .isGreaterThan(0.08);
    }

    @ParameterizedTest
    @MethodSource("searches")
    void listeningTwiceToTheTigerCountsNoEvidenceTwice(Subject planner) {
        Decision<Tiger.Action> decision = planner.plan(
                new Tiger(),
                (planner.has("cells") ? "updates: 20000, " : "")
                        + "depth: 2, leaf: zero, exploration: 110, particles: 100, simulations: 200000, observation-widening: {k: 3, alpha: 0.1}",
                Belief.of(List.of(Tiger.Side.values())));
        // Exploring the doors costs a little, and counting twice would give +5.1.
        assertThat(decision.values())
                .filteredOn(value -> value.action() == Tiger.Action.LISTEN)
                .singleElement()
                .satisfies(listen -> assertThat(listen.value()).isBetween(-1.95 - 1, -1.95 + 1e-9));
    }
}
