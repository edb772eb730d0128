package org.irpft.core.internal.filter;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Pomdp;
import org.irpft.core.internal.Model;

/** Samples the states that the episode's actions can reach from the initial belief, ignoring all observations. */
final class BlindCloud<S, A> {
    /**
     * Up to this step, each call replays the whole episode. Later calls continue from the last one, so that the total
     * cost stays linear.
     */
    private static final int LONGEST_REPLAY = 100;

    private final Pomdp<S, A, ?> problem;
    private final Function<UniformRandomProvider, S> start;
    private final List<A> actions = new ArrayList<>();
    private List<S> states = List.of();
    private int replayed;

    BlindCloud(Pomdp<S, A, ?> problem, Function<UniformRandomProvider, S> start) {
        this.problem = problem;
        this.start = start;
    }

    void record(A action) {
        actions.add(action);
    }

    /**
     * Returns this many non-terminal states after the recorded actions, or none if every sample ended or met an illegal
     * action.
     */
    List<S> draw(int count, UniformRandomProvider random) {
        if (actions.size() <= LONGEST_REPLAY || replayed == 0) {
            states = liveAmong(Stream.generate(() -> start.apply(random)).limit(count), count);
            replayed = 0;
        }
        for (; replayed < actions.size(); replayed++) {
            A action = actions.get(replayed);
            states = liveAmong(
                    takers(action).stream().map(state -> Model.nextState(problem, state, action, random)), count);
        }
        return states;
    }

    /**
     * Returns the states in which the action is legal. A rule may need an uncertain belief, so the whole sample is
     * tested first.
     */
    private List<S> takers(A action) {
        return states.isEmpty() || problem.actions().allows(Particles.of(states), action)
                ? states
                : states.stream()
                        .filter(state -> problem.actions().allows(Belief.certain(state), action))
                        .toList();
    }

    private List<S> liveAmong(Stream<S> drawn, int count) {
        List<S> live = drawn.filter(state -> !problem.isTerminal(state)).toList();
        return live.isEmpty()
                ? live
                : IntStream.range(0, count)
                        .mapToObj(i -> live.get((int) ((long) i * live.size() / count)))
                        .toList();
    }
}
