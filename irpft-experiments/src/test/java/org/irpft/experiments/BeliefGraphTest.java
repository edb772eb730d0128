package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Normal;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.core.graph.BeliefGraph;
import org.irpft.core.internal.Streams;
import org.irpft.core.parts.BeliefKey;
import org.irpft.problems.tiger.Tiger;
import org.irpft.problems.unicycle.Unicycle;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The belief graph against exact values, and its key against beliefs that must or must not share a cell. */
class BeliefGraphTest {
    private static <S, A> Decision<A> plan(BeliefGraph.Builder<S, A> graph, Belief<S> belief) {
        return graph.build().plan(belief, Deadline.none(), Streams.of(1));
    }

    /** The mean error of Q over some problems, at a horizon of four steps. */
    private static double errorAt(double resolution) {
        return IntStream.range(0, 4)
                .mapToDouble(seed -> {
                    TablePomdp table = new TablePomdp(seed, 0.9);
                    Pomdp<TablePomdp.State, Integer, Integer> problem = table.startingWith(seed % 3);
                    double found = plan(
                                    BeliefGraph.builder(Objective.of(problem).withSteps(4))
                                            .finiteHorizon(true)
                                            .particles(100)
                                            .updates(30_000)
                                            .key(() -> BeliefKey.moments(problem, resolution)),
                                    table.belief())
                            .values()
                            .get(0)
                            .value();
                    return Math.abs(found - table.exactQ(table.start, seed % 3, 4, false));
                })
                .average()
                .orElseThrow();
    }

    @Test
    @Tag("long")
    void qNearsTheExactOneAsTheCellsShrink() {
        double[] errors =
                DoubleStream.of(24, 6, 1).map(BeliefGraphTest::errorAt).toArray();

        assertThat(errors[0]).isGreaterThan(errors[1]);
        assertThat(errors[1]).isGreaterThan(errors[2]);
        assertThat(errors[2]).isLessThan(0.03);
    }

    @Test
    void theTigersEndlessValueIsTheKnownOptimum() {
        Decision<Tiger.Action> decision = plan(
                BeliefGraph.builder(Objective.of(new Tiger()))
                        .particles(200)
                        .updates(60_000)
                        .key(() -> BeliefKey.moments(new Tiger(), 0.7)),
                Belief.of(List.of(Tiger.Side.values())));
        assertThat(decision.action()).isEqualTo(Tiger.Action.LISTEN);
        assertThat(decision.values().stream()
                        .mapToDouble(Decision.ActionValue::value)
                        .max()
                        .orElseThrow())
                .isCloseTo(19.371, within(3.0));
    }

