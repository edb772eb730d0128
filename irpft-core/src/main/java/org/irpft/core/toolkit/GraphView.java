package org.irpft.core.toolkit;

import java.util.List;

/**
 * A copy of a graph of beliefs for people to read.
 *
 * @param cells the root first
 * @param links those under each cell's best action
 * @param omitted the cells left out to keep the copy small
 */
public record GraphView(List<Cell> cells, List<Link> links, int omitted) {
    /** A planner that can show the graph behind its latest decision, until it is told to advance. */
    public interface Source {
        /** About this many of the most visited cells that the root leads to. */
        GraphView graph(int cells);
    }

    /**
     * A node.
     *
     * @param mean that of its latest belief, on each axis that is not a category; empty if that is unknown
     * @param spread the root of that belief's variance, summed over those axes
     * @param steps its distance from the root
     * @param action its best one; empty if it has tried none
     */
    public record Cell(
            String label, List<Double> mean, double spread, int steps, long visits, double value, String action) {}

    /** The chance of going from one cell to another, each by its index. */
    public record Link(int from, int to, double chance) {}
}
