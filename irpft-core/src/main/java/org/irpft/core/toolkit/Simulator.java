package org.irpft.core.toolkit;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Health;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.core.internal.filter.BeliefSimulator;
import org.irpft.core.internal.filter.StateModel;

/**
 * The generative model of the belief MDP, as the built-in planners use it. A step draws an observation, updates the belief
 * and computes the reward. A simulator counts its belief updates, and is used by one thread.
 */
public interface Simulator<S, A> {
    /** Returns a simulator that updates beliefs with the objective's filter, and gives the objective's full reward. */
    static <S, A> Simulator<S, A> of(Objective<S, A, ?> objective) {
        return BeliefSimulator.of(objective);
    }

    /**
     * Returns a simulator of the fully observed problem. It draws one state from the belief, and treats that state as known.
     * It gives the state reward, and makes no belief updates.
     */
    static <S, A> Simulator<S, A> ofStates(Pomdp<S, A, ?> problem) {
        return new StateModel<>(problem);
    }

    /** Returns the objective whose reward this simulator gives. */
    Objective<S, A, ?> objective();

    /** Returns true if this simulator updates beliefs, and false if it moves single states. */
    boolean filters();

    /**
     * Converts any belief to the kind that this simulator steps, given that the episode has not ended.
     *
     * @param particles the number of particles. A Gaussian filter instead samples this many transitions in each step, to
     *     estimate the expected reward.
     * @throws IllegalArgumentException if every state is terminal
     */
    Belief<S> start(Belief<S> belief, int particles, UniformRandomProvider random);

    /**
     * Simulates one step from a belief that {@link #start} or an earlier step returned. A particle simulator also accepts
     * other weighted particles, and resamples them to their own number.
     */
    Outcome<S> step(Belief<S> belief, A action, UniformRandomProvider random);

    /** Returns the entropy H(b) from which the next step's information gain starts, or 0 if the reward has no such term. */
    double entropy(Belief<S> belief);

    /** Returns the number of belief updates made so far. */
    long updates();

    /** Returns the statistics of the particle weights in the updates since the last call of this method. */
    Health takeHealth();

    /**
     * Returns the reasons why the simulated beliefs may mislead. A planner should add them to its own warnings.
     *
     * @since 0.3.0
     */
    default List<String> warnings() {
        return List.of();
    }
}
