package org.irpft.experiments.internal.study;

import java.util.List;
import java.util.Optional;
import org.irpft.api.spi.MetricProvider;
import org.irpft.api.spi.Part;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.config.Origin;
import org.irpft.experiments.internal.config.Records;

/**
 * How a variant's episodes are set up and measured.
 *
 * @param hide the names of the problem's hints that the planner may not use, in alphabetical order
 * @param hideOrigin where the hints were named
 * @param start the true start as it was written; empty if the start is drawn from the initial belief
 * @param observeFirst present if the agent receives an observation before its first action: {@code true}, or the action
 *     whose sensor gives the observation
 * @param metrics the metrics that the study adds to those of the problem
 */
public record Protocol(
        List<String> hide,
        Origin hideOrigin,
        Optional<Node> start,
        Optional<Node> observeFirst,
        List<Part<MetricProvider<?>>> metrics) {

    /** Returns the keys that the rows depend on. Defaults are left out, as in the settings that earlier releases stored. */
    Node.Mapping toNode() {
        Node.Mapping keys = Node.Mapping.EMPTY;
        if (!hide.isEmpty()) {
            keys = keys.with("hide", Node.Scalar.of(hide));
        }
        if (start.isPresent()) {
            keys = keys.with("start", start.get());
        }
        if (observeFirst.isPresent()) {
            keys = keys.with("observe-first", observeFirst.get());
        }
        if (!metrics.isEmpty()) {
            keys = keys.with(
                    "metrics",
                    Records.toNode(new MetricList(metrics)).get("metrics").orElseThrow());
        }
        return keys;
    }

    /** The key {@code metrics}, as a record that the binder can read. */
    record MetricList(List<Part<MetricProvider<?>>> metrics) {}
}
