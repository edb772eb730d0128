package org.irpft.experiments.internal.episode;

import java.util.ArrayList;
import java.util.List;
import org.irpft.api.Belief;
import org.irpft.api.Decision;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.experiments.Shell;
import org.irpft.experiments.internal.study.Variant;

/** Plays single episodes of a study, without a results folder. */
final class Episodes {
    /** The true state and the agent's belief at a decision. */
    record Moment<S>(S state, Belief<S> belief) {}

    private Episodes() {}

    static Variant variant(String keys) {
        return Shell.resolve("{" + keys + (keys.contains("planners:") ? "}" : ", planners: [random]}"))
                .variants()
                .get(0);
    }

    static Player<?, ?, ?> wire(String keys) {
        return new Wiring().wire(variant(keys));
    }

    /** Wires a problem that no provider registers. */
    static <S, A, O> Player<S, A, O> wire(Pomdp<S, A, O> problem, String keys) {
        return Wiring.wire(
                variant("problem: tiger, filter: {type: particles, particles: 100}, " + keys), problem, problem);
    }

    static <S, A, O> Row row(Player<S, A, O> player, int episode) {
        return play(player, episode, Watcher.none());
    }

    static <S, A, O> List<Moment<S>> moments(Player<S, A, O> player, int episode) {
        List<Moment<S>> moments = new ArrayList<>();
        play(player, episode, new Watcher<>() {
            @Override
            public void planned(S state, Belief<S> belief, Decision<A> decision, Planner<S, A> planner) {
                moments.add(new Moment<>(state, belief));
            }
        });
        return moments;
    }

    private static <S, A, O> Row play(Player<S, A, O> player, int episode, Watcher<S, A, O> watcher) {
        Played played = player.play(episode, watcher);
        if (played.failure() != null) {
            throw new IllegalStateException(played.failure());
        }
        return played.row();
    }
}
