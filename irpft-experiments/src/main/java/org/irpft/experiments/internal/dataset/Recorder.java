package org.irpft.experiments.internal.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Deadline;
import org.irpft.api.Policy;
import org.irpft.core.Likelihood;
import org.irpft.core.OnDepletion;
import org.irpft.core.ParticleFilter;
import org.irpft.core.experience.Experience;
import org.irpft.core.experience.Trajectory;
import org.irpft.core.internal.Streams;
import org.irpft.core.toolkit.Beliefs;
import org.irpft.experiments.internal.episode.Player;
import org.irpft.experiments.internal.io.Checkpoint;
import org.irpft.experiments.internal.io.Disk;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.io.Json;
import org.irpft.experiments.internal.io.LineLog;
import org.irpft.experiments.internal.run.Progress;
import org.irpft.experiments.internal.run.Threads;
import org.irpft.experiments.internal.study.Variant;

/** Simulates a variant's planner in belief space, and writes the trajectories. */
public final class Recorder<S, A, O> {
    /** Bounds how many finished lines wait in memory for an earlier line. */
    private static final int BATCH = 64;
    /**
     * A lower bound on the characters that one particle takes in a step, as a propagated state and a posterior state.
     */
    private static final long SHORTEST_STATE = 4;

    private static final int FEW_PARTICLES = 5;
    private static final int STREAM = 2;

    private final Player<S, A, O> player;
    private final Header header;
    private final Codec<S, A, O> codec;

    public Recorder(Player<S, A, O> player, Likelihood likelihood) {
        Variant variant = player.variant();
        variant.filter().type().ifPresent(type -> {
            throw type.origin()
                    .error(
                            type.path(),
                            "a dataset stores particles, so record cannot use the filter "
                                    + variant.filter().name() + "; add --set filter.type=particles");
        });
        this.player = player;
        header = new Header(variant, true, likelihood, variant.steps());
        variant.problem().blame(() -> new Experience<>(player.objective(), likelihood, variant.steps()));
        requireReadable(SHORTEST_STATE * variant.filter().particles() * variant.steps());
        codec = new Codec<>(player.objective().problem());
    }

    private void requireReadable(long length) {
        if (length > Dataset.LONGEST_LINE) {
            throw new InputException("a trajectory is over the limit of " + Dataset.LONGEST_LINE + " characters; "
                    + (player.variant().filter().particles() > FEW_PARTICLES
                            ? "estimates from experience work best with few particles, so try --set filter.particles="
                                    + FEW_PARTICLES
                            : "lower steps"));
        }
    }

    /**
     * Returns the planner as a stationary policy. Each decision has a new planner, so nothing is carried from step to
     * step.
     */
    static <S, A> Policy<S, A> policyOf(Player<S, A, ?> player) {
        return (belief, random) ->
                player.newPlanner().plan(belief, Deadline.none(), random).action();
    }

    static <S> List<S> initialBelief(Player<S, ?, ?> player, int particles, UniformRandomProvider random) {
        return Beliefs.evenDraws(
                ParticleFilter.of(player.objective(), particles, OnDepletion.FAIL, random)
                        .belief(),
                particles);
    }

    /** Simulates the trajectories that the checkpoint lacks, and then writes the whole dataset. */
    public void record(
            int trajectories, Path file, Checkpoint checkpoint, Threads threads, IntFunction<Progress> progressOf) {
        AtomicInteger saved = new AtomicInteger();
        try (LineLog log = new LineLog(checkpoint.work(), line -> saved.incrementAndGet())) {
            if (saved.get() > trajectories) {
                throw checkpoint.refusal("has " + saved + " trajectories, but episodes is only " + trajectories);
            }
            if (saved.get() > 0) {
                checkpoint.announceResumption(saved + " trajectories");
            }
            try (Progress progress = progressOf.apply(trajectories - saved.get())) {
                for (int first = saved.get(); first < trajectories; first += BATCH) {
                    recordBatch(first, Math.min(BATCH, trajectories - first), log, threads, progress);
                }
            }
        }
        Disk.write(file, out -> {
            out.write((header.toLine() + "\n").getBytes(UTF_8));
            try {
                LineLog.read(checkpoint.work(), line -> writeLine(line, out));
            } catch (UncheckedIOException failure) {
                throw failure.getCause();
            }
        });
        checkpoint.finish();
    }

    /** Saves each trajectory as soon as all earlier trajectories are saved. */
    private void recordBatch(int first, int count, LineLog log, Threads threads, Progress progress) {
        Map<Integer, String> waiting = new HashMap<>();
        AtomicInteger next = new AtomicInteger();
        threads.forEach(count, index -> {
            String line = line(first + index);
            synchronized (waiting) {
                waiting.put(index, line);
                for (String due = waiting.remove(next.get());
                        due != null;
                        due = waiting.remove(next.incrementAndGet())) {
                    log.append(due);
                }
            }
            progress.step();
        });
    }

    private static void writeLine(String line, OutputStream out) {
        try {
            out.write((line + "\n").getBytes(UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private String line(int episode) {
        UniformRandomProvider random = Streams.of(player.variant().seed(), episode, STREAM);
        Trajectory<S, A, O> trajectory = Trajectory.simulate(
                player.objective(),
                policyOf(player),
                initialBelief(player, player.variant().filter().particles(), random),
                header.steps(),
                header.likelihood(),
                random);
        try {
            String line = codec.write(trajectory);
            requireReadable(line.length());
            if (episode == 0 && !codec.write(codec.read(line)).equals(line)) {
                throw new IllegalArgumentException("they read back as other values");
            }
            return line;
        } catch (JsonProcessingException | IllegalArgumentException unstorable) {
            throw new InputException("the problem's states, actions and observations cannot be stored as JSON: "
                    + (unstorable instanceof JsonProcessingException failure
                            ? Json.reason(failure)
                            : unstorable.getMessage())
                    + "; use records, enums, numbers and arrays");
        }
    }
}
