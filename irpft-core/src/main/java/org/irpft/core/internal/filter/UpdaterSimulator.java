package org.irpft.core.internal.filter;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.BeliefUpdater;
import org.irpft.api.Health;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.core.internal.Limits;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.Require;
import org.irpft.core.toolkit.Outcome;
import org.jspecify.annotations.Nullable;

/** The generative model of the belief MDP for any {@link BeliefUpdater}. It is used by one thread. */
final class UpdaterSimulator<S, A, O> implements BeliefSimulator<S, A, O> {
    private final Objective<S, A, O> objective;
    private final Pomdp<S, A, O> problem;
    private final BeliefUpdater<S, A, O> updater;
    private final UpdaterStep<S, A, O> step;
    private final List<String> notes = new ArrayList<>();
    private int particles = Limits.DEFAULT_SEARCH_PARTICLES;
    private HealthMeter health = new HealthMeter();
    private @Nullable O observation;
    private long updates;

    UpdaterSimulator(Objective<S, A, O> given, BeliefUpdater<S, A, O> updater) {
        objective = Filters.forSearch(given, notes::add);
        problem = objective.problem();
        this.updater = updater;
        step = new UpdaterStep<>(objective, updater);
    }

    @Override
    public Objective<S, A, O> objective() {
        return objective;
    }

    @Override
    public Belief<S> start(Belief<S> belief, int count, UniformRandomProvider random) {
        particles = Require.between("particles", count, 1, Limits.PARTICLES);
        return updater.convert(LiveBelief.of(belief, problem).belief(), particles, random);
    }

    @Override
    public Outcome<S> step(Belief<S> belief, A action, UniformRandomProvider random) {
        step.predict(belief, action, particles, random);
        // A continuous prediction is an approximation, so the observation comes from the problem's own transitions.
        S arrival = step.propagated().isContinuous()
                ? step.transitions().arrival()
                : step.propagated().sample(random);
        return finish(Model.observe(problem, action, arrival, random), random);
    }

    @Override
    public Sample<S, O> sample(Belief<S> belief, A action, UniformRandomProvider random) {
        S next = Model.nextState(problem, belief.sample(random), action, random);
        return new Sample<>(0, next, Model.observe(problem, action, next, random));
    }

    @Override
    public Outcome<S> stepThrough(Belief<S> belief, A action, Sample<S, O> sample, UniformRandomProvider random) {
        step.predict(belief, action, particles, random);
        return finish(sample.observation(), random);
    }

    private Outcome<S> finish(O seen, UniformRandomProvider random) {
        updates++;
        observation = seen;
        step.correct(seen);
        step.effectiveSampleSize().ifPresent(health::add);
        double reward = step.reward();
        LiveBelief<S> live = LiveBelief.orNull(step.posterior(), problem);
        double survival = live == null
                ? 0
                : live.belief().isContinuous() ? step.transitions().survival() : live.share();
        return new Outcome<>(
                reward,
                survival,
                live == null || survival == 0 ? null : updater.convert(live.belief(), particles, random));
    }

    @Override
    public O lastObservation() {
        return requireNonNull(observation);
    }

    @Override
    public double entropy(Belief<S> belief) {
        return step.priorEntropy(belief);
    }

    @Override
    public long updates() {
        return updates;
    }

    @Override
    public Health takeHealth() {
        Health taken = health.read();
        health = new HealthMeter();
        return taken;
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(notes.stream(), updater.warnings().stream().map(warning -> "in the search, " + warning))
                .toList();
    }
}
