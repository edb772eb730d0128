package org.irpft.core.parts;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Policy;
import org.irpft.api.Pomdp;
import org.irpft.api.StateValues;
import org.irpft.api.internal.ContractViolation;
import org.irpft.core.toolkit.Simulator;

/** What a belief is worth where a simulation leaves the tree. */
@FunctionalInterface
public interface Leaf<S, A> {
    /** Nothing. */
    static <S, A> Leaf<S, A> zero() {
        return (belief, steps, simulator, random) -> 0;
    }

    /** The mean value of the fully observed problem, whatever the steps. */
    static <S, A> Leaf<S, A> ofValues(StateValues<S, A> values) {
        return (belief, steps, simulator, random) -> {
            double value = belief.expectation(values::value);
            if (!Double.isFinite(value)) {
                throw ContractViolation.returned(
                        "StateValues.value", value, "a belief with the state", belief.state(0));
            }
            return value;
        };
    }

    /** Follows a policy on the search's simulator. */
    static <S, A> Leaf<S, A> rollout(Policy<S, A> policy) {
        return new Rollout<>(policy, null);
    }

    /** Follows a policy from one state drawn from the belief, which the policy then sees, and pays the state reward. */
    static <S, A> Leaf<S, A> stateRollout(Pomdp<S, A, ?> problem, Policy<S, A> policy) {
        return new Rollout<>(policy, Simulator.ofStates(problem));
    }

    /**
     * The finite value of a belief of live states.
     *
     * @param steps those that remain of the search's depth; may be 0
     * @param simulator the search's own, so that updates made on it are counted
     */
    double value(Belief<S> belief, int steps, Simulator<S, A> simulator, UniformRandomProvider random);

    /** The value, with what {@link #extend} needs. */
    default Tail<S> tail(Belief<S> belief, int steps, Simulator<S, A> simulator, UniformRandomProvider random) {
        return new Tail<>(value(belief, steps, simulator, random), steps, null, 0);
    }

    /** Lengthens the tail of this belief. By default it is valued again. */
    default Tail<S> extend(
            Belief<S> belief, Tail<S> tail, int extraSteps, Simulator<S, A> simulator, UniformRandomProvider random) {
        return tail(belief, tail.steps() + extraSteps, simulator, random);
    }

    /** Throws an {@link IllegalArgumentException} if it cannot work with this simulator. A search asks when it is built. */
    default void check(Simulator<S, A> simulator) {}

    /** The episode has moved on by a step. */
    default void advance() {}
}
