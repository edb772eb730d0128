package org.irpft.experiments.internal.inspect;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.irpft.api.Belief;
import org.irpft.api.Decision;
import org.irpft.api.Pomdp;
import org.irpft.core.toolkit.GraphView;
import org.irpft.core.toolkit.TreeView;
import org.irpft.experiments.Shell;
import org.irpft.experiments.internal.episode.Trace;
import org.irpft.experiments.internal.episode.Tracer;
import org.irpft.experiments.internal.episode.Transition;
import org.irpft.experiments.internal.io.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InspectionTest {
    private static final Path FIXTURES = Path.of("src/test/fixtures/inspect");

    @TempDir
    Path folder;

    private Shell.Outcome inspect(String study, Object... options) {
        return Shell.irpft(Stream.concat(
                                Stream.of("inspect", new Shell(folder).write("study.yaml", study), "--out", folder),
                                Stream.of(options))
                        .toArray())
                .succeeds();
    }

    private List<Trace.Move> moves(String study, Object... options) {
        inspect(study, options);
        return Inspection.read(folder.resolve("inspect.json")).runs().get(0).trace().frames().stream()
                .flatMap(frame -> Stream.ofNullable(frame.move()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"version-1", "version-2", "version-2-states"})
    void whatAReleaseStoredOpensWhole(String version) throws IOException {
        Path file = FIXTURES.resolve(version).resolve("inspect.json");
        Inspection inspection = Inspection.read(file);
        assertKeeps(new ObjectMapper().readTree(file.toFile()), new ObjectMapper().readTree(Json.write(inspection)));
        for (Inspection.Run run : inspection.runs()) {
            assertThat(run.trace().formatVersion()).isEqualTo(Trace.VERSION);
            Trace.Frame frame = run.trace().frames().get(0);
            Trace.Move move = requireNonNull(frame.move());
            assertThat(move.tree().get(requireNonNull(move.chosen())).label()).isEqualTo(move.action());
            assertThat(frame.mean()).hasSameSizeAs(run.trace().axes());
            if (!frame.particles().isEmpty()) {
                assertThat(frame.mean().get(1))
                        .isCloseTo(
                                frame.particles().stream()
                                        .mapToDouble(at -> at.get(1))
                                        .average()
                                        .orElseThrow(),
                                within(1e-12));
            }
        }
        Shell.irpft("inspect", file, "--out", folder).succeeds();
        assertThat(folder.resolve("inspect.html")).content().contains("\"format_version\":3");
    }

    private static void assertKeeps(JsonNode stored, JsonNode opened) {
        if (stored.isObject()) {
            stored.properties().stream()
                    .filter(key -> !key.getKey().equals("format_version"))
                    .forEach(key -> assertKeeps(key.getValue(), opened.path(key.getKey())));
        } else if (stored.isArray()) {
            assertThat(opened.size()).isEqualTo(stored.size());
            for (int index = 0; index < stored.size(); index++) {
                assertKeeps(stored.get(index), opened.get(index));
            }
        } else {
            assertThat(opened.toString()).isEqualTo(stored.toString());
        }
    }

    @Test
    void aStoredEpisodeIsNotPlayedAgainAndALaterVersionIsRefused() throws IOException {
        Path file = FIXTURES.resolve("version-1/inspect.json");
        Shell.irpft("inspect", file, "--nodes", 5, "--out", folder).isRefused("already been played");
        Path later = new Shell(folder)
                .write("later.json", Files.readString(file).replaceFirst("_version\":1", "_version\":99"));
        Shell.irpft("inspect", later).isRefused("format version 99", "newer");
    }

    @Test
    void aCutEpisodeIsAnnounced() {
        assertThat(inspect("{problem: tiger, steps: 8, planners: [random]}", "--steps", 5)
                        .out())
                .contains("8 steps", "only the first 5");
    }

    @Test
    void theTrueStateIsKeptAmongManyAndActionsThatPrintAlikeStayApart() {
        record Nudge(int size) {
            @Override
            public String toString() {
                return "nudge";
            }
        }
        Tracer<Integer, Nudge, Integer> tracer = new Tracer<>(
                Pomdp.<Integer, Nudge, Integer>builder()
                        .discount(0.9)
                        .actions(List.of(new Nudge(0), new Nudge(1)))
                        .initialState(random -> 0)
                        .nextState((state, action, random) -> state)
                        .observe((action, state, random) -> 0)
                        .reward((state, action, next) -> 0)
                        .build(),
                10,
                10);
        Belief<Integer> belief =
                Belief.of(Stream.iterate(0, state -> state + 1).limit(20).toList());
        Decision<Nudge> decision = Decision.of(new Nudge(1))
                .withValues(List.of(
                        new Decision.ActionValue<>(new Nudge(0), 9, 1),
                        new Decision.ActionValue<>(new Nudge(1), 5, 50)));
        tracer.planned(17, belief, decision, (at, deadline, random) -> decision);
        tracer.moved(new Transition<>(99, 0, 0, 0, Optional.of(belief), OptionalDouble::empty, 1, 0));
        List<Trace.Frame> frames = tracer.trace().frames();
        assertThat(frames.get(0).belief().keySet())
                .containsExactly("0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11", "17");
        assertThat(frames.get(0).belief().get("17")).isCloseTo(0.05, within(1e-12));
        assertThat(frames.get(1).belief()).containsEntry("99", 0.0);
        assertThat(requireNonNull(frames.get(0).move()).chosen()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sub-hunt", "light-dark-2d"})
    void theGraphShowsAllTheProbabilityAndTheActionTaken(String problem) {
        String study = "{problem: " + problem + ", steps: 3, planners: [{type: belief-graph, updates: 400}]}";
        List<Trace.Move> moves = moves(study);
        for (Trace.Move move : moves) {
            GraphView graph = requireNonNull(move.graph());
            assertThat(graph.cells().get(0).action()).isEqualTo(move.action());
            assertThat(move.choiceRule()).startsWith("The graph");
            assertThat(move.tree())
                    .filteredOn(action -> action.reward() != null)
                    .allSatisfy(action -> assertThat(action.children().stream()
                                    .mapToDouble(outcome -> requireNonNull(outcome.weight()))
                                    .sum())
                            .isCloseTo(1, within(1e-6)));
            for (TreeView outcome :
                    move.tree().get(requireNonNull(move.chosen())).children()) {
                if (outcome.label().startsWith("cell ")) {
                    assertThat(graph.links())
                            .anyMatch(link -> link.from() == 0
                                    && graph.cells().get(link.to()).label().equals(outcome.label())
                                    && link.chance() == requireNonNull(outcome.weight()));
                }
            }
        }
        assertThat(rows(moves(study, "--nodes", 20).get(0).tree()))
                .isLessThan(rows(moves.get(0).tree()) / 2);
    }

    private static int rows(List<TreeView> nodes) {
        return nodes.stream().mapToInt(node -> 1 + rows(node.children())).sum();
    }
}
