package org.irpft.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;

/**
 * The finite sets and the probability tables of a problem. States, actions and observations are counted from 0. The tables
 * must describe the same problem as its samplers do, which {@code irpft check} tests.
 *
 * <p>Rewards, the discount and which states are terminal come from the {@link Pomdp} itself. The tables include the terminal
 * states, but {@link #transitions} is never called on one. Rows may be computed when they are asked for, so a factored model
 * need not be stored flat. An implementation is immutable, because threads share it.
 *
 * @since 0.3.0
 */
public interface TabularModel<S, A, O> {
    /** The finite set of observations, and their probabilities Z(o | a, s′). */
    interface Observations<O> {
        /** Returns the number of observations. */
        int count();

        /** Returns the index of an observation that {@link Pomdp#observe} gave. */
        int indexOf(O observation);

        /** Returns a name for people to read. */
        default String name(int index) {
            return Integer.toString(index);
        }

        /** Returns Z(· | a, s′), the distribution of the observation on arriving in a state by an action. */
        SparseDistribution probabilities(int action, int nextState);
    }

    /**
     * Returns the tables of a problem whose observations are continuous, or too many to list. They are enough for the filter
     * {@code exact}, which takes the likelihoods from {@link Pomdp#logObservationDensity}.
     *
     * @param states every state, terminal ones included, with {@code equals} and {@code hashCode}
     * @param transitions {@code (state, action) -> the distribution of the next state}
     */
    static <S, A, O> TabularModel<S, A, O> of(
            List<S> states, List<A> actions, Belief<S> initialBelief, BiFunction<S, A, Belief<S>> transitions) {
        return new ListedTables<>(states, actions, initialBelief, transitions, List.of(), null);
    }

    /**
     * Returns the tables of a problem with a finite set of observations. The solver {@code sarsop} needs these.
     *
     * @param sensor {@code (action, next state) -> the distribution of the observation}
     */
    static <S, A, O> TabularModel<S, A, O> of(
            List<S> states,
            List<A> actions,
            Belief<S> initialBelief,
            BiFunction<S, A, Belief<S>> transitions,
            List<O> observations,
            BiFunction<A, S, Belief<O>> sensor) {
        return new ListedTables<>(states, actions, initialBelief, transitions, observations, sensor);
    }

    /** Returns the number of states. */
    int stateCount();

    /** Returns the state that has this index. */
    S state(int index);

    /** Returns the index of a state that the problem's samplers gave. */
    int indexOf(S state);

    /** Returns every action, including those that are legal only at some beliefs. An action's index is its place here. */
    List<A> actions();

    /** Returns the distribution that {@link Pomdp#initialState} draws from. */
    SparseDistribution initialBelief();

    /** Returns T(· | s, a), the distribution of the next state. The state is not terminal. */
    SparseDistribution transitions(int state, int action);

    /**
     * Returns R(s, a) = Σ T(s′ | s, a)·reward(s, a, s′), if the model knows it without summing over the next states. This only
     * saves time on long rows. By default it is empty, and callers compute the sum from {@link Pomdp#reward}.
     */
    default OptionalDouble expectedReward(int state, int action) {
        return OptionalDouble.empty();
    }

    /** Returns the table of observations, unless they are continuous or too many to list. */
    Optional<Observations<O>> observations();

    /**
     * Returns the number n of values of the part of the state that the agent always knows (mixed observability). The default,
     * 1, means that there is no such part. With m = {@link #stateCount} / n hidden values, the state whose visible value is x
     * and whose hidden value is y has the index x·m + y.
     *
     * <p>The agent must know x at every step of an episode that has not ended, either from its own actions or because the
     * problem's observation objects carry it. The {@link Observations} table does not have to repeat x.
     */
    default int visibleCount() {
        return 1;
    }
}
