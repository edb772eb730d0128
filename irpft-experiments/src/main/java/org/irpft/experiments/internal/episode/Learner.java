package org.irpft.experiments.internal.episode;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.LongStream;
import org.irpft.api.spi.InputFile;
import org.irpft.core.graph.BeliefGraph;
import org.irpft.core.graph.Knowledge;
import org.irpft.core.internal.Streams;
import org.irpft.experiments.internal.io.Checkpoint;
import org.irpft.experiments.internal.io.Disk;
import org.irpft.experiments.internal.io.RunException;
import org.irpft.experiments.internal.study.Variant;
import org.jspecify.annotations.Nullable;

/**
 * Plays episodes one after another with a belief graph, on seeds that no run of the study has.
 *
 * <p>The episodes are played in blocks. After each block the graph is saved, and the next block starts from the saved
 * file. A file does not hold everything that a graph in memory does, so reading it back even in an unbroken run is what
 * makes a resumed run give the same bytes.
 */
public final class Learner {
    private static final long STREAM = -3;

    /** A block ends after this many episodes, or with the episode in which it reaches this many belief updates. */
    private static final int BLOCK_EPISODES = 10;

    private static final long BLOCK_UPDATES = 1_000_000;

    private final Wiring wiring = new Wiring();
    private final Preparation preparation;
    private final Variant variant;

    /** The knowledge that the study names, to which the episodes are added. */
    private final @Nullable Knowledge base;

    /** Refuses a variant that cannot learn. */
    public Learner(Variant studied, Preparation preparation) {
        this.preparation = preparation;
        variant = studied.withSeed(Streams.derive(studied.seed(), STREAM));
        Player<?, ?, ?> player = wiring.wire(variant);
        if (!player.forEpisode(0).equals(player)) {
            throw variant.problem()
                    .origin()
                    .error(
                            "problem",
                            "the problem is drawn anew for each episode, so nothing learnt would carry over; fix the instance by the problem's keys");
        }
        InputFile named = variant.files().get(Provenance.KEY);
        base = named == null ? null : Knowledge.of(named);
    }

    /**
     * Plays the episodes that the checkpoint lacks, and returns the knowledge of all the episodes.
     *
     * @param afterEach is called once for each episode, including the saved episodes
     */
    public Knowledge learn(int episodes, Checkpoint checkpoint, Runnable afterEach) {
        long before = base == null ? 0 : base.episodes();
        InputFile saved = checkpoint.hasWork() ? read(checkpoint) : null;
        long done = saved == null ? 0 : Knowledge.of(saved).episodes() - before;
        if (done > episodes) {
            throw checkpoint.refusal("has " + done + " episodes, but episodes is only " + episodes);
        }
        if (done > 0) {
            checkpoint.announceResumption(done + " episodes");
        }
        LongStream.range(0, done).forEach(episode -> afterEach.run());
        while (saved == null || done < episodes) {
            Variant next = saved == null ? variant : variant.withPlannerKey("knowledge", Optional.of(saved));
            // Episodes are numbered on from those of the base, so that no episode is played twice.
            Knowledge learnt =
                    playBlock(preparation.prepare(wiring.wire(next)), before + done, episodes - done, afterEach);
            try {
                learnt.prunedTo(
                                Integer.parseInt(
                                        requireNonNull(variant.settings().get("planner.cells"))),
                                base)
                        .withNotes(Provenance.of(variant))
                        .write(checkpoint.work());
            } catch (IOException failure) {
                throw Disk.cannotWrite(checkpoint.work(), failure);
            }
            saved = read(checkpoint);
            done = learnt.episodes() - before;
        }
        return Knowledge.of(saved);
    }

    private <S, A, O> Knowledge playBlock(Player<S, A, O> wired, long first, long remaining, Runnable afterEach) {
        BeliefGraph<S, A> graph = (BeliefGraph<S, A>) wired.newPlanner();
        Player<S, A, O> player = new Player<>(wired.variant(), wired.objective(), wired.world(), () -> graph);
        long updates = 0;
        for (int played = 0; played < Math.min(remaining, BLOCK_EPISODES) && updates < BLOCK_UPDATES; played++) {
            if (played > 0) {
                graph.restart();
            }
            Played episode = player.play(Math.toIntExact(first + played), Watcher.none());
            if (episode.failure() != null) {
                throw new RunException("episode " + (first + played) + " failed in learning: "
                        + episode.failure().lines().findFirst().orElse(""));
            }
            if (first + played == 0) {
                // An action that cannot be stored is refused after the first episode, not after the first block.
                variant.planner().blame(graph::knowledge);
            }
            updates += episode.row().beliefUpdates();
            afterEach.run();
        }
        return variant.planner().blame(graph::knowledge);
    }

    private static InputFile read(Checkpoint checkpoint) {
        try {
            InputFile file = InputFile.read(checkpoint.work());
            Knowledge.of(file);
            return file;
        } catch (IOException | IllegalArgumentException unreadable) {
            throw checkpoint.refusal("cannot be read (" + unreadable.getMessage() + ")");
        }
    }
}
