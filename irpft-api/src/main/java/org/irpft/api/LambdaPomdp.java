package org.irpft.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.PomdpBuilder.RealFunction;
import org.irpft.api.PomdpBuilder.Sampler;
import org.irpft.api.internal.ContractViolation;
import org.jspecify.annotations.Nullable;

/** The problem that a {@link PomdpBuilder} makes. */
final class LambdaPomdp<S, A, O> implements Pomdp<S, A, O> {
    private final Function<UniformRandomProvider, S> initialState;
    private final Sampler<S, A, S> nextState;
    private final Sampler<A, S, O> observe;
    private final @Nullable RealFunction<A, S, O> logObservationDensity;
    private final RealFunction<S, A, S> reward;
    private final Optional<ObservationReward<S, A, O>> observationReward;
    private final ActionSpace<S, A> actions;
    private final double discount;
    private final Predicate<S> terminal;
    private final Optional<TransitionDensity<S, A>> transitionDensity;
    private final Optional<Coordinates<S>> coordinates;
    private final Optional<Policy<S, A>> rolloutPolicy;
    private final Optional<StateValues<S, A>> stateValues;
    private final Optional<BeliefReward<S, A>> beliefReward;
    private final Optional<Recovery<S, A, O>> recovery;
    private final Optional<Rejuvenation<S>> rejuvenation;
    private final Optional<ActionGeometry<S, A>> actionGeometry;
    private final Optional<ValueBounds<S>> valueBounds;
    private final Optional<TabularModel<S, A, O>> tabularModel;
    private final Optional<GaussianModel<S, A, O>> gaussianModel;
    private final List<Landmark> landmarks;
    private final List<Metric<S, A, O>> metrics;

    LambdaPomdp(PomdpBuilder<S, A, O> parts) {
        initialState = required(parts.initialState, "initialState");
        nextState = required(parts.nextState, "nextState or motion");
        observe = required(parts.observe, "observe");
        logObservationDensity = parts.logObservationDensity;
        reward = rewardOf(parts);
        observationReward = Optional.ofNullable(parts.observationReward);
        actions = required(parts.actions, "actions");
        discount = required(parts.discount, "discount");
        terminal = parts.terminal;
        transitionDensity = Optional.ofNullable(parts.transitionDensity);
        coordinates = Optional.ofNullable(parts.coordinates);
        rolloutPolicy = Optional.ofNullable(parts.rolloutPolicy);
        stateValues = Optional.ofNullable(parts.stateValues);
        beliefReward = Optional.ofNullable(parts.beliefReward);
        recovery = Optional.ofNullable(parts.recovery);
        rejuvenation = Optional.ofNullable(parts.rejuvenation);
        actionGeometry = Optional.ofNullable(parts.actionGeometry);
        valueBounds = Optional.ofNullable(parts.valueBounds);
        tabularModel = Optional.ofNullable(parts.tabularModel);
        gaussianModel = Optional.ofNullable(parts.gaussianModel);
        landmarks = parts.landmarks;
        metrics = List.copyOf(parts.metrics);
    }

    private RealFunction<S, A, S> rewardOf(PomdpBuilder<S, A, O> parts) {
        ObservationReward<S, A, O> observed = parts.observationReward;
        List<O> observations = parts.rewardObservations;
        if (observed == null) {
            return required(parts.reward, "reward");
        }
        if (observations.isEmpty()) {
            return required(
                    parts.reward,
                    "reward with the mean of the observation reward, or observationReward with the list of observations,");
        }
        if (parts.reward != null) {
            throw new IllegalStateException(
                    "the problem has two rewards: with a list of observations, observationReward"
                            + " is the whole reward, so add the other reward's terms to it and do not call reward");
        }
        required(parts.logObservationDensity, "logObservationDensity, which the mean of the observation reward needs,");
        return (state, action, next) -> observed.mean(this, observations, state, action, next);
    }

    private static <T> T required(@Nullable T part, String method) {
        if (part == null) {
            throw new IllegalStateException("the problem is incomplete: call " + method + " before build");
        }
        return part;
    }

    @Override
    public S initialState(UniformRandomProvider random) {
        return initialState.apply(random);
    }

    @Override
    public S nextState(S state, A action, UniformRandomProvider random) {
        return nextState.sample(state, action, random);
    }

    @Override
    public O observe(A action, S next, UniformRandomProvider random) {
        return observe.sample(action, next, random);
    }

    @Override
    public double logObservationDensity(A action, S next, O observation) {
        if (logObservationDensity == null) {
            throw ContractViolation.noObservationDensity("this call");
        }
        return logObservationDensity.apply(action, next, observation);
    }

    @Override
    public boolean hasObservationDensity() {
        return logObservationDensity != null;
    }

    @Override
    public double reward(S state, A action, S next) {
        return reward.apply(state, action, next);
    }

    @Override
    public Optional<ObservationReward<S, A, O>> observationReward() {
        return observationReward;
    }

    @Override
    public ActionSpace<S, A> actions() {
        return actions;
    }

    @Override
    public double discount() {
        return discount;
    }

    @Override
    public boolean isTerminal(S state) {
        return terminal.test(state);
    }

    @Override
    public Optional<TransitionDensity<S, A>> transitionDensity() {
        return transitionDensity;
    }

    @Override
    public Optional<Coordinates<S>> coordinates() {
        return coordinates;
    }

    @Override
    public Optional<Policy<S, A>> rolloutPolicy() {
        return rolloutPolicy;
    }

    @Override
    public Optional<StateValues<S, A>> stateValues() {
        return stateValues;
    }

    @Override
    public Optional<BeliefReward<S, A>> beliefReward() {
        return beliefReward;
    }

    @Override
    public Optional<Recovery<S, A, O>> recovery() {
        return recovery;
    }

    @Override
    public Optional<Rejuvenation<S>> rejuvenation() {
        return rejuvenation;
    }

    @Override
    public Optional<TabularModel<S, A, O>> tabularModel() {
        return tabularModel;
    }

    @Override
    public Optional<GaussianModel<S, A, O>> gaussianModel() {
        return gaussianModel;
    }

    @Override
    public List<Metric<S, A, O>> metrics() {
        return metrics;
    }

    @Override
    public List<Landmark> landmarks() {
        return landmarks;
    }

    @Override
    public Optional<ActionGeometry<S, A>> actionGeometry() {
        return actionGeometry;
    }

    @Override
    public Optional<ValueBounds<S>> valueBounds() {
        return valueBounds;
    }
}
