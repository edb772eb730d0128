package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.irpft.experiments.internal.config.YamlWriter;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.study.Study;
import org.irpft.experiments.internal.study.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The keys {@code filter.type} and {@code reward.entropy-axes}, and the defaults that follow from each other. */
class FilterKeysTest {
    @TempDir
    Path folder;

    private static List<Map<String, String>> settingsOf(Study study) {
        return study.variants().stream().map(Variant::settings).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        problem: light-dark-2d                                          | particles | boers
        problem: light-dark-2d, filter: ekf                             | ekf       | exact
        problem: light-dark-2d, reward: {estimator: exact}              | ekf       | exact
        problem: tiger, reward: {estimator: exact}                      | exact     | exact
        problem: tiger, filter: {type: exact}                           | exact     | none
        problem: active-slam                                            | ekf       | exact
        problem: active-slam, filter: {type: particles, particles: 100} | particles | kde
        """)
    void theFilterAndTheEstimatorFollowFromEachOther(String keys, String filter, String estimator) {
        Variant variant =
                Shell.resolve("{planners: [random], " + keys + "}").variants().get(0);
        assertThat(variant.filter().name()).isEqualTo(filter);
        assertThat(variant.reward()
                        .estimator()
                        .map(chosen -> chosen.provider().name())
                        .orElse("none"))
                .isEqualTo(estimator);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "problem: light-dark-2d, sweep: {reward.estimator: [boers, kde, exact]}",
                "problem: light-dark-2d, sweep: {filter.type: [particles, ekf, ukf]}",
                "problem: light-dark-2d, sweep: {filter: [particles, ukf]}",
                "problem: light-dark-2d, filter: ukf, reward: {entropy-axes: x}",
                "problem: active-slam, reward: {entropy-axes: []}",
                "sweep: {problem: [active-slam, light-dark-2d, tiger]}"
            })
    void theStoredExperimentFileGivesTheSameStudy(String keys) {
        Study study = Shell.resolve("{planners: [random, pft-dpw], " + keys + "}");
        assertThat(settingsOf(Shell.resolve(YamlWriter.file(study.effective()))))
                .isEqualTo(settingsOf(study));
    }

    @Test
    void theEntropyOfOneAxisIsHalfOfThatOfTwoIndependentEqualAxes() {
        String study =
                "{problem: light-dark-2d, filter: ekf, episodes: 1, steps: 1, planners: [random], reward: {entropy-weight: %d, entropy-axes: %s}}";
        double[] rewards = Stream.of(study.formatted(0, "[]"), study.formatted(1, "x"), study.formatted(1, "[x, y]"))
                .mapToDouble(text -> {
                    Shell shell = new Shell(folder.resolve("study" + text.hashCode()));
                    shell.study(text).succeeds();
                    return shell.mean("random", Row::accumulatedReward);
                })
                .toArray();
        assertThat(rewards[1]).isNotCloseTo(rewards[0], within(0.01));
        assertThat(rewards[2] - rewards[0]).isCloseTo(2 * (rewards[1] - rewards[0]), within(0.02));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        problem: light-dark-2d, filter: efk                                  | did you mean 'ekf'
        problem: light-dark-2d, filter: 100                                  | {particles: 100}
        problem: light-dark-2d, filter: {type: ekf, partcles: 5}             | did you mean 'particles'
        problem: light-dark-2d, filter: ekf, reward: {estimator: kde}        | needs particles
        problem: light-dark-2d, filter: particles, reward: {estimator: exact} | no exact entropy
        problem: light-dark-2d, filter: ekf, reward: {entropy-axes: z}       | reward.entropy-axes
        problem: tiger, filter: ekf                                          | filter.type
        """)
    void aCombinationThatCannotWorkIsRefusedBeforeAnyEpisode(String keys, String cause) {
        new Shell(folder).study("{planners: [random], " + keys + "}").isRefused(cause);
    }

    @Test
    void filtersAreListedAndDescribed() {
        assertThat(Shell.irpft("list").succeeds().out()).containsPattern("Filters\\R  ekf ");
        assertThat(Shell.irpft("describe", "exact").succeeds().out()).contains("exact (estimator)", "exact (filter)");
    }

    @Test
    void knowledgeBelongsToTheKindOfBeliefThatLearntIt() {
        Shell shell = new Shell(folder);
        String study =
                "{problem: tiger, episodes: 1, steps: 2, planners: [{type: belief-graph, updates: 10, belief: exact, knowledge: k}]}";
        Shell.irpft("learn", shell.write("study.yaml", study), "--out", folder.resolve("k"))
                .succeeds();
        shell.study(study, "--set", "planners.0.belief=particles").isRefused("was learnt with belief exact");
        shell.study(study).succeeds();
    }
}
