package org.irpft.experiments.internal.episode;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.irpft.core.toolkit.GraphView;
import org.irpft.core.toolkit.TreeView;
import org.jspecify.annotations.Nullable;

/**
 * The course of one episode, for pictures and for inspection.
 *
 * @param axes the names of the coordinates; empty if states have none
 */
public record Trace(int formatVersion, List<String> axes, List<Feature> landmarks, List<Frame> frames) {
    public static final int VERSION = 2;

    public Trace {
        axes = List.copyOf(axes);
        landmarks = List.copyOf(landmarks);
        frames = List.copyOf(frames);
    }

    /** A landmark's outline, as pairs of x and y. */
    public record Feature(String name, List<List<Double>> outline) {}

    /**
     * The moment before a decision, or the episode's end.
     *
     * @param position the true state's coordinates
     * @param particles the coordinates of some of the belief's particles, of equal weight
     * @param belief the belief's likeliest states, where there are no coordinates
     * @param entropy the belief's, after a step and with an estimator
     * @param move what followed; null at the end
     */
    public record Frame(
            String state,
            List<Double> position,
            List<List<Double>> particles,
            Map<String, Double> belief,
            @Nullable Double entropy,
            @Nullable Move move) {}

    /** A decision and its result. */
    public record Move(
            String action,
            String observation,
            double reward,
            long simulations,
            long reusedSimulations,
            long beliefUpdates,
            List<TreeView> tree,
            @Nullable GraphView graph) {}

    /** Gives a trace of version 1 the keys that it lacks. */
    public static void migrate(JsonNode trace) {
        for (JsonNode frame : trace.path("frames")) {
            if (frame instanceof ObjectNode keys) {
                keys.putIfAbsent("entropy", keys.nullNode());
            }
            if (frame.path("move") instanceof ObjectNode move) {
                move.putIfAbsent("graph", move.nullNode());
            }
        }
    }
}
