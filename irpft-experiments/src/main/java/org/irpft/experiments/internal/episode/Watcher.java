package org.irpft.experiments.internal.episode;

import java.time.Duration;
import java.util.Optional;
import org.irpft.api.Belief;
import org.irpft.api.Decision;
import org.irpft.api.Planner;

/** Looks on while an episode is played. The defaults change nothing. */
public interface Watcher<S, A, O> {
    static <S, A, O> Watcher<S, A, O> none() {
        return new Watcher<>() {};
    }

    /** The planner has chosen, and still has its tree. */
    default void planned(S state, Belief<S> belief, Decision<A> decision, Planner<S, A> planner) {}

    /** The world has answered. */
    default void moved(Transition<S, O> step) {}

    /** False cuts the episode short. */
    default boolean goesOn() {
        return true;
    }

    /** A limit on each decision, beside the planner's own. */
    default Optional<Duration> timeLimit() {
        return Optional.empty();
    }

    /** Tells this watcher and then another, and lets the episode go as it would unwatched. */
    default Watcher<S, A, O> and(Watcher<S, A, O> other) {
        Watcher<S, A, O> first = this;
        return new Watcher<>() {
            @Override
            public void planned(S state, Belief<S> belief, Decision<A> decision, Planner<S, A> planner) {
                first.planned(state, belief, decision, planner);
                other.planned(state, belief, decision, planner);
            }

            @Override
            public void moved(Transition<S, O> step) {
                first.moved(step);
                other.moved(step);
            }
        };
    }
}
