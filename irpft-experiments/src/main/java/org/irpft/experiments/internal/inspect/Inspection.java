package org.irpft.experiments.internal.inspect;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.irpft.api.internal.Text;
import org.irpft.experiments.internal.episode.Played;
import org.irpft.experiments.internal.episode.Player;
import org.irpft.experiments.internal.episode.Preparation;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.episode.Trace;
import org.irpft.experiments.internal.episode.Tracer;
import org.irpft.experiments.internal.episode.Wiring;
import org.irpft.experiments.internal.io.Disk;
import org.irpft.experiments.internal.io.Json;
import org.irpft.experiments.internal.io.Resources;
import org.irpft.experiments.internal.report.Html;
import org.irpft.experiments.internal.study.Study;
import org.irpft.experiments.internal.study.Variant;
import org.jspecify.annotations.Nullable;

/** One episode as each planner played it: the contents of {@code inspect.json}. */
public record Inspection(int formatVersion, String study, int episode, List<Run> runs) {
    private static final int VERSION = 3;
    private static final List<String> SCRIPTS =
            List.of("inspect-drawing.js", "inspect-belief.js", "inspect-graph.js", "inspect-tree.js", "inspect.js");

    /**
     * One planner's episode.
     *
     * @param failure the cause of a failed episode, whose scores are then null
     * @param steps the length of the whole episode, of which the trace may hold only the first steps
     */
    public record Run(
            String variant,
            String outcome,
            int steps,
            @Nullable Double accumulatedReward,
            @Nullable Double discountedReturn,
            @Nullable String failure,
            Trace trace) {
        /** The steps that the trace holds. */
        public int stepsKept() {
            return Math.max(0, trace.frames().size() - 1);
        }
    }

    /** Whether a file is an inspection, and not an experiment file written as JSON, which has no format version. */
    public static boolean isStoredIn(Path file) {
        try (JsonParser parser = new JsonFactory().createParser(file.toFile())) {
            return parser.nextToken() == JsonToken.START_OBJECT && "format_version".equals(parser.nextFieldName());
        } catch (IOException unreadable) {
            // The reader of experiment files names the cause.
            return false;
        }
    }

    /** Reads a file of this or an earlier format version. */
    public static Inspection read(Path file) {
        return Json.read(file, Inspection.class, VERSION, stored -> {
            stored.path("runs").forEach(run -> Trace.migrate(run.path("trace")));
            ((ObjectNode) stored).put("format_version", VERSION);
        });
    }

    /** Plays the episode as a full run would. */
    public static Inspection of(
            Study study, List<Variant> variants, Preparation preparation, int episode, int steps, int nodes) {
        Wiring wiring = new Wiring();
        List<Player<?, ?, ?>> players =
                variants.stream().<Player<?, ?, ?>>map(wiring::wire).toList();
        return new Inspection(
                VERSION,
                study.file().name(),
                episode,
                players.stream()
                        .map(player -> run(preparation.prepare(player), study, episode, steps, nodes))
                        .toList());
    }

    private static <S, A, O> Run run(Player<S, A, O> player, Study study, int episode, int steps, int nodes) {
        Tracer<S, A, O> tracer = new Tracer<>(player.forEpisode(episode).world(), steps, nodes);
        Played played = player.play(episode, tracer);
        Row row = played.row();
        return new Run(
                player.variant().cell().describe(study.sweptKeys()),
                Text.key(row.outcome().name()),
                row.steps(),
                row.failed() ? null : row.accumulatedReward(),
                row.failed() ? null : row.discountedReturn(),
                played.failure() == null
                        ? null
                        : played.failure().lines().findFirst().orElse(""),
                tracer.trace());
    }

    public void writeJson(Path folder) {
        Disk.write(folder.resolve("inspect.json"), Json.write(this));
    }

    /** Writes {@code inspect.html}, which holds its data and its scripts, and returns its path. */
    public Path writePage(Path folder) {
        Path page = folder.resolve("inspect.html");
        // Inside a script element, only a '<' could end the data early.
        Disk.write(
                page,
                Resources.fill(
                        "inspect.html",
                        Map.of(
                                "title",
                                Html.escape(study + ", episode " + episode),
                                "data",
                                Json.write(this).replace("<", "\\u003c"),
                                "scripts",
                                SCRIPTS.stream().map(Resources::text).collect(Collectors.joining("\n")))));
        return page;
    }
}
