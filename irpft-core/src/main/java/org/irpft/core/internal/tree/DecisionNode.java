package org.irpft.core.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A point of the tree at which an action is chosen.
 *
 * @param <C> the kind of node under its actions
 */
public class DecisionNode<A, C> {
    public final List<ActionNode<A, C>> actions = new ArrayList<>(0);
    /** N(b): the sum of its actions' visits. */
    public long selections;
    /** Whether every member of a finite action set has a node. */
    boolean complete;

    /** The members of a long list of actions that have no node yet, and that list. */
    @Nullable
    List<A> untried;

    @Nullable
    List<A> listed;

    private @Nullable Lookup<ActionNode<A, C>> lookup;

    public @Nullable ActionNode<A, C> find(A action) {
        lookup = Lookup.of(actions, lookup);
        return Lookup.find(action, actions, node -> node.action, lookup);
    }

    /** Records trajectories that took one of its actions. */
    public void record(ActionNode<A, C> taken, long trajectories, double sumOfReturns) {
        selections += trajectories;
        taken.visits += trajectories;
        taken.sumOfReturns += sumOfReturns;
        taken.value = taken.sumOfReturns / (double) taken.visits;
        taken.inverseRootVisits = 1 / Math.sqrt((double) taken.visits);
    }
}
