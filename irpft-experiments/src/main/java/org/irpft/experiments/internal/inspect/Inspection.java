package org.irpft.experiments.internal.inspect;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.irpft.api.internal.Text;
import org.irpft.experiments.internal.episode.Played;
import org.irpft.experiments.internal.episode.Player;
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

/** The contents of {@code inspect.json}. */
public record Inspection(int formatVersion, String study, int episode, List<Run> runs) {
    private static final int VERSION = 2;

    /**
     * One planner's episode.
     *
     * @param failure the cause, if it failed; its scores are then null
     */
    public record Run(
            String variant,
            String outcome,
            int steps,
            @Nullable Double accumulatedReward,
            @Nullable Double discountedReturn,
            @Nullable String failure,
            Trace trace) {}

    /** Plays the episode as a full run would. */
    public static Inspection of(Study study, List<Variant> variants, int episode, int steps, int nodes) {
        Wiring wiring = new Wiring();
        List<Player<?, ?, ?>> players =
                variants.stream().<Player<?, ?, ?>>map(wiring::wire).toList();
        return new Inspection(
                VERSION,
                study.file().name(),
                episode,
                players.stream()
                        .map(player -> run(player, study, episode, steps, nodes))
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

    /** Writes both files, and returns the page's path. */
    public Path write(Path folder) {
        String json = Json.write(this);
        Disk.write(folder.resolve("inspect.json"), json);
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
                                json.replace("<", "\\u003c"),
                                "drawing",
                                Resources.text("inspect-drawing.js"),
                                "graph",
                                Resources.text("inspect-graph.js"),
                                "script",
                                Resources.text("inspect.js"))));
        return page;
    }
}
