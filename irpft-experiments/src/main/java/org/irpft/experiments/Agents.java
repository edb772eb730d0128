package org.irpft.experiments;

import java.nio.file.Path;
import java.util.Arrays;
import org.irpft.core.Agent;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.episode.Player;
import org.irpft.experiments.internal.episode.Preparation;
import org.irpft.experiments.internal.episode.Wiring;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.study.Study;
import org.irpft.experiments.internal.study.StudyFile;

/**
 * Makes an agent from the text of an experiment file, so that a script in another language can configure an agent as a
 * study does.
 */
public final class Agents {
    private Agents() {}

    /**
     * Returns the agent that the file's first planner would have in episode 0. Only the keys {@code problem} and {@code
     * planners} are required.
     *
     * @param plugins jars or folders, as for {@code --plugins}
     * @throws IllegalArgumentException naming the line and the key of a mistake
     */
    public static Agent<?, ?, ?> fromYaml(String experiment, String... plugins) {
        try {
            Study study = Study.of(
                    StudyFile.parse("agent", experiment, "the experiment"),
                    new Catalog(Arrays.stream(plugins).map(Path::of).toList()));
            return agentOf(Preparation.silent()
                    .prepare(new Wiring().wire(study.variants().get(0)).forEpisode(0)));
        } catch (InputException mistake) {
            throw new IllegalArgumentException(mistake.getMessage(), mistake);
        }
    }

    private static <S, A, O> Agent<S, A, O> agentOf(Player<S, A, O> player) {
        return player.agent(player.newPlanner(), 0);
    }
}
