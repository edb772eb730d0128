package org.irpft.core.parts;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Planner;
import org.irpft.api.Policy;
import org.irpft.api.Pomdp;
import org.irpft.api.SetUp;
import org.irpft.api.StateValues;
import org.irpft.core.toolkit.Simulator;

/**
 * An estimate of the value of a leaf, which is the belief at which a simulation leaves the search
 * tree.
 *
 * <p>Only {@link #value} must be implemented. To name your own estimate in a study file, extend
 * {@link LeafProvider}.
 */
@FunctionalInterface
public interface Leaf<S, A> {
    /** Returns the estimate that is 0 at every belief. */
    static <S, A> Leaf<S, A> zero() {
        return (belief, steps, simulator, random) -> 0;
    }

    /**
     * Returns the estimate Σₛ b(s) V(s), where V is the value function of the fully observed
     * problem. The estimate ignores the number of remaining steps.
     */
    static <S, A> Leaf<S, A> ofValues(StateValues<S, A> values) {
        return new StateValueLeaf<>(values);
    }

    /**
     * Returns the estimate that is the discounted return of one rollout of the policy on the
     * search's simulator.
     */
    static <S, A> Leaf<S, A> rollout(Policy<S, A> policy) {
        return new Rollout<>(policy, null);
    }

    /**
     * Returns the estimate that is the discounted return of one rollout from a single state, drawn
     * from the belief. The policy receives a belief that is certain of the current state, and only
     * state rewards are counted.
     */
    static <S, A> Leaf<S, A> stateRollout(Pomdp<S, A, ?> problem, Policy<S, A> policy) {
        return new Rollout<>(policy, Simulator.ofStates(problem));
    }

    /**
     * Returns the estimated value of the belief, which must be finite.
     *
     * @param belief a belief over non-terminal states
     * @param steps the number of steps that remain until the search's depth limit; may be 0
     * @param simulator the search's simulator. Make belief updates with this simulator, so that
     *     they count toward the budget.
     */
    double value(Belief<S> belief, int steps, Simulator<S, A> simulator, UniformRandomProvider random);

    /**
     * Returns the value of the belief, together with what {@link #extend} needs to continue the
     * rollout later. By default the result holds only {@link #value} and the number of steps.
     */
    default Tail<S> tail(Belief<S> belief, int steps, Simulator<S, A> simulator, UniformRandomProvider random) {
        return new Tail<>(value(belief, steps, simulator, random), steps, null, 0);
    }

    /**
     * Returns the given tail of the belief, extended by {@code extraSteps} steps. IR-PFT calls this
     * method to extend the horizon of a reused subtree. By default the belief is evaluated again
     * with the longer horizon.
     */
    default Tail<S> extend(
            Belief<S> belief, Tail<S> tail, int extraSteps, Simulator<S, A> simulator, UniformRandomProvider random) {
        return tail(belief, tail.steps() + extraSteps, simulator, random);
    }

    /**
     * Checks that this estimate can work with the simulator. A search calls this method when the
     * search is built.
     *
     * @throws IllegalArgumentException if the simulator is not suitable
     */
    default void check(Simulator<S, A> simulator) {}

    /**
     * Notifies this estimate that the agent has executed an action, so that the next search belongs
     * to the next step. By default nothing happens.
     */
    default void advance() {}

    /**
     * Does the work that is needed only once for a problem. A search calls this method from {@link Planner#prepare}.
     *
     * @since 0.3.0
     */
    default void prepare(SetUp setUp) {}
}
