package org.irpft.core.internal.reuse;

import org.irpft.core.internal.filter.Arrival;
import org.irpft.core.internal.filter.Particles;
import org.irpft.core.internal.tree.BeliefNode;
import org.irpft.core.parts.Tail;
import org.irpft.core.toolkit.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * A belief node that also keeps what a later search needs to compute the node's importance weight
 * and to extend its trajectories.
 */
public final class ReusableNode<S, A, O> extends BeliefNode<S, A, ReusableNode<S, A, O>> {
    /** The propagated particles and the observation of the update that created this node. */
    final Arrival<S, O> arrival;
    /**
     * The particles from which that update started. Each child of the root has its own sample of
     * the root belief.
     */
    Particles<S> prior;
    /**
     * The rollout from this node; null before the node is evaluated, and if the episode ended here.
     */
    @Nullable
    Tail<S> tail;

    ReusableNode(Outcome<S> outcome, Particles<S> prior, Arrival<S, O> arrival) {
        super(outcome);
        this.prior = prior;
        this.arrival = arrival;
    }
}
