package org.irpft.core.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.irpft.api.internal.ContractViolation;
import org.irpft.core.parts.Backup;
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
    /** The trajectories that came here. */
    public long visits;
    /** The sum of their returns from here on, as the backup has them. */
    public double sumOfFutures;

    /** The sum of its actions' returns, and what the backup adds to that. */
    private double sumOfActions;

    private double excess;

    /** Whether every member of a finite action set has a node. */
    boolean complete;

    /** The members of a list of actions that have no node yet, and that list. */
    @Nullable
    List<A> untried;

    @Nullable
    List<A> listed;

    private @Nullable Lookup<ActionNode<A, C>> lookup;

    /** The action's node, which is added if it has none. */
    public ActionNode<A, C> nodeOf(A action) {
        ActionNode<A, C> found = find(action);
        if (found == null) {
            found = newAction(action);
            actions.add(found);
        }
        return found;
    }

    protected ActionNode<A, C> newAction(A action) {
        return new ActionNode<>(action);
    }

    /** Has the actions listed again, for a belief at which others may be legal. */
    public void reopen() {
        complete = false;
        listed = null;
    }

    public @Nullable ActionNode<A, C> find(A action) {
        lookup = Lookup.of(actions, lookup);
        return Lookup.find(action, actions, node -> node.action, lookup);
    }

    /** Records trajectories that took one of its actions. */
    public void record(ActionNode<A, C> taken, long trajectories, double sumOfReturns) {
        selections += trajectories;
        sumOfActions += sumOfReturns;
        taken.record(trajectories, sumOfReturns);
    }

    /** Values the node anew, and returns how much that adds to the sum of its returns. Under the mean it is exactly 0. */
    public double revalue(Backup backup) {
        double mean = sumOfActions / (double) selections;
        double value = backup.value(actions, mean);
        if (!Double.isFinite(value) && Double.isFinite(mean)) {
            throw ContractViolation.returned("Backup.value", value, "the mean", mean);
        }
        double before = excess;
        excess = value == mean ? 0 : (double) selections * (value - mean);
        return excess - before;
    }

    /** Adds up its returns again after those of its actions were replaced. */
    public void addUp(double leafValue, Backup backup) {
        sumOfFutures = (double) (visits - selections) * leafValue;
        sumOfActions = 0;
        excess = 0;
        for (ActionNode<A, C> action : actions) {
            sumOfFutures += action.sumOfReturns;
            sumOfActions += action.sumOfReturns;
        }
        sumOfFutures += actions.isEmpty() ? 0 : revalue(backup);
    }
}
