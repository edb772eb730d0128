package org.irpft.core.internal.reuse;

import org.irpft.api.Belief;
import org.irpft.core.internal.filter.Arrival;
import org.irpft.core.internal.filter.Particles;

/** A subtree of an earlier search that can be reused, at most once, under a root action. */
final class Candidate<S, A, O> {
    final ReusableNode<S, A, O> node;
    final Arrival<S, O> arrival;
    final Belief<S> propagated;
    final Source<S, A> source;
    /** The number of steps that the subtree's trajectories cover after the subtree's top belief. */
    final int horizon;
    /** The number of episode steps since the subtree entered the pool. */
    int age;

    Candidate(ReusableNode<S, A, O> node, Source<S, A> source, int horizon) {
        this.node = node;
        this.source = source;
        this.horizon = horizon;
        arrival = node.arrival;
        propagated = Particles.of(arrival.propagated());
    }
}
