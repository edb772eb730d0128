package org.irpft.experiments.internal.episode;

import java.time.Duration;
import java.util.Optional;
import org.irpft.api.Belief;
import org.irpft.api.Decision;
import org.irpft.api.Planner;

/** Observes an episode while it is played. The default methods change nothing. */
public interface Watcher<S, A, O> {
    static <S, A, O> Watcher<S, A, O> none() {
        return new Watcher<>() {};
    }

    /** Is called after each decision, while the planner still has its search tree. */
    default void planned(S state, Belief<S> belief, Decision<A> decision, Planner<S, A> planner) {}

    /** Is called after the world has made its transition and the agent has updated its belief. */
    default void moved(Transition<S, O> step) {}

    /** Returns false to end the episode early. */
    default boolean goesOn() {
        return true;
    }

    /** Returns a time limit for each decision, which applies in addition to the planner's own budget. */
    default Optional<Duration> timeLimit() {
        return Optional.empty();
    }

    /** Returns a watcher that notifies this watcher and then the other, and never shortens the episode or its decisions. */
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
