package org.irpft.core.toolkit;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Health;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.core.internal.filter.BeliefModel;
import org.irpft.core.internal.filter.StateModel;

/** Steps beliefs as the built-in planners do, and counts the updates. It serves one thread. */
public interface Simulator<S, A> {
    /** A particle filter that draws its own observations, and pays the objective's full reward. */
    static <S, A> Simulator<S, A> of(Objective<S, A, ?> objective) {
        return new BeliefModel<>(objective);
    }

    /** Moves one state drawn from the belief, which is then known. It pays the state reward, and makes no updates. */
    static <S, A> Simulator<S, A> ofStates(Pomdp<S, A, ?> problem) {
        return new StateModel<>(problem);
    }

    /** What it pays. */
    Objective<S, A, ?> objective();

    /** False if it moves single states. */
    boolean filters();

    /**
     * So many particles drawn from the live states of any belief, ready to be stepped.
     *
     * @throws IllegalArgumentException if every state is terminal
     */
    Belief<S> start(Belief<S> belief, int particles, UniformRandomProvider random);

    /** One step from a belief that {@link #start} or an earlier step gave. Any other is started with its own size. */
    Outcome<S> step(Belief<S> belief, A action, UniformRandomProvider random);

    /** The entropy from which the next step's information gain starts; 0 if the objective has no such term. */
    double entropy(Belief<S> belief);

    /** The belief updates made so far. */
    long updates();

    /** The health of the updates since the last call. */
    Health takeHealth();
}
