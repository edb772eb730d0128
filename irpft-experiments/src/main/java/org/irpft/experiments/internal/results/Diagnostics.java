package org.irpft.experiments.internal.results;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.irpft.experiments.internal.episode.Played;
import org.irpft.experiments.internal.io.Disk;
import org.irpft.experiments.internal.io.Json;
import org.irpft.experiments.internal.io.TextLines;

/**
 * One line of {@code diagnostics.jsonl}: the facts about a finished episode that do not fit in a row of numbers.
 *
 * @param setUpSeconds the variant's one-off set-up, in the process that played the episode
 * @param episodeSetUpSeconds the set-up of a problem that was drawn for this episode
 * @param decisionNanos the number of decisions for each time in nanoseconds
 * @param warnings the planner's warnings at the end of the episode
 */
public record Diagnostics(
        int variant,
        int episode,
        double setUpSeconds,
        double episodeSetUpSeconds,
        Map<Long, Long> decisionNanos,
        List<String> warnings) {
    private static final int LONGEST_LINE = 10_000_000;
    private static final ObjectMapper JSON = Json.strict()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .build();

    public Diagnostics {
        requireNonNull(decisionNanos, "decision_nanos");
        requireNonNull(warnings, "warnings");
    }

    static Diagnostics of(int variant, double setUpSeconds, Played played) {
        return new Diagnostics(
                variant,
                played.row().episode(),
                setUpSeconds,
                played.setUpSeconds(),
                played.decisionNanos(),
                played.warnings());
    }

    String line() {
        return Json.write(this) + "\n";
    }

    /** Reads the first line of each episode that the source has finished. A last line that a kill cut off is left out. */
    static void read(Source source, Consumer<Diagnostics> reader) {
        Path file = source.folder().diagnosticsFile();
        if (!Files.exists(file)) {
            return;
        }
        EpisodeSet seen = new EpisodeSet();
        try (TextLines lines = TextLines.ofJournal(file, LONGEST_LINE)) {
            for (String line = lines.next(); line != null && lines.isTerminated(); line = lines.next()) {
                if (line.isBlank()) {
                    continue;
                }
                Diagnostics found = parse(line, lines);
                if (source.finished().contains(found.variant, found.episode)
                        && seen.add(found.variant, found.episode)) {
                    reader.accept(found);
                }
            }
        }
    }

    private static Diagnostics parse(String line, TextLines lines) {
        String reason = "it is null";
        try {
            Diagnostics found = JSON.readValue(line, Diagnostics.class);
            if (found != null) {
                return found;
            }
        } catch (JsonProcessingException damaged) {
            reason = Json.reason(damaged);
        }
        throw lines.error("the line is damaged: " + reason + ". Delete the line; no score depends on it");
    }

    /** Writes the target's file again from the sources, in order, with one line for each episode. */
    static void write(ResultsFolder target, List<Source> sources) {
        try (SortedLines sorted = new SortedLines(target.path())) {
            for (Source source : sources) {
                read(source, found -> sorted.add(found.variant, found.episode, 0, found.line()));
            }
            Disk.write(
                    target.diagnosticsFile(),
                    out -> sorted.writeCompleteEpisodes(out, (variant, episode) -> 1, new EpisodeSet()));
        }
    }
}
