package org.irpft.experiments.internal.episode;

import org.irpft.core.graph.BeliefGraph;
import org.irpft.core.graph.Knowledge;
import org.irpft.core.internal.Streams;
import org.irpft.experiments.internal.io.RunException;
import org.irpft.experiments.internal.study.Variant;

/** Plays episodes one after another with one belief graph, on seeds that no run of the study has. */
public final class Learner<S, A, O> {
    private static final long STREAM = -3;

    private final Player<S, A, O> player;
    private final BeliefGraph<S, A> graph;

    private Learner(Player<S, A, O> wired) {
        if (!wired.forEpisode(0).objective().problem().equals(wired.objective().problem())) {
            throw wired.variant()
                    .problem()
                    .origin()
                    .error(
                            "problem",
                            "it is drawn anew for each episode, so nothing learnt would carry over; fix it by its keys");
        }
        graph = (BeliefGraph<S, A>) wired.newPlanner();
        player = new Player<>(wired.variant(), wired.objective(), wired.world(), () -> graph);
    }

    public static Learner<?, ?, ?> of(Variant variant) {
        return new Learner<>(new Wiring().wire(variant.withSeed(Streams.derive(variant.seed(), STREAM))));
    }

    public Knowledge learn(int episodes, Runnable afterEach) {
        // Knowledge that is added to has met the earlier episodes already.
        int first = Math.toIntExact(knowledge().episodes() - 1);
        for (int episode = 0; episode < episodes; episode++) {
            if (episode > 0) {
                graph.restart();
            }
            String failure = player.play(first + episode, Watcher.none()).failure();
            if (failure != null) {
                throw new RunException("episode " + episode + " failed in learning: "
                        + failure.lines().findFirst().orElse(""));
            }
            if (episode == 0) {
                // An action that cannot be stored is refused before the long part.
                knowledge();
            }
            afterEach.run();
        }
        return knowledge().withNotes(Provenance.of(player.variant()));
    }

    private Knowledge knowledge() {
        return player.variant().planner().blame(graph::knowledge);
    }
}
