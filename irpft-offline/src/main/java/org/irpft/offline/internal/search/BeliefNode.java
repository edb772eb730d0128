package org.irpft.offline.internal.search;

import org.irpft.offline.internal.bounds.AlphaVector;
import org.irpft.offline.internal.bounds.BeliefPoint;
import org.irpft.offline.internal.bounds.InformedBound;
import org.irpft.offline.internal.model.SparseBelief;
import org.jspecify.annotations.Nullable;

/** A belief that a trial has visited, with its bounds. A thread holds the node's lock while it changes the node. */
final class BeliefNode {
    final BeliefPoint point;
    final SparseBelief belief;
    final double[] actionUppers;
    final @Nullable ActionNode[] actions;

    /** The best α-vector that is known here. */
    volatile AlphaVector best;

    /** The inner product of the belief with {@link #best}. */
    volatile double lower;

    long vectorsSeen = ActionNode.NEVER;

    /** The upper bound that other beliefs have been told of. */
    double published = Double.POSITIVE_INFINITY;

    BeliefNode(BeliefPoint point, AlphaVector best, InformedBound informed, int actionCount) {
        this.point = point;
        this.best = best;
        belief = point.belief;
        lower = belief.dot(best.values);
        actions = new ActionNode[actionCount];
        actionUppers = new double[actionCount];
        for (int action = 0; action < actionCount; action++) {
            actionUppers[action] = informed.value(belief, action);
        }
        point.upper = Math.min(point.upper, actionUppers[mostPromising()]);
    }

    /** Returns the action with the largest upper bound. */
    int mostPromising() {
        int chosen = 0;
        for (int action = 1; action < actionUppers.length; action++) {
            if (actionUppers[action] > actionUppers[chosen]) {
                chosen = action;
            }
        }
        return chosen;
    }

    double gap() {
        return point.upper - lower;
    }

    long bytes() {
        return 200 + point.bytes() + 12L * actions.length;
    }
}
