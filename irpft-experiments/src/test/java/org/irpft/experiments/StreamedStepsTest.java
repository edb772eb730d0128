package org.irpft.experiments;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.irpft.api.Pomdp;
import org.irpft.experiments.internal.episode.StepRecorder;
import org.irpft.experiments.internal.episode.Steps;
import org.irpft.experiments.internal.episode.Transition;
import org.irpft.experiments.internal.results.Finished;
import org.irpft.experiments.internal.results.Results;
import org.irpft.experiments.internal.results.ResultsFolder;
import org.irpft.experiments.internal.run.Job;
import org.irpft.experiments.internal.run.Worker;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Recorded steps never have to fit in memory, or to be in order. */
class StreamedStepsTest {
    private static final String STUDY =
            "{problem: tiger, episodes: 2, steps: 3000, record-steps: true, filter: {particles: 2}, planners: [random]}";

    @TempDir
    Path folder;

    @Test
    void shuffledAndRepeatedStepsAreSortedAndAnIncompleteEpisodeIsNamed() {
        Shell shell = new Shell(folder);
        shell.study(STUDY).succeeds();
        String sorted = shell.read("out/steps.csv");
        List<String> lines = sorted.lines().toList();
        List<String> rows = new ArrayList<>(lines.subList(1, lines.size()));
        rows.sort(Comparator.comparing(String::hashCode));
        rows.addAll(lines.subList(100, 4000));
        shell.write("out/steps.csv", lines.get(0) + "\n" + String.join("\n", rows) + "\n");

        Results results = new ResultsFolder(shell.out()).read();
        double[] sums = new double[2];
        results.forEachStep((variant, episode, step, numbers) -> sums[episode] += numbers.applyAsDouble("reward"));
        assertThat(sums[1]).isCloseTo(results.of(0).get(1).accumulatedReward(), within(1e-6));
        shell.study(STUDY).exits(0, "0 episodes to run");
        assertThat(shell.read("out/steps.csv")).isEqualTo(sorted);

        shell.write("out/steps.csv", sorted.replace(lines.get(7) + "\n", ""));
        assertThat(new ResultsFolder(shell.out()).read().missingSteps()).isOne();
    }

    @Test
    void aLongEpisodeSurvivesSerialization() throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Finished sent = new Worker(Shell.resolve(STUDY, "steps=10000")).run(new Job(0, 0));
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(sent);
        }
        Finished received =
                (Finished) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

        DoubleSummaryStatistics rewards = new DoubleSummaryStatistics();
        try (Steps steps = requireNonNull(received.steps())) {
            steps.forEach((step, line) -> rewards.accept(line.number(0)));
        }
        assertThat(rewards.getCount()).isEqualTo(10_000);
        assertThat(rewards.getSum()).isCloseTo(sent.played().row().accumulatedReward(), within(1e-6));
    }

    private record Purse(double reward) {}

    @Test
    void aPartOfTheStateDoesNotReplaceAFixedColumn() throws IOException {
        StepRecorder<Purse, Integer, Integer> recorder = new StepRecorder<>(Pomdp.<Purse, Integer, Integer>builder()
                .discount(0.9)
                .actions(List.of(0))
                .initialState(random -> new Purse(0))
                .nextState((state, action, random) -> state)
                .reward((state, action, next) -> 0)
                .observe((action, state, random) -> 0)
                .logObservationDensity((action, state, seen) -> 0)
                .build());

        recorder.moved(new Transition<>(new Purse(7), 0, 1, 2, Optional.empty(), OptionalDouble::empty, 1, 0));

        List<String> columns = recorder.steps().columns();
        assertThat(columns).endsWith("state_reward_0");
        recorder.steps()
                .forEach((step, line) -> assertThat(new double[] {
                            line.number(columns.indexOf("state_reward")), line.number(columns.indexOf("state_reward_0"))
                        })
                        .containsExactly(2, 7));
    }

    @Test
    @Tag("long")
    void oneEpisodeWhoseStepsExceedTheHeapIsRecordedAndMerged() throws IOException, InterruptedException {
        Shell shell = new Shell(folder);
        List<String> smallHeap = List.of("-Xmx48m");
        shell.write("long.yaml", STUDY);

        shell.inOwnJvm(smallHeap, "run", "long.yaml", "--out", "out", "--set", "episodes=1", "--set", "steps=700000")
                .succeeds();
        shell.inOwnJvm(smallHeap, "merge", "out", "--out", "merged").succeeds();

        assertThat(Files.mismatch(folder.resolve("out/steps.csv"), folder.resolve("merged/steps.csv")))
                .isEqualTo(-1);
        try (Stream<String> lines = Files.lines(folder.resolve("merged/steps.csv"))) {
            assertThat(lines.count()).isEqualTo(700_001);
        }
    }
}
