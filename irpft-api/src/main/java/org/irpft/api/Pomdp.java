package org.irpft.api;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A partially observable decision problem.
 *
 * <p>The abstract methods are all that PFT-DPW and POMCPOW need. Each method that returns an {@link Optional} is a
 * capability that unlocks more; {@code irpft check} says what a problem can use.
 *
 * <p>A problem is immutable, because threads share it. It draws only from the generator it is given, and never changes
 * a state, action or observation. Actions and observations are compared with {@link Objects#deepEquals}.
 *
 * @param <S> the state
 * @param <A> the action
 * @param <O> the observation
 */
public interface Pomdp<S, A, O> {
    /** Starts a problem made of lambdas. */
    static <S, A, O> PomdpBuilder<S, A, O> builder() {
        return new PomdpBuilder<>();
    }

    /** Draws from the initial belief. */
    S initialState(UniformRandomProvider random);

    /** Draws the state that follows. Never called on a terminal state. */
    S nextState(S state, A action, UniformRandomProvider random);

    /** Draws what is observed on arriving in {@code next}, which may be terminal. */
    O observe(A action, S next, UniformRandomProvider random);

    /** The natural logarithm of the density, or mass, of {@link #observe}; negative infinity where it is zero. */
    double logObservationDensity(A action, S next, O observation);

    /** The finite reward of one transition. */
    double reward(S state, A action, S next);

    /** The actions to choose from. */
    ActionSpace<S, A> actions();

    /** The discount factor, above 0 and at most 1. */
    double discount();

    /** Whether an episode ends on reaching this state. */
    default boolean isTerminal(S state) {
        return false;
    }

    /** The density of {@link #nextState}, for the Boers estimator, IR-PFT and stored experience. */
    default Optional<TransitionDensity<S, A>> transitionDensity() {
        return Optional.empty();
    }

    /** The state as real numbers, for the KDE estimator, rollout memory, distances and pictures. */
    default Optional<Coordinates<S>> coordinates() {
        return Optional.empty();
    }

    /** The policy of rollouts. Without one they draw from {@link #actions}. */
    default Optional<Policy<S, A>> rolloutPolicy() {
        return Optional.empty();
    }

    /** False for a {@link SimulatorPomdp}. */
    default boolean hasObservationDensity() {
        return true;
    }

    /** Bounds on the value of a belief, for {@code despot} and {@code adaops}. */
    default Optional<ValueBounds<S>> valueBounds() {
        return Optional.empty();
    }

    /**
     * The problem of one episode of a study, where that is drawn anew each time and is known to the agent, as a map may be.
     * By default it is this one.
     */
    default Pomdp<S, A, O> forEpisode(UniformRandomProvider random) {
        return this;
    }

    /** The problem's finite sets and probability tables, for the filter {@code exact} and the solver {@code sarsop}. */
    default Optional<TabularModel<S, A, O>> tabularModel() {
        return Optional.empty();
    }

    /** Nearness among sampled actions, for the proposal {@code voronoi}. */
    default Optional<ActionGeometry<S, A>> actionGeometry() {
        return Optional.empty();
    }

    /** Values of the fully observed problem, for the leaves {@code value} and {@code qmdp-rollout}. */
    default Optional<StateValues<S, A>> stateValues() {
        return Optional.empty();
    }

    /** A reward r(b, a, b') that takes the place of the expected state reward. Entropy terms are added to it. */
    default Optional<BeliefReward<S, A>> beliefReward() {
        return Optional.empty();
    }

    /** Where an agent's filter gets new particles when it is depleted. */
    default Optional<Recovery<S, A, O>> recovery() {
        return Optional.empty();
    }

    /** How an agent's filter may spread out a part of the state that never moves, if it is told to. */
    default Optional<Rejuvenation<S>> rejuvenation() {
        return Optional.empty();
    }

    /** What to draw on a map, in the plane of the first two coordinates. */
    default List<Landmark> landmarks() {
        return List.of();
    }
}
