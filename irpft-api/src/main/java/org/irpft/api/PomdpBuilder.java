package org.irpft.api;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Makes a {@link Pomdp} from lambdas. Each method corresponds to the method of {@link Pomdp} that has a similar name.
 *
 * <p>The initial state, the transition (or a motion), the observation, the reward, the actions and the discount are
 * required. A problem without an observation density behaves as a {@link SimulatorPomdp}.
 */
public final class PomdpBuilder<S, A, O> {
    /** Draws from a distribution that is conditioned on two values. */
    @FunctionalInterface
    public interface Sampler<X, Y, R> {
        /** Draws one value. */
        R sample(X first, Y second, UniformRandomProvider random);
    }

    /** A real function of three arguments. */
    @FunctionalInterface
    public interface RealFunction<X, Y, Z> {
        /** Returns the function's value. */
        double apply(X first, Y second, Z third);
    }

    @Nullable
    Function<UniformRandomProvider, S> initialState;

    @Nullable
    Sampler<S, A, S> nextState;

    @Nullable
    Sampler<A, S, O> observe;

    @Nullable
    RealFunction<A, S, O> logObservationDensity;

    @Nullable
    RealFunction<S, A, S> reward;

    @Nullable
    ObservationReward<S, A, O> observationReward;

    List<O> rewardObservations = List.of();

    @Nullable
    ActionSpace<S, A> actions;

    @Nullable
    Double discount;

    Predicate<S> terminal = state -> false;

    @Nullable
    TransitionDensity<S, A> transitionDensity;

    @Nullable
    Coordinates<S> coordinates;

    @Nullable
    Policy<S, A> rolloutPolicy;

    @Nullable
    StateValues<S, A> stateValues;

    @Nullable
    BeliefReward<S, A> beliefReward;

    @Nullable
    Recovery<S, A, O> recovery;

    @Nullable
    Rejuvenation<S> rejuvenation;

    @Nullable
    ValueBounds<S> valueBounds;

    @Nullable
    ActionGeometry<S, A> actionGeometry;

    @Nullable
    TabularModel<S, A, O> tabularModel;

    @Nullable
    GaussianModel<S, A, O> gaussianModel;

    List<Landmark> landmarks = List.of();

    final List<Metric<S, A, O>> metrics = new ArrayList<>();

    PomdpBuilder() {}

    /** Sets the sampler of the initial belief: {@code random -> state}. */
    public PomdpBuilder<S, A, O> initialState(Function<UniformRandomProvider, S> sampler) {
        initialState = sampler;
        return this;
    }

    /** Sets the sampler of transitions: {@code (state, action, random) -> next}. */
    public PomdpBuilder<S, A, O> nextState(Sampler<S, A, S> sampler) {
        nextState = sampler;
        return this;
    }

    /** Sets the transition density: {@code (state, action, next) -> log density}. */
    public PomdpBuilder<S, A, O> logTransitionDensity(TransitionDensity<S, A> density) {
        transitionDensity = density;
        return this;
    }

    /**
     * Sets the transition, its density and the coordinates from one Gaussian motion. Entropy estimates then use
     * vectorised sums.
     */
    public PomdpBuilder<S, A, O> motion(GaussianMotion<S, A> motion) {
        return nextState(motion::sample).logTransitionDensity(motion).coordinates(motion.coordinates());
    }

    /** Sets the sampler of observations: {@code (action, next, random) -> observation}. */
    public PomdpBuilder<S, A, O> observe(Sampler<A, S, O> sampler) {
        observe = sampler;
        return this;
    }

    /** Sets the observation density: {@code (action, next, observation) -> log density}. */
    public PomdpBuilder<S, A, O> logObservationDensity(RealFunction<A, S, O> density) {
        logObservationDensity = density;
        return this;
    }

    /** Sets the reward: {@code (state, action, next) -> reward}. */
    public PomdpBuilder<S, A, O> reward(RealFunction<S, A, S> function) {
        reward = function;
        return this;
    }

    /**
     * Sets a reward that reads the observation: {@code (state, action, next, observation) -> reward}. Also give its mean
     * over the observation to {@link #reward}.
     *
     * @since 0.3.0
     */
    public PomdpBuilder<S, A, O> observationReward(ObservationReward<S, A, O> function) {
        return observationReward(List.of(), function);
    }

