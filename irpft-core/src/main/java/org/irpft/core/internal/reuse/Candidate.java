package org.irpft.core.internal.reuse;

import org.irpft.api.Belief;
import org.irpft.core.internal.filter.Arrival;
import org.irpft.core.internal.filter.Particles;

/** A subtree of an earlier search that may be grafted once. */
final class Candidate<S, A, O> {
    final ReusableNode<S, A, O> node;
    final Arrival<S, O> arrival;
    final Belief<S> propagated;
    final Source<S, A> source;
    /** The steps that its trajectories cover after its own belief. */
    final int horizon;
    /** The steps that have passed since it was harvested. */
    int age;

    Candidate(ReusableNode<S, A, O> node, Source<S, A> source, int horizon) {
        this.node = node;
        this.source = source;
        this.horizon = horizon;
        arrival = node.arrival;
        propagated = Particles.of(arrival.propagated());
    }
}
