package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.core.check.ModelCheck;
import org.irpft.core.internal.Streams;
import org.irpft.core.toolkit.TreeView;
import org.irpft.experiments.PlannerContractTest.Subject;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.problems.rocksample.RockSample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The baselines on the built-in problems and through the command line. Their other tests are in irpft-baselines. */
class BaselinesTest {
    private static final List<String> SIDES = List.of("left", "right");

    /** Tiger, with no density. */
    private static final Pomdp<String, String, String> SIMULATOR = Pomdp.<String, String, String>builder()
            .initialState(random -> SIDES.get(random.nextInt(2)))
            .actions(List.of("listen", "left", "right"))
            .nextState((tiger, action, random) -> action.equals("listen") ? tiger : SIDES.get(random.nextInt(2)))
            .observe((action, tiger, random) -> random.nextDouble() < (action.equals("listen") ? 0.85 : 0.5)
                    ? tiger
                    : SIDES.get(1 - SIDES.indexOf(tiger)))
            .reward((tiger, action, next) -> action.equals("listen") ? -1 : action.equals(tiger) ? -100 : 10)
            .discount(0.95)
            .build();

    private static Subject subject(String name) {
        return new Subject(new Catalog(List.of()).planners().find(name).orElseThrow(), "");
    }

    @Test
    void checkSaysWhoCanServeASimulator() {
        assertThat(ModelCheck.run(SIMULATOR))
                .asString()
                .contains(" despot, greedy, policy, pomcp, random", "needs an observation density")
                .doesNotContain("FAIL");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pomcp", "despot", "adaops"})
    void whatItCannotServeIsRefusedAndItsTreeIsShown(String name, @TempDir Path folder) throws IOException {
        Shell shell = new Shell(folder);
        shell.study("{problem: vdp-tag, planners: [" + name + "]}").isRefused(name + " needs a finite set of actions");
        shell.study("{problem: beacons-2d, planners: [" + name + "]}")
                .isRefused("cannot serve an entropy term", "estimator: none");
        Shell.irpft(
                        "inspect",
                        shell.write(
                                "study.yaml",
                                "{problem: tiger, steps: 1, search: {simulations: 50, depth: 10}, planners: [" + name
                                        + "]}"),
                        "--out",
                        folder)
                .succeeds();
        JsonNode tree = new ObjectMapper().readTree(shell.read("inspect.json")).at("/runs/0/trace/frames/0/move/tree");
        assertThat(tree).hasSize(3);
        assertThat(tree.at("/0/label").asText()).isEqualTo("LISTEN");
        assertThat(tree.at("/0/children")).hasSize(2);
        assertThat(tree.at("/0/children/0/children")).isNotEmpty();
    }

    @Test
    void observationsThatNeverRepeatAndGuessedBoundsAreWarnedOf(@TempDir Path folder) {
        new Shell(folder)
                .study(
                        "{problem: continuous-light-dark, episodes: 1, steps: 1, filter: {particles: 50}, search: {simulations: 2, depth: 2}, planners: [pomcp, despot]}")
                .exits(0, "pomcp branches on equal observations", "despot has no upper bound", "largest-reward");
    }

    /** On the last column, leaving pays 10 at once, and a uniform policy is worth far less. */
    @ParameterizedTest
    @CsvSource({"rollout, 9.5, 9.5", "qmdp, 9.5, 9.5", "random, -2000, -50"})
    void despotsLowerBoundIsThatOfItsDefaultPolicy(String policy, double least, double most) {
        Decision<RockSample.Action> decision = subject("despot")
                .plan(
                        new RockSample(),
                        "simulations: 1, lambda: 0, default-policy: " + policy,
                        Belief.certain(new RockSample.State(6, 0, 0)));
        assertThat(decision.values())
                .filteredOn(value -> value.action().kind() == RockSample.Kind.NORTH)
                .singleElement()
                .satisfies(north -> assertThat(north.value()).isBetween(least - 1e-9, most + 1e-9));
    }

    /** The policy is worth 20.9, so 19.9 after a step of delay. The best of 13 single trajectories would be near 30. */
    @Test
    void theLowerBoundOfAdaOpsIsAMeanAndNotOneLuckyRollout() {
        Belief<RockSample.State> start = Belief.of(IntStream.range(0, 256)
                .mapToObj(good -> new RockSample.State(0, 3, good))
                .toList());
        assertThat(subject("adaops")
                        .plan(new RockSample(), "simulations: 1, min-particles: 2048", start)
                        .values())
                .filteredOn(value -> value.action().kind() == RockSample.Kind.CHECK)
                .hasSize(8)
                .allSatisfy(check -> assertThat(check.value()).isBetween(19.0, 22.0));
    }

    @Test
    void aSmallCopyOfDespotsTreeOpensTheChosenAction() {
        Planner<RockSample.State, RockSample.Action> search =
                subject("despot").create(new RockSample(), "simulations: 1");
        search.plan(Belief.certain(new RockSample.State(2, 3, 0)), Deadline.none(), Streams.of(1));
        assertThat(((TreeView.Source) search).tree(14))
                .filteredOn(action -> !action.children().isEmpty())
                .extracting(TreeView::label)
                .containsExactly("east");
    }

    @Test
    void equalObservationsShareAChildAndKeepTheirChances() {
        Planner<RockSample.State, RockSample.Action> search = subject("pft-dpw")
                .create(new RockSample(), "merge-observations: true, depth: 2, simulations: 2000, exploration: 1e6");
        search.plan(
                Belief.weighted(List.of(new RockSample.State(2, 0, 1), new RockSample.State(2, 0, 0)), 0.8, 0.2),
                Deadline.none(),
                Streams.of(1));
        Map<String, TreeView> actions =
                ((TreeView.Source) search).tree(100).stream().collect(Collectors.toMap(TreeView::label, view -> view));
        assertThat(actions.get("north").children()).hasSize(1);
        TreeView check = actions.get("check 0");
        assertThat(check.children()).hasSize(2);
        assertThat(check.children().stream()
                        .mapToDouble(child -> (double) child.visits() / (double) check.visits())
                        .max()
                        .orElseThrow())
                .isCloseTo(0.8, within(0.1));
    }
}
