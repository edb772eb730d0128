package org.irpft.core.toolkit;

import java.util.List;

/**
 * A copy of a graph of beliefs, as {@code irpft inspect} shows it.
 *
 * <p>If the planner is also a {@link TreeView.Source}, begin the label of cell i with {@code "cell i: "} in both copies.
 * The page then links the picture and the table.
 *
 * @param cells the nodes, with the root first
 * @param links the outcomes of the action taken at the root, and of every other cell's best action
 * @param omitted the number of cells that were left out to keep the copy small
 */
public record GraphView(List<Cell> cells, List<Link> links, int omitted) {
    /** A planner that can show the graph behind its latest decision, until it is told to advance. */
    public interface Source {
        /** Returns about {@code cells} of the most visited cells that the root leads to. */
        GraphView graph(int cells);
    }

    /**
     * A node of the graph.
     *
     * @param mean the mean of the cell's latest belief, on each axis that is not a category; empty if it is unknown
     * @param spread the square root of that belief's total variance over those axes
     * @param steps the fewest steps from the root to the cell
     * @param action the action taken at the root, and elsewhere the cell's best action; empty if none has been tried
     */
    public record Cell(
            String label, List<Double> mean, double spread, int steps, long visits, double value, String action) {}

    /** A transition between two cells, given by their indices. {@code chance} is its probability. */
    public record Link(int from, int to, double chance) {}
}
