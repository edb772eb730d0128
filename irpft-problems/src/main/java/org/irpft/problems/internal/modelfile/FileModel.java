package org.irpft.problems.internal.modelfile;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.SparseDistribution;

/** The model in a file of any format. States, actions and observations are indices into their spaces. It is immutable. */
public interface FileModel {
    double discount();

    Space states();

    Space actions();

    /** Returns the observation variables alone, without the visible state variables. */
    Space observations();

    /** Returns the state variables that the agent sees. They come first in {@link #states}. */
    default Space visible() {
        return new Space(List.of());
    }

    /** Returns the initial distribution of the visible variables. */
    default Distribution visibleStart() {
        return Distribution.certain(0);
    }

    /** Returns this model with its initial belief conditioned on a joint value of the visible variables. */
    default FileModel startingAt(int visibleValue) {
        return this;
    }

    /** Returns whether the transition table is small enough for value iteration. */
    default boolean fitsValueIteration() {
        return true;
    }

    int drawInitialState(UniformRandomProvider random);

    int drawNextState(int state, int action, UniformRandomProvider random);

    int drawObservation(int action, int next, UniformRandomProvider random);

    double transitionProbability(int state, int action, int next);

    double observationProbability(int action, int next, int observation);

    SparseDistribution initialBelief();

    SparseDistribution transitions(int state, int action);

    SparseDistribution observationProbabilities(int action, int next);

    /** Returns the reward, averaged over the observations if it depends on them. */
    double reward(int state, int action, int next);

    /** Returns the reward averaged over the next states, if that needs no sum over the whole row of transitions. */
    OptionalDouble expectedReward(int state, int action);
}
