package org.irpft.core.internal.key;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.ModelException;
import org.irpft.api.Pomdp;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.Streams;

/**
 * A sample of transitions from random play. The seed is fixed, so every planner of a problem measures the same scales
 * on it.
 */
public record Survey<S>(List<Survey.Move<S>> moves, List<S> ends) {
    private static final int WALKS = 32;
    private static final int STEPS = 12;
    private static final int MOST_DRAWS = 10_000;

    /** Two independent draws of the next state, for one state and action. */
    public record Move<S>(S from, S to, S otherwise) {}

    /** Returns the first non-terminal initial state that the fixed seed gives. */
    public static <S> S firstLiveState(Pomdp<S, ?, ?> problem) {
        return liveState(problem, Streams.of(0));
    }

    public static <S> S liveState(Pomdp<S, ?, ?> problem, UniformRandomProvider random) {
        return Stream.generate(() -> Model.initialState(problem, random))
                .limit(MOST_DRAWS)
                .filter(state -> !problem.isTerminal(state))
                .findFirst()
                .orElseThrow(() -> new ModelException("initialState gives only terminal states"));
    }

    /**
     * Samples transitions. A walk that would end stays where it is and goes on, so that a problem with a stopping
     * action is still explored.
     */
    public static <S, A> Survey<S> of(Pomdp<S, A, ?> problem) {
        UniformRandomProvider random = Streams.of(0);
        List<Move<S>> moves = new ArrayList<>();
        List<S> ends = new ArrayList<>();
        for (int walk = 0; walk < WALKS; walk++) {
            S state = liveState(problem, random);
            for (int step = 0; step < STEPS; step++) {
                A action = problem.actions().sample(Belief.certain(state), random);
                Move<S> move = new Move<>(
                        state,
                        Model.nextState(problem, state, action, random),
                        Model.nextState(problem, state, action, random));
                boolean live = !problem.isTerminal(move.to()) && !problem.isTerminal(move.otherwise());
                moves.add(live ? move : new Move<>(state, state, state));
                state = live ? move.to() : state;
                Stream.of(move.to(), move.otherwise())
                        .filter(problem::isTerminal)
                        .forEach(ends::add);
            }
        }

        return new Survey<>(moves, ends);
    }

    List<S> states() {
        return moves.stream()
                .flatMap(move -> Stream.of(move.from(), move.otherwise()))
                .toList();
    }

    /**
     * Returns whether a part has one value in all non-terminal states and another in some terminal states, as a flag
     * for termination has.
     */
    boolean onlyMarksEnds(ToDoubleFunction<Object> part) {
        double live = part.applyAsDouble(moves.get(0).from());
        return ends.stream().anyMatch(end -> part.applyAsDouble(end) != live)
                && states().stream().allMatch(state -> part.applyAsDouble(state) == live);
    }
}
