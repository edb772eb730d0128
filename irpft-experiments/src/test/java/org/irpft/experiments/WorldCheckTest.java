package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A plugin's world that does not fit the agent's model is refused before the first episode. */
class WorldCheckTest {
    @TempDir
    Path folder;

    private Shell.Outcome run(String world) {
        Shell shell = new Shell(folder);
        return shell.study(
                "{problem: mismatched, world: " + world + ", episodes: 2, steps: 2, planners: [random]}",
                "--plugins",
                CommandProblems.plugin(shell));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {actions: 2}               | the model has the action 2, but the world has only
        {actions: 2, strict: true} | the world cannot take the model's action 2
        {readings: 1}              | the model cannot weigh the world's observation
        {readings: 3}              | 3 values in the world, but 2 in the model
        {offset: 10}               | probability 0 to every observation
        """)
    void aConflictIsNamed(String world, String cause) {
        run(world).isRefused("world", cause);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{cost: 2}", "{actions: 4}", "{offset: 1}", "{strict: true}"})
    void aWorldThatOnlySurprisesTheAgentRuns(String world) {
        run(world).succeeds();
    }
}
