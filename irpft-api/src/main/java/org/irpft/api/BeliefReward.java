package org.irpft.api;

/** A reward ρ(b, a, b′) that depends on the belief, such as a penalty on the belief's variance. */
@FunctionalInterface
public interface BeliefReward<S, A> {
    /** Returns the reward of one belief update. The value must be finite. */
    double reward(BeliefUpdate<S, A> update);
}
