package org.irpft.api;

import org.apache.commons.rng.UniformRandomProvider;

/** A stationary rule for acting. */
@FunctionalInterface
public interface Policy<S, A> {
    /** Chooses a legal action. */
    A action(Belief<S> belief, UniformRandomProvider random);
}
