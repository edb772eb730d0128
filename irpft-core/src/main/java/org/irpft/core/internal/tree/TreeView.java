package org.irpft.core.internal.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A copy of a node for people to read.
 *
 * @param label the action, or what is known of the belief
 * @param value Q of an action; the mean return through a belief
 * @param reward of the step into a belief; null for an action
 * @param weight the share of its action's importance weight; null unless that action has reused children
 * @param omitted the children left out to keep the copy small
 */
public record TreeView(
        String label,
        long visits,
        double value,
        @Nullable Double reward,
        boolean reused,
        @Nullable Double weight,
        List<TreeView> children,
        int omitted) {
    /** A planner that can show the tree behind its latest decision, until it is told to advance. */
    public interface Source {
        /** The root's actions, with about this many of the most visited nodes under them. */
        List<TreeView> tree(int nodes);
    }
}
