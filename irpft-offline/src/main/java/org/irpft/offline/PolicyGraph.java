package org.irpft.offline;

import java.util.List;

/**
 * A small policy as a graph for people to read. A node takes an action, and an edge says which node follows some observations.
 *
 * @param starts the indices of the nodes at which an episode can begin
 * @since 0.3.0
 */
public record PolicyGraph(List<String> actions, List<Integer> starts, List<Edge> edges) {
    /** The observations after which the policy moves from one node to another. The list is empty if it always does. */
    public record Edge(int from, int to, List<String> observations) {}
}
