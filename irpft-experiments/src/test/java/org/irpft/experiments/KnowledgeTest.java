package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.InputFile;
import org.irpft.core.graph.BeliefGraph;
import org.irpft.core.graph.Knowledge;
import org.irpft.core.internal.Streams;
import org.irpft.estimators.Kde;
import org.irpft.experiments.internal.episode.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KnowledgeTest {
    private static final String STUDY =
            "{problem: light-dark-2d, episodes: 40, filter: {particles: 20}, planners: [{type: belief-graph, updates: 20, knowledge: map.knowledge}, {type: belief-graph, label: fresh, updates: 20}]}";

    @TempDir
    Path folder;

    private Path learn(Shell shell, int episodes) {
        Path file = shell.folder().resolve("map.knowledge");
        Shell.irpft(
                        "learn",
                        shell.write("study.yaml", STUDY),
                        "--set",
                        "planners.0.updates=400",
                        "--set",
                        "episodes=" + episodes,
                        "--out",
                        file)
                .succeeds();
        return file;
    }

    @Test
    @Tag("long")
    void learningPaysAndRowsDoNotDependOnThreadsShardsOrTheFilesPlace() throws IOException {
        Shell shell = new Shell(folder);
        Path file = learn(shell, 30);
        byte[] before = Files.readAllBytes(file);
        assertThat(shell.study(STUDY, "--threads", 2).succeeds().out())
                .contains("The knowledge of belief-graph", "in 30 episodes");
        assertThat(shell.read("out/report.html")).contains("in 30 episodes");
        assertThat(shell.mean("belief-graph", Row::accumulatedReward))
                .isGreaterThan(shell.mean("fresh", Row::accumulatedReward) + 15);
        Shell.irpft(
                        "run",
                        folder.resolve("study.yaml"),
                        "--threads",
                        1,
                        "--shard",
                        "2/2",
                        "--out",
                        folder.resolve("half"))
                .succeeds();
        assertThat(file).hasBinaryContent(before);
        Files.delete(file);
        Shell.irpft("run", folder.resolve("half")).exits(0, "40 episodes to run");
        assertThat(shell.rows("half")).isEqualTo(shell.rows("out"));
        assertThat(learn(shell, 30)).hasBinaryContent(before);
        Files.delete(file);
        learn(shell, 2);
        shell.study(STUDY).isRefused("other settings", "planner.knowledge", "sha256");
    }

    @Test
    void whatDoesNotFitIsRefusedWithTheCause() throws IOException {
        Shell shell = new Shell(folder);
        Path file = learn(shell, 1);
        shell.study(STUDY, "--set", "problem.goal-reward=31")
                .isRefused("planners.0.knowledge", "problem.goal-reward 30, but here it is 31");
        shell.study(STUDY, "--set", "problem=beacons-2d").isRefused("was learnt with problem.");
        shell.study(STUDY, "--set", "reward.estimator=kde").isRefused("reward.estimator.type boers");
        shell.study(STUDY, "--set", "search.key.resolution=1").isRefused("resolution");
        shell.study(STUDY, "--set", "search.finite-horizon=true").isRefused("an endless horizon");
        Shell.irpft("learn", "paper", "--out", folder.resolve("other")).isRefused("only belief-graph");
        Shell.irpft("learn", "paper", "--out", file).isRefused("already exists");
        Shell.irpft("learn", "laser-tag", "--out", folder.resolve("other")).isRefused("drawn anew");
        byte[] whole = Files.readAllBytes(file);
        UniformRandomProvider random = Streams.of(1);
        for (int trial = 0; trial < 20; trial++) {
            byte[] damaged =
                    trial % 2 == 0 ? Arrays.copyOf(whole, 1 + random.nextInt(whole.length - 1)) : whole.clone();
            damaged[trial % 2 == 0 ? 0 : random.nextInt(20, whole.length)] ^= (byte) (trial % 2);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Knowledge.of(InputFile.of("k", damaged)))
                    .withMessageContaining("k is damaged");
        }
        whole[19] = 3;
        Files.write(file, whole);
        shell.study(STUDY).isRefused("format version 3", "newer");
        Files.writeString(file, "seed: 1");
        shell.study(STUDY).isRefused("is not a knowledge file");
        assertThat(shell.out()).doesNotExist();
    }

    @Test
    void aRobotThatIsSwitchedOffAndOnKnowsWhatItKnew() throws IOException {
        Objective<Double, Double, Double> objective = Objective.of(Line.walk()
                .reward((x, step, next) -> -Math.abs(next - 3))
                .actions((belief, random) -> random.nextDouble(-1, 1))
                .build());
        BeliefGraph<Double, Double> first =
                BeliefGraph.builder(objective).updates(20_000).build();
        Decision<Double> thorough = first.plan(Belief.certain(0.0), Deadline.none(), Streams.of(1));
        Path file = folder.resolve("robot.knowledge");
        first.knowledge().write(file);
        Knowledge stored = Knowledge.read(file);
        BeliefGraph<Double, Double> second =
                BeliefGraph.builder(objective).knowledge(stored).updates(1).build();
        Decision<Double> brief = second.plan(Belief.certain(0.0), Deadline.none(), Streams.of(2));
        assertThat(brief.action()).isGreaterThan(0.5);
        assertThat(best(brief)).isCloseTo(best(thorough), within(0.5));
        assertThat(second.knowledge().updates()).isEqualTo(thorough.beliefUpdates() + brief.beliefUpdates());
        assertThat(second.knowledge().cells()).isGreaterThanOrEqualTo(stored.cells());
        assertThatIllegalArgumentException()
                .isThrownBy(
                        BeliefGraph.builder(Objective.of(Line.walk().build())).knowledge(stored)::build)
                .withMessageContaining("another problem");
        assertThatIllegalArgumentException()
                .isThrownBy(
                        BeliefGraph.builder(objective.withEstimator(Kde::new).withEntropyWeight(1))
                                .knowledge(stored)::build)
                .withMessageContaining("another reward");
    }

    private static double best(Decision<Double> decision) {
        return decision.values().stream()
                .mapToDouble(Decision.ActionValue::value)
                .max()
                .orElseThrow();
    }

    enum Gear {
        LOW,
        HIGH
    }

    @SuppressWarnings("ArrayRecordComponent") // It is compared field by field.
    record Command(Gear gear, List<Integer> lights, String word, float[] pedals) {}

    private static <A> Knowledge learnt(Function<UniformRandomProvider, A> actions) {
        Objective<Integer, A, Integer> objective = Objective.of(Pomdp.<Integer, A, Integer>builder()
                .initialState(random -> 0)
                .nextState((state, action, random) -> 0)
                .observe((action, state, random) -> 0)
                .logObservationDensity((action, state, seen) -> 0)
                .reward((state, action, next) -> 1)
                .actions((belief, random) -> actions.apply(random))
                .discount(0.5)
                .build());
        BeliefGraph<Integer, A> first =
                BeliefGraph.builder(objective).updates(30).build();
        first.plan(Belief.certain(0), Deadline.none(), Streams.of(1));
        BeliefGraph<Integer, A> second = BeliefGraph.builder(objective)
                .knowledge(first.knowledge())
                .updates(1)
                .build();
        assertThat(second.plan(Belief.certain(0), Deadline.none(), Streams.of(2))
                        .action())
                .usingRecursiveComparison()
                .isEqualTo(actions.apply(Streams.of(0)));
        return second.knowledge();
    }

    @Test
    void actionsOfRecordsEnumsListsAndArraysAreStoredAndOthersRefused() {
        assertThat(learnt(random -> new Command(Gear.HIGH, List.of(1, 2), "go", new float[] {0.1f}))
                        .cells())
                .isEqualTo(1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> learnt(random -> new StringBuilder("go")))
                .withMessageContaining("StringBuilder cannot be stored");
    }
}
