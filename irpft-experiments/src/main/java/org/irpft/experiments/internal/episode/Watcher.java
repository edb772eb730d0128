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

    /** The world has answered. There is no belief after the end. */
    default void moved(S next, O observation, double beliefReward, Optional<Belief<S>> belief) {}

    /** False cuts the episode short. */
    default boolean goesOn() {
        return true;
    }

    /** A limit on each decision, beside the planner's own. */
    default Optional<Duration> timeLimit() {
        return Optional.empty();
    }
}
