package org.irpft.experiments.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.irpft.api.spi.InputFile;
import org.irpft.core.graph.Knowledge;
import org.irpft.experiments.internal.episode.Provenance;
import org.irpft.experiments.internal.results.ResultsFolder;

/** Reports the cost of learning the knowledge that a study starts from. No column of the table includes this cost. */
final class LearningCost {
    private LearningCost() {}

    /** Returns a line for each knowledge file, which names the last variant that uses the file. */
    static List<String> lines(ResultsFolder folder, SummaryTables tables) {
        Map<String, Summary> users = new LinkedHashMap<>();
        tables.summaries()
                .forEach(summary -> tables.setting(summary, Provenance.KEY)
                        .filter(digest -> digest.startsWith("sha256:"))
                        .ifPresent(digest -> users.put(digest, summary)));
        return users.entrySet().stream()
                .map(user -> "The knowledge of "
                        + tables.manifest().describe(user.getValue().variant())
                        + folder.input(user.getKey())
                                .flatMap(LearningCost::read)
                                .map(knowledge -> cost(knowledge, user.getValue()))
                                .orElse(" is no longer in this folder, so its cost is unknown")
                        + ". No column of the table includes this cost.")
                .toList();
    }

    /** A plugin's planner may also have a key named {@code knowledge}, with files in a format of its own. */
    private static Optional<Knowledge> read(InputFile file) {
        try {
            return Optional.of(Knowledge.of(file));
        } catch (IllegalArgumentException foreign) {
            return Optional.empty();
        }
    }

    private static String cost(Knowledge knowledge, Summary user) {
        double perEpisode = user.updatesPerStep().mean() * user.steps().mean();
        return String.format(
                        Locale.ROOT,
                        " has %,d cells, and cost %,d belief updates in %,d episodes",
                        knowledge.cells(),
                        knowledge.updates(),
                        knowledge.episodes())
                + (perEpisode > 0
                        ? String.format(
                                Locale.ROOT,
                                ": as many as %,.0f of its own episodes make",
                                (double) knowledge.updates() / perEpisode)
                        : "");
    }
}