    @Test
    void withoutADiscountValuesEndWithTheEpisode() {
        Objective<Double, Double, Double> endless =
                Objective.of(Line.walk().discount(1).build());
        assertThat(plan(BeliefGraph.builder(endless.withSteps(40)).updates(200), Belief.certain(0.0))
                        .values())
                .allSatisfy(action -> assertThat(action.value()).isCloseTo(40, within(1e-9)));
        assertThatThrownBy(BeliefGraph.builder(endless)::build).hasMessageContainingAll("a discount of 1", "withSteps");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 50})
    void droppingCellsKeepsTheirValuesAndBoundsTheGraph(int cells) {
        BeliefGraph<Double, Double> graph = BeliefGraph.builder(
                        Objective.of(Line.walk().build()))
                .cells(cells)
                .updates(2000)
                .build();
        assertThat(graph.plan(Belief.certain(0.0), Deadline.none(), Streams.of(1))
                        .values())
                .allSatisfy(action -> assertThat(action.value()).isCloseTo(10, within(1e-9)));
        assertThat(graph.knowledge().cells()).isLessThanOrEqualTo(cells + 13);
    }

    @Test
    void aPolicyIsLeftOnEvidenceAndNotForNoise() {
        DoubleFunction<Long> departures = gain -> LongStream.range(0, 20)
                .filter(seed -> BeliefGraph.builder(Objective.of(Line.walk()
                                        .discount(0.5)
                                        .reward((x, step, next) -> 10 * Math.sin(1000 * next) + gain * step * step)
                                        .rolloutPolicy((belief, random) -> 0.0)
                                        .build()))
                                .updates(300)
                                .build()
                                .plan(Belief.certain(0.0), Deadline.none(), Streams.of(seed))
                                .action()
                        != 0)
                .count();
        assertThat(departures.apply(0)).isLessThanOrEqualTo(1);
        assertThat(departures.apply(10)).isEqualTo(20);
    }

    record Hidden(double x, boolean armed, double charge) {}

    @Test
    void theKeySeesWhatTheCoordinatesLeaveOut() {
        BeliefKey<Hidden> key = BeliefKey.moments(
                Pomdp.<Hidden, Integer, Integer>builder()
                        .initialState(random -> new Hidden(0, random.nextBoolean(), random.nextDouble()))
                        .nextState((state, step, random) ->
                                new Hidden(Normal.sample(state.x() + step, 1, random), state.armed(), state.charge()))
                        .observe((step, state, random) -> 0)
                        .reward((state, step, next) -> 0)
                        .actions(List.of(-1, 1))
                        .discount(0.9)
                        .coordinates(Coordinates.of("x", Hidden::x))
                        .build(),
                1.5);
        Hidden plain = new Hidden(0, false, 0.5);
        Hidden armed = new Hidden(0, true, 0.5);
        assertThat(key.cellOf(Belief.certain(new Hidden(0.1, false, 0.5))))
                .isEqualTo(key.cellOf(Belief.certain(plain)));
        assertThat(Stream.of(
                                Belief.certain(plain),
                                Belief.certain(armed),
                                Belief.of(List.of(plain, armed)),
                                Belief.certain(new Hidden(0, false, 0.9)),
                                Belief.certain(new Hidden(5, false, 0.5)),
                                Belief.of(List.of(new Hidden(-9, false, 0.5), new Hidden(9, false, 0.5))),
                                Belief.of(
                                        List.of(new Hidden(-13, false, 0.5), plain, plain, new Hidden(13, false, 0.5))))
                        .map(key::cellOf))
                .doesNotHaveDuplicates();
    }

    @Test
    void theKeyHasNoSeamOnAnAngle() {
        BeliefKey<Unicycle.Pose> key = BeliefKey.moments(new Unicycle(), 1.5);
        DoubleFunction<Long> about = heading -> key.cellOf(Belief.of(DoubleStream.of(-0.05, 0.05)
                .mapToObj(offset -> new Unicycle.Pose(0, 0, Coordinates.Kind.ANGLE.difference(heading + offset, 0)))
                .toList()));
        assertThat(about.apply(Math.PI - 0.001))
                .isIn(about.apply(Math.PI - 0.06), about.apply(Math.PI + 0.06))
                .isNotEqualTo(about.apply(0));
    }

    @Test
    void rolloutMemoryTakesTheSameKeyAndThenNeedsNoCoordinates(@TempDir Path folder) {
        Shell shell = new Shell(folder);
        shell.study(
                        "{problem: tiger, episodes: 2, steps: 3, planners: [pft-dpw, {type: pft-dpw, label: memory, leaf: {type: memory, key: moments}}]}")
                .succeeds();
        assertThat(shell.mean("memory", row -> (double) row.beliefUpdates()))
                .isLessThan(shell.mean("pft-dpw", row -> (double) row.beliefUpdates()) / 2);
    }

    @Test
    void inspectShowsCellsThatAreLinkedByChances(@TempDir Path folder) throws IOException {
        Shell shell = new Shell(folder);
        Shell.irpft(
                        "inspect",
                        shell.write(
                                "study.yaml",
                                "{problem: beacons-2d, steps: 2, planners: [{type: belief-graph, updates: 300}]}"),
                        "--nodes",
                        40,
                        "--out",
                        folder)
                .succeeds();
        JsonNode frames =
                new ObjectMapper().readTree(shell.read("inspect.json")).at("/runs/0/trace/frames");
        assertThat(frames.at("/0/move/graph/cells"))
                .hasSize(40)
                .allSatisfy(cell -> assertThat(cell.get("mean")).hasSize(2));
        assertThat(frames.at("/0/move/graph/links"))
                .isNotEmpty()
                .allSatisfy(link -> assertThat(link.get("chance").doubleValue()).isBetween(0.0, 1.0));
        assertThat(frames.at("/0/move/tree")).hasSize(9);
        assertThat(frames.at("/1/entropy").isNumber()).isTrue();
    }
}
