package org.irpft.core;

import org.irpft.api.Pomdp;

/**
 * The built-in estimates of the value of a leaf, which is the belief at which a simulation leaves
 * the search tree. For an estimate of your own, see {@link org.irpft.core.parts.Leaf}.
 */
public enum LeafValue {
    /**
     * The return of a rollout in belief space, with the full reward, including any entropy terms.
     * In POMCPOW, the rollout starts from the single state of the simulation.
     */
    ROLLOUT,
    /**
     * The return of a rollout from one state that is drawn from the belief, with the state reward
     * only.
     */
    STATE_ROLLOUT,
    /**
     * The expected value of the fully observed problem, Σₛ b(s) V(s). Needs {@link
     * Pomdp#stateValues}.
     */
    VALUE,
    /**
     * The return of a rollout that follows the QMDP policy. Needs {@link Pomdp#stateValues} and
     * discrete actions.
     */
    QMDP_ROLLOUT,
    /**
     * The mean return of earlier rollouts from similar beliefs. New rollouts are still made, at a
     * falling rate. Needs {@link Pomdp#coordinates}.
     */
    MEMORY,
    /** The constant 0. */
    ZERO
}
