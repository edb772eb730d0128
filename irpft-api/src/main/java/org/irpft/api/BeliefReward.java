package org.irpft.api;

/** A problem's own reward r(b, a, b'). */
@FunctionalInterface
public interface BeliefReward<S, A> {
    /** The finite reward of one belief update. */
    double reward(BeliefUpdate<S, A> update);
}
