package org.irpft.core.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.irpft.api.internal.ContractViolation;
import org.irpft.core.parts.Backup;
import org.jspecify.annotations.Nullable;

/**
 * A node of the tree at which an action is chosen.
 *
 * @param <C> the type of the children of the node's actions
 */
public class DecisionNode<A, C> {
    public final List<ActionNode<A, C>> actions = new ArrayList<>(0);
    /** N(b), the sum of the visits of the node's actions. */
    public long selections;
    /** The number of trajectories that reached this node. */
    public long visits;
    /**
     * The sum of the returns of those trajectories from this node onward, as adjusted by the
     * backup.
     */
    public double sumOfFutures;

    /** The sum of the returns of the node's actions. */
    private double sumOfActions;

    /** The amount that the backup adds to the sum of returns: N(b)·(backup value − mean return). */
    private double excess;

    /** Whether every discrete action has an action node. */
    boolean complete;

    /** The discrete actions that have no action node yet. */
    @Nullable
    List<A> untried;

    /** The list of legal actions from which {@link #untried} was built. */
    @Nullable
    List<A> listed;

    private @Nullable ListIndex<ActionNode<A, C>> lookup;

    /** Returns the node of the action, and adds the node first if there is none. */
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

    /**
     * Makes the next selection list the legal actions again, because the belief may now allow other
     * actions.
     */
    public void reopen() {
        complete = false;
        listed = null;
    }

    public @Nullable ActionNode<A, C> find(A action) {
        lookup = ListIndex.of(actions, lookup);
        return ListIndex.find(action, actions, node -> node.action, lookup);
    }

    /** Records trajectories that took one of the node's actions. */
    public void record(ActionNode<A, C> taken, long trajectories, double sumOfReturns) {
        selections += trajectories;
        sumOfActions += sumOfReturns;
        taken.record(trajectories, sumOfReturns);
    }

    /**
     * Applies the backup again, and returns the resulting change in the node's sum of returns. With
     * the mean backup, the change is exactly 0.
     */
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

    /** Recomputes the node's sums after the sums of its actions were replaced. */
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