    /**
     * Sets a reward that reads the observation, for a finite set of observations. Its mean is computed exactly from the
     * observation density, so {@link #reward} is not called.
     *
     * @param observations every observation, each once
     * @since 0.3.0
     */
    public PomdpBuilder<S, A, O> observationReward(List<O> observations, ObservationReward<S, A, O> function) {
        observationReward = function;
        rewardObservations = List.copyOf(observations);
        return this;
    }

    /** Sets a finite set of actions. */
    public PomdpBuilder<S, A, O> actions(List<A> members) {
        return actions(ActionSpace.of(members));
    }

    /** Sets any action space. For continuous actions, give a sampler: {@code (belief, random) -> action}. */
    public PomdpBuilder<S, A, O> actions(ActionSpace<S, A> space) {
        actions = space;
        return this;
    }

    /** Sets the distance between continuous actions. */
    public PomdpBuilder<S, A, O> actionGeometry(ActionGeometry<S, A> geometry) {
        actionGeometry = geometry;
        return this;
    }

    /**
     * Sets the problem's finite sets and probability tables.
     *
     * @since 0.3.0
     */
    public PomdpBuilder<S, A, O> tabularModel(TabularModel<S, A, O> tables) {
        tabularModel = tables;
        return this;
    }

    /**
     * Sets the description for Kalman filters. It also sets the coordinates, unless they are set already.
     *
     * @since 0.3.0
     */
    public PomdpBuilder<S, A, O> gaussianModel(GaussianModel<S, A, O> description) {
        gaussianModel = description;
        return coordinates == null ? coordinates(description.coordinates()) : this;
    }

    /** Sets bounds on the optimal value of a belief. */
    public PomdpBuilder<S, A, O> valueBounds(ValueBounds<S> bounds) {
        valueBounds = bounds;
        return this;
    }

    /** Sets the discount factor γ. */
    public PomdpBuilder<S, A, O> discount(double factor) {
        discount = factor;
        return this;
    }

    /** Sets which states end an episode. By default no state does. */
    public PomdpBuilder<S, A, O> terminal(Predicate<S> test) {
        terminal = test;
        return this;
    }

    /** Sets the view of a state as numbers. */
    public PomdpBuilder<S, A, O> coordinates(Coordinates<S> axes) {
        coordinates = axes;
        return this;
    }

    /** Sets the policy of rollouts: {@code (belief, random) -> action}. */
    public PomdpBuilder<S, A, O> rolloutPolicy(Policy<S, A> policy) {
        rolloutPolicy = policy;
        return this;
    }

    /** Sets the values of the fully observed problem. */
    public PomdpBuilder<S, A, O> stateValues(StateValues<S, A> values) {
        stateValues = values;
        return this;
    }

    /** Sets a reward that replaces the expected state reward: {@code update -> reward}. */
    public PomdpBuilder<S, A, O> beliefReward(BeliefReward<S, A> function) {
        beliefReward = function;
        return this;
    }

    /** Sets the source of states for a depleted filter: {@code (prior, action, observation, random) -> state}. */
    public PomdpBuilder<S, A, O> recovery(Recovery<S, A, O> source) {
        recovery = source;
        return this;
    }

    /** Sets how a particle filter may add variety to the static part of a state. */
    public PomdpBuilder<S, A, O> rejuvenation(Rejuvenation<S> capability) {
        rejuvenation = capability;
        return this;
    }

    /**
     * Adds a metric, which every study of the problem records.
     *
     * @since 0.3.0
     */
    public PomdpBuilder<S, A, O> metric(Metric<S, A, O> metric) {
        metrics.add(metric);
        return this;
    }

    /** Sets the features that pictures draw. */
    public PomdpBuilder<S, A, O> landmarks(Landmark... features) {
        landmarks = List.of(features);
        return this;
    }

    /**
     * Returns the problem. Later changes to this builder do not affect it.
     *
     * @throws IllegalStateException naming a required part that is missing
     */
    public Pomdp<S, A, O> build() {
        return new LambdaPomdp<>(this);
    }
}
