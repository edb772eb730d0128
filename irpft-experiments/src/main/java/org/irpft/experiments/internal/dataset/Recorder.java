package org.irpft.experiments.internal.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.nio.file.Path;
import java.util.List;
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
import org.irpft.experiments.internal.io.Disk;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.io.Json;
import org.irpft.experiments.internal.run.Progress;
import org.irpft.experiments.internal.run.Threads;
import org.irpft.experiments.internal.study.Variant;

/** Simulates a variant's planner in belief space, and writes the trajectories. */
public final class Recorder<S, A, O> {
    private static final int BATCH = 64;
    /** No state is written in fewer characters, both propagated and posterior. */
    private static final long SHORTEST_STATE = 4;

    private static final int STREAM = 2;

    private final Player<S, A, O> player;
    private final Header header;
    private final Codec<S, A, O> codec;

    public Recorder(Player<S, A, O> player, Likelihood likelihood) {
        Variant variant = player.variant();
        this.player = player;
        header = new Header(variant, true, likelihood, variant.steps());
        variant.problem().blame(() -> new Experience<>(player.objective(), likelihood, variant.steps()));
        requireReadable(SHORTEST_STATE * variant.filter().particles() * variant.steps());
        codec = new Codec<>(player.objective().problem());
    }

    private static void requireReadable(long length) {
        if (length > Dataset.LONGEST_LINE) {
            throw new InputException("a trajectory is over the limit of " + Dataset.LONGEST_LINE
                    + " characters; experience works best with few particles, so try --set filter.particles=5");
        }
    }

    /** The planner as a stationary policy: a new one for each decision, so that nothing is carried from step to step. */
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

    public void record(int trajectories, Path file, Threads threads, Progress progress) {
        Disk.write(file, out -> {
            out.write((header.toLine() + "\n").getBytes(UTF_8));
            for (int first = 0; first < trajectories; first += BATCH) {
                int offset = first;
                String[] lines = new String[Math.min(BATCH, trajectories - first)];
                threads.forEach(lines.length, index -> {
                    lines[index] = line(offset + index);
                    progress.step();
                });
                for (String line : lines) {
                    out.write((line + "\n").getBytes(UTF_8));
                }
            }
        });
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
