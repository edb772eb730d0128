package org.irpft.core.internal.filter;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Objective;
import org.irpft.core.toolkit.Outcome;
import org.irpft.core.toolkit.Simulator;

/** A simulator that updates beliefs, with what the built-in searches need beyond {@link Simulator}. */
public interface BeliefSimulator<S, A, O> extends Simulator<S, A> {
    /**
     * A transition and an observation, drawn before it is known whether they need a belief update.
     *
     * @param entry the entry of the belief that the transition started from; only a particle filter uses it
     */
    record Sample<S, O>(int entry, S next, O observation) {}

    /** Returns the simulator for the objective's filter. */
    static <S, A, O> BeliefSimulator<S, A, O> of(Objective<S, A, O> objective) {
        return objective
                .newFilter()
                .<BeliefSimulator<S, A, O>>map(updater -> new UpdaterSimulator<>(objective, updater))
                .orElseGet(() -> new BeliefModel<>(objective));
    }

    @Override
    default boolean filters() {
        return true;
    }

    /** Draws a transition from the belief, and its observation. This does not count as a belief update. */
    Sample<S, O> sample(Belief<S> belief, A action, UniformRandomProvider random);

    /** Updates the belief with an observation that {@link #sample} drew from the same belief and action. */
    Outcome<S> stepThrough(Belief<S> belief, A action, Sample<S, O> sample, UniformRandomProvider random);

    /** Returns the observation of the latest step. */
    O lastObservation();
}
