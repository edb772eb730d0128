package org.irpft.core.internal.reuse;

import org.irpft.core.internal.filter.Particles;

/**
 * The belief and action that generated a propagated belief. Each source is one proposal
 * distribution of MIS. Sources are compared by identity.
 */
final class Source<S, A> {
    final Particles<S> belief;
    final A action;

    Source(Particles<S> belief, A action) {
        this.belief = belief;
        this.action = action;
    }
}
