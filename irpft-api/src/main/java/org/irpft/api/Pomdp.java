package org.irpft.api;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A partially observable Markov decision process.
 *
 * <p>The abstract methods are all that PFT-DPW and POMCPOW need. Each method that returns an {@link Optional} is a
 * capability, which allows further planners, filters or estimators. {@code irpft check} lists what a problem can use.
 *
 * <p>A problem must be immutable, because threads share it. It must draw only from the generator that it is given, and
 * must never change a state, an action or an observation. Actions and observations are compared with {@link
 * Objects#deepEquals}.
 *
 * @param <S> the type of a state
 * @param <A> the type of an action
 * @param <O> the type of an observation
 */
public interface Pomdp<S, A, O> {
    /** Returns a builder that makes a problem from lambdas. */
    static <S, A, O> PomdpBuilder<S, A, O> builder() {
        return new PomdpBuilder<>();
    }

    /** Draws a state from the initial belief b₀. */
    S initialState(UniformRandomProvider random);

    /** Draws the next state from T(· | s, a). The given state is never terminal. */
    S nextState(S state, A action, UniformRandomProvider random);

    /** Draws an observation from Z(· | a, s′). The state {@code next} may be terminal. */
    O observe(A action, S next, UniformRandomProvider random);

    /**
     * Returns ln Z(o | a, s′), the logarithm of the density or the probability with which {@link #observe} gives the
     * observation. It is negative infinity for an impossible observation.
     */
    double logObservationDensity(A action, S next, O observation);

    /**
     * Returns r(s, a, s′), the reward of one transition. The value must be finite. If the problem has an {@link
     * #observationReward}, this is its mean over the observation.
     */
    double reward(S state, A action, S next);

    /** Returns the action space. */
    ActionSpace<S, A> actions();

    /** Returns the discount factor γ, with 0 &lt; γ ≤ 1. */
    double discount();

    /** Returns whether an episode ends when it reaches this state. By default no state is terminal. */
    default boolean isTerminal(S state) {
        return false;
    }

    /** Returns the density of {@link #nextState}. The Boers estimator, IR-PFT and stored experience need it. */
    default Optional<TransitionDensity<S, A>> transitionDensity() {
        return Optional.empty();
    }

    /** Returns a view of the state as numbers. The KDE estimator, rollout memory, distances and pictures need it. */
    default Optional<Coordinates<S>> coordinates() {
        return Optional.empty();
    }

    /** Returns the policy that rollouts follow. Without it, rollouts draw their actions from {@link #actions}. */
    default Optional<Policy<S, A>> rolloutPolicy() {
        return Optional.empty();
    }

    /** Returns whether {@link #logObservationDensity} can be called. It is false for a {@link SimulatorPomdp}. */
    default boolean hasObservationDensity() {
        return true;
    }

    /** Returns bounds on the optimal value of a belief, for the planners {@code despot} and {@code adaops}. */
    default Optional<ValueBounds<S>> valueBounds() {
        return Optional.empty();
    }

    /**
     * Returns the problem of one episode of a study. Override this method if each episode draws something that the
     * agent knows, such as a map. By default it returns this problem.
     */
    default Pomdp<S, A, O> forEpisode(UniformRandomProvider random) {
        return this;
    }

    /**
     * Returns the problem's finite sets and probability tables, for the filter {@code exact} and the solver {@code
     * sarsop}.
     *
     * @since 0.3.0
     */
    default Optional<TabularModel<S, A, O>> tabularModel() {
        return Optional.empty();
    }

    /**
     * Returns the problem's description for the filters {@code ekf}, {@code ukf} and {@code rao-blackwell}.
     *
     * @since 0.3.0
     */
    default Optional<GaussianModel<S, A, O>> gaussianModel() {
        return Optional.empty();
    }

    /** Returns a distance between continuous actions, for the action proposal {@code voronoi}. */
    default Optional<ActionGeometry<S, A>> actionGeometry() {
        return Optional.empty();
    }

    /**
     * Returns the values of the fully observed problem. The planner {@code qmdp} and the leaf values {@code value} and
     * {@code qmdp-rollout} need them.
     */
    default Optional<StateValues<S, A>> stateValues() {
        return Optional.empty();
    }

    /**
     * Returns a reward ρ(b, a, b′) that replaces the expected state reward. An objective's entropy terms are added to
     * it.
     */
    default Optional<BeliefReward<S, A>> beliefReward() {
        return Optional.empty();
    }

    /**
     * Returns a reward that also reads the observation, which the true episode pays in place of {@link #reward}. A study
     * refuses a problem whose {@code reward} is evidently not the mean of this reward.
     *
     * @since 0.3.0
     */
    default Optional<ObservationReward<S, A, O>> observationReward() {
        return Optional.empty();
    }

    /**
     * Returns a source of states for an agent's filter, for the case that no state of its belief explains an
     * observation.
     */
    default Optional<Recovery<S, A, O>> recovery() {
        return Optional.empty();
    }

    /**
     * Returns a way to add variety to the static part of a state. The particle filter uses it if {@code
     * filter.rejuvenate} is set.
     */
    default Optional<Rejuvenation<S>> rejuvenation() {
        return Optional.empty();
    }

    /**
     * Returns the problem's own metrics, such as success, which every study of the problem records. A problem that {@link
     * #forEpisode} returns must declare the same names and kinds.
     *
     * @since 0.3.0
     */
    default List<Metric<S, A, O>> metrics() {
        return List.of();
    }

    /** Returns the features that pictures draw in the plane of the first two coordinates. */
    default List<Landmark> landmarks() {
        return List.of();
    }
}
