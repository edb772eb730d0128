package org.irpft.core;

import org.irpft.api.Pomdp;

/** What a belief is worth where a simulation leaves the tree. */
public enum LeafValue {
    /** A rollout in belief space that pays the full reward. In POMCPOW, a rollout of its one state. */
    ROLLOUT,
    /** A rollout of one state, drawn from the belief, that pays the state reward. */
    STATE_ROLLOUT,
    /** The mean value of the fully observed problem. Needs {@link Pomdp#stateValues}. */
    VALUE,
    /** A rollout under the QMDP policy. Needs {@link Pomdp#stateValues} and finitely many actions. */
    QMDP_ROLLOUT,
    /** The returns of earlier rollouts from nearby beliefs, with fresh ones now and then. Needs {@link Pomdp#coordinates}. */
    MEMORY,
    /** Nothing. */
    ZERO
}
