package org.irpft.api;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Makes a {@link Pomdp} from lambdas. It needs the initial state, a transition or a motion, the observation, the reward, the actions and the discount. Without the observation's density it is as a {@link SimulatorPomdp}. Each method stands for the one of like name in {@link Pomdp}.
 */
public final class PomdpBuilder<S, A, O> {
    /** Draws from a distribution that has two conditions. */
    @FunctionalInterface
    public interface Sampler<X, Y, R> {
        /** One draw. */
        R sample(X first, Y second, UniformRandomProvider random);
    }

    /** A real function of three arguments. */
    @FunctionalInterface
    public interface RealFunction<X, Y, Z> {
        /** Its value. */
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

    List<Landmark> landmarks = List.of();

    PomdpBuilder() {}

    /** {@code random -> state}. */
    public PomdpBuilder<S, A, O> initialState(Function<UniformRandomProvider, S> sampler) {
        initialState = sampler;
        return this;
    }

    /** {@code (state, action, random) -> next}. */
    public PomdpBuilder<S, A, O> nextState(Sampler<S, A, S> sampler) {
        nextState = sampler;
        return this;
    }

    /** {@code (state, action, next) -> log density}. */
    public PomdpBuilder<S, A, O> logTransitionDensity(TransitionDensity<S, A> density) {
        transitionDensity = density;
        return this;
    }

    /** Sets the transition, its density and the coordinates at once, and turns on the fast kernel. */
    public PomdpBuilder<S, A, O> motion(GaussianMotion<S, A> motion) {
        return nextState(motion::sample).logTransitionDensity(motion).coordinates(motion.coordinates());
    }

    /** {@code (action, next, random) -> observation}. */
    public PomdpBuilder<S, A, O> observe(Sampler<A, S, O> sampler) {
        observe = sampler;
        return this;
    }

    /** {@code (action, next, observation) -> log density}. */
    public PomdpBuilder<S, A, O> logObservationDensity(RealFunction<A, S, O> density) {
        logObservationDensity = density;
        return this;
    }

    /** {@code (state, action, next) -> reward}. */
    public PomdpBuilder<S, A, O> reward(RealFunction<S, A, S> function) {
        reward = function;
        return this;
    }

    /** A finite set of actions. */
    public PomdpBuilder<S, A, O> actions(List<A> members) {
        return actions(ActionSpace.of(members));
    }

    /** Any action space; {@code (belief, random) -> action} is one. */
    public PomdpBuilder<S, A, O> actions(ActionSpace<S, A> space) {
        actions = space;
        return this;
    }

    /** Nearness among sampled actions. */
    public PomdpBuilder<S, A, O> actionGeometry(ActionGeometry<S, A> geometry) {
        actionGeometry = geometry;
        return this;
    }

    /** Sets the problem's finite sets and probability tables. */
    public PomdpBuilder<S, A, O> tabularModel(TabularModel<S, A, O> tables) {
        tabularModel = tables;
        return this;
    }

    /** Bounds on the value of a belief. */
    public PomdpBuilder<S, A, O> valueBounds(ValueBounds<S> bounds) {
        valueBounds = bounds;
        return this;
    }

    /** The discount factor. */
    public PomdpBuilder<S, A, O> discount(double factor) {
        discount = factor;
        return this;
    }

    /** Which states end an episode; by default none. */
    public PomdpBuilder<S, A, O> terminal(Predicate<S> test) {
        terminal = test;
        return this;
    }

    /** The state as real numbers. */
    public PomdpBuilder<S, A, O> coordinates(Coordinates<S> axes) {
        coordinates = axes;
        return this;
    }

    /** {@code (belief, random) -> action}. */
    public PomdpBuilder<S, A, O> rolloutPolicy(Policy<S, A> policy) {
        rolloutPolicy = policy;
        return this;
    }

    /** Values of the fully observed problem. */
    public PomdpBuilder<S, A, O> stateValues(StateValues<S, A> values) {
        stateValues = values;
        return this;
    }

    /** {@code update -> reward}, in place of the expected state reward. */
    public PomdpBuilder<S, A, O> beliefReward(BeliefReward<S, A> function) {
        beliefReward = function;
        return this;
    }

    /** {@code (prior, action, observation, random) -> state}, for a depleted filter. */
    public PomdpBuilder<S, A, O> recovery(Recovery<S, A, O> source) {
        recovery = source;
        return this;
    }

    /** How to spread out a part of the state that never moves. */
    public PomdpBuilder<S, A, O> rejuvenation(Rejuvenation<S> capability) {
        rejuvenation = capability;
        return this;
    }

    /** What to draw on a map. */
    public PomdpBuilder<S, A, O> landmarks(Landmark... features) {
        landmarks = List.of(features);
        return this;
    }

    /**
     * The problem. Later changes to this builder do not affect it.
     *
     * @throws IllegalStateException naming a required part that is missing
     */
    public Pomdp<S, A, O> build() {
        return new LambdaPomdp<>(this);
    }
}
