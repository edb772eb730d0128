package org.irpft.core.internal.reuse;

import org.irpft.core.internal.filter.Arrival;
import org.irpft.core.internal.filter.Particles;
import org.irpft.core.internal.tree.BeliefNode;
import org.irpft.core.parts.Tail;
import org.irpft.core.toolkit.Outcome;
import org.jspecify.annotations.Nullable;

/** A belief node that keeps what a later search needs to weigh it and to lengthen its trajectories. */
public final class ReusableNode<S, A, O> extends BeliefNode<S, A, ReusableNode<S, A, O>> {
    /** What the step drew. */
    final Arrival<S, O> arrival;
    /** The particles that the step started from. Under the root, each child has its own draw. */
    Particles<S> prior;
    /** Where its rollout ended; null if the episode ended here. */
    @Nullable
    Tail<S> tail;

    ReusableNode(Outcome<S> outcome, Particles<S> prior, Arrival<S, O> arrival) {
        super(outcome);
        this.prior = prior;
        this.arrival = arrival;
    }
}
