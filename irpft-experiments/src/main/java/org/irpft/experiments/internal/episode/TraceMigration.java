package org.irpft.experiments.internal.episode;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;

/** Adds to a stored trace the keys that later format versions brought. Damage is left for the strict reader to name. */
final class TraceMigration {
    private TraceMigration() {}

    static void apply(JsonNode stored) {
        int version = stored.path("format_version").asInt();
        if (stored instanceof ObjectNode trace && version < Trace.VERSION) {
            if (version < 2) {
                toVersion2(trace);
            }
            toVersion3(trace);
            trace.put("format_version", Trace.VERSION);
        }
    }

    private static void toVersion2(ObjectNode trace) {
        for (JsonNode frame : trace.path("frames")) {
            if (frame instanceof ObjectNode keys) {
                keys.putIfAbsent("entropy", keys.nullNode());
            }
            if (frame.path("move") instanceof ObjectNode move) {
                move.putIfAbsent("graph", move.nullNode());
            }
        }
    }

    private static void toVersion3(ObjectNode trace) {
        List<String> axes = new ArrayList<>();
        trace.path("axes").forEach(axis -> axes.add(axis.asText()));
        ArrayNode bodies = trace.putArray("bodies");
        for (Body body : Body.among(axes)) {
            ArrayNode indices = bodies.addObject().put("name", body.name()).putArray("axes");
            body.axes().forEach(indices::add);
        }
        for (JsonNode frame : trace.path("frames")) {
            if (frame instanceof ObjectNode keys) {
                putMeanOfParticles(keys, axes.size());
                keys.putArray("covariances");
            }
            if (frame.path("move") instanceof ObjectNode move) {
                putChosenByLabel(move);
                move.putNull("choice_rule");
            }
        }
    }

    /** Version 2 stored only equally weighted draws, so their mean stands for the belief's. */
    private static void putMeanOfParticles(ObjectNode frame, int axes) {
        JsonNode particles = frame.path("particles");
        ArrayNode mean = frame.putArray("mean");
        for (int axis = 0; axis < axes && !particles.isEmpty(); axis++) {
            double sum = 0;
            for (JsonNode particle : particles) {
                sum += particle.path(axis).asDouble();
            }
            mean.add(sum / particles.size());
        }
    }

    private static void putChosenByLabel(ObjectNode move) {
        move.putNull("chosen");
        JsonNode tree = move.path("tree");
        for (int index = tree.size() - 1; index >= 0; index--) {
            if (tree.path(index).path("label").equals(move.path("action"))) {
                move.put("chosen", index);
            }
        }
    }
}
