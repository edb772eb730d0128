package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.irpft.core.Agent;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A score that cannot be trusted is reported, and advice fits the problem and the settings. */
class AdviceTest {
    private static final String UNRELIABLE = "the score itself is unreliable";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {14, 30})
    @Tag("long")
    void entropyInManyDimensionsIsReportedByTheReportTheCheckAndEveryAgent(int dimensions) {
        Shell shell = new Shell(folder);
        Path plugin = CommandProblems.plugin(shell);
        // With so weak a sensor and so few steps the weights look healthy, and only the dimension shows the fault.
        String study = "{problem: {type: landmarks, sensor-variance: 100, dimensions: " + dimensions
                + "}, episodes: 2, steps: 1, filter: {particles: 1000},"
                + " reward: {estimator: kde, entropy-weight: 1}, planners: [random]}";
        shell.study(study, "--plugins", plugin).exits(0, UNRELIABLE, "in " + dimensions + " dimensions");
        assertThat(shell.read("out/report.html")).contains(UNRELIABLE);
        assertThat(shell.study(study, "--plugins", plugin, "--set", "score=discounted-return")
                        .succeeds()
                        .err())
                .doesNotContain(UNRELIABLE);
        assertThat(Shell.irpft("check", "landmarks", "--set", "dimensions=" + dimensions, "--plugins", plugin)
                        .out())
                .contains("any score with an entropy term is unreliable");
        for (int seed = 0; seed < 10; seed++) {
            Agent<?, ?, ?> agent = Agents.fromYaml(study.replace("episodes: 2", "seed: " + seed), plugin.toString());
            assertThat(agent.warnings()).anyMatch(warning -> warning.contains("the reward is unreliable"));
        }
    }

    @Test
    void aDegenerateFilterMakesTheScoreUnreliableInFewDimensionsToo() {
        Shell shell = new Shell(folder);
        shell.study(
                        "{problem: {type: landmarks, dimensions: 3, sensor-variance: 0.001}, episodes: 2, steps: 20, filter: {particles: 200},"
                                + " reward: {estimator: kde, information-gain: 1}, planners: [random]}",
                        "--plugins",
                        CommandProblems.plugin(shell))
                .exits(
                        0,
                        UNRELIABLE,
                        "distinct value(s) of a static part",
                        "effective sample size is only",
                        "Give the problem a Rejuvenation");
    }

    @Test
    void aProblemWithARejuvenationIsToldTheKeyThatTurnsItOn() {
        String checked = Shell.irpft("check", "awkward", "--set", "model=constants")
                .succeeds()
                .out();
        String ran = new Shell(folder)
                .study(
                        "{problem: {type: awkward, model: constants}, episodes: 3, filter: {particles: 200}, planners: [random]}")
                .succeeds()
                .err();
        assertThat(List.of(checked, ran))
                .allSatisfy(text -> assertThat(text)
                        .contains("Set filter.rejuvenate: true to use")
                        .doesNotContain("Give the problem"));
    }

    @Test
    void anEntropyInClosedFormIsNotCalledUnreliable() {
        assertThat(new Shell(folder)
                        .study(
                                "{problem: active-slam, filter: rao-blackwell, episodes: 2, steps: 2, planners: [random]}")
                        .succeeds()
                        .err())
                .doesNotContain(UNRELIABLE);
    }
}
