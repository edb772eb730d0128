package org.irpft.api;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * A stationary policy: a rule, possibly random, that maps a belief to an action. Rollouts follow
 * the policy that {@link Pomdp#rolloutPolicy} returns.
 */
@FunctionalInterface
public interface Policy<S, A> {
    /** Returns an action that is legal at the belief. */
    A action(Belief<S> belief, UniformRandomProvider random);
}
