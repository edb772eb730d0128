package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.irpft.api.Decision;
import org.irpft.api.Gaussian;
import org.irpft.api.Objective;
import org.irpft.core.Agent;
import org.irpft.estimators.Boers;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.results.Results;
import org.irpft.experiments.internal.results.ResultsFolder;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code record-steps} and {@code world}. */
class StepsTest {
    private static final String STUDY = Shell.SMALL + "record-steps: true\n";

    @TempDir
    Path folder;

    private static List<String> untimed(String table) {
        return table.lines()
                .map(line -> line.replaceFirst("^(([^,]*,){8})[^,]*", "$1"))
                .toList();
    }

    @Test
    void theStepsAddUpToTheirEpisodeAndChangeNothing() {
        Shell shell = new Shell(folder);
        Shell.Outcome run = shell.study(STUDY).succeeds();
        assertThat(shell.read("out/steps.csv"))
                .hasLineCount(1 + 24 * 3)
                .startsWith(
                        "search.particles,planner,episode,step,reward,entropy,state_reward,effective_particles,plan_seconds,action,state_x,state_y,mean_x,mean_y,action_x,action_y\n3,pft-dpw,0,0,");
        Results results = new ResultsFolder(shell.out()).read();
        results.of(3).forEach((episode, row) -> {
            Function<String, double[]> column = name -> {
                double[] values = new double[3];
                results.forEachStep((variant, number, step, numbers) -> {
                    if (variant == 3 && number == episode) {
                        values[step] = numbers.applyAsDouble(name);
                    }
                });
                return values;
            };
            assertThat(Arrays.stream(column.apply("reward")).sum()).isCloseTo(row.accumulatedReward(), within(1e-9));
            assertThat(IntStream.range(0, 3)
                            .mapToDouble(step -> -Math.pow(0.95, step)
                                    * Math.hypot(column.apply("state_x")[step] - 5, column.apply("state_y")[step] - 5))
                            .sum())
                    .isCloseTo(row.discountedReturn(), within(1e-9));
            assertThat(Math.hypot(column.apply("action_x")[0], column.apply("action_y")[0]))
                    .isCloseTo(1, within(1e-9));
        });
        assertThat(run.err().contains("cannot draw text")
                        || Files.exists(shell.out().resolve("figures/entropy-over-time.pdf")))
                .isTrue();
        Shell.irpft("run", shell.write("plain.yaml", Shell.SMALL), "--out", folder.resolve("plain"))
                .succeeds();
        assertThat(shell.rows("plain")).isEqualTo(shell.rows("out"));
        Shell.irpft("run", folder.resolve("plain"), "--set", "record-steps=true")
                .isRefused("record-steps");
    }

    @Test
    void entropyMeetsTheKalmanFilterThoughItHasNoWeight() {
        Agent<double[], Integer, double[]> agent = Agent.builder(
                        Objective.of(LinearGaussian.of(1, 0.5, 1).build()).withEstimator(Boers::new),
                        (belief, deadline, random) -> Decision.of(0))
                .particles(20_000)
                .build();
        assertThat(agent.entropy()).isEmpty();
        assertThat(agent.update(0, new double[1])).isZero();
        assertThat(agent.entropy().orElseThrow())
                .isCloseTo(Gaussian.isotropic(1, 0.6).entropy(), within(0.02));
    }

    @Test
    @Tag("long")
    void theySurviveKillsAndShards() {
        Shell shell = new Shell(folder);
        shell.study(STUDY).succeeds();
        String whole = shell.read("out/steps.csv");
        // A kill in the second episode's steps, before its row.
        shell.write(
                "out/episodes.csv",
                shell.read("out/episodes.csv").lines().limit(2).collect(Collectors.joining("\n", "", "\n")));
        shell.write("out/steps.csv", whole.lines().limit(6).collect(Collectors.joining("\n")));
        shell.study(STUDY).exits(0, "23 episodes to run");
        IntStream.of(1, 2)
                .forEach(part -> Shell.irpft(
                                "run",
                                folder.resolve("study.yaml"),
                                "--shard",
                                part + "/2",
                                "--out",
                                folder.resolve("part" + part))
                        .succeeds());
        Shell.irpft("merge", folder.resolve("part2"), folder.resolve("part1"), "--out", folder.resolve("merged"))
                .succeeds();
        assertThat(untimed(whole))
                .isEqualTo(untimed(shell.read("out/steps.csv")))
                .isEqualTo(untimed(shell.read("merged/steps.csv")));
    }

    @Test
    void statesWithoutCoordinatesAreNumberedAndMissingEntropyIsSaid() {
        Shell shell = new Shell(folder);
        shell.study("{problem: tiger, record-steps: true, episodes: 1, steps: 1, planners: [qmdp]}")
                .exits(0, "will have no entropy");
        assertThat(shell.read("out/steps.csv"))
                .containsPattern(
                        "action,state_value,mean_value,action_value\nqmdp,0,0,-1,,-1,[^,]+,[^,]+,LISTEN,[01],0.(1|8)\\d*,0\n");
    }

    @Test
    void theWorldMovesAndPaysByItsOwnKeysWhileTheAgentKeepsItsModel() {
        Shell shell = new Shell(folder);
        shell.study(
                        "{problem: {type: tiger, accuracy: 1}, episodes: 300, steps: 2, filter: {particles: 100}, planners: [qmdp], sweep: {world.accuracy: [1, 0.6]}}")
                .succeeds();
        Results results = new ResultsFolder(shell.out()).read();
        // It listens once, and trusts what it hears.
        assertThat(results.of(0).values()).allMatch(row -> row.discountedReturn() == -1 + 0.95 * 10);
        assertThat(results.of(1).values().stream()
                        .mapToDouble(Row::discountedReturn)
                        .average()
                        .orElseThrow())
                .isCloseTo(-1 + 0.95 * (6 - 40), within(10.0));
        Shell.irpft("run", shell.out()).exits(0, "0 episodes to run");
        shell.study("{problem: tiger, world: {acuracy: 1}, planners: [qmdp]}")
                .isRefused("world.acuracy", "did you mean");
    }
}
