package org.irpft.experiments.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.irpft.api.Deadline;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.AxisNoise;
import org.irpft.core.internal.kernel.Arithmetic;
import org.irpft.experiments.internal.episode.Played;
import org.irpft.experiments.internal.episode.Player;
import org.irpft.experiments.internal.episode.StepRecorder;
import org.irpft.experiments.internal.episode.Tracer;
import org.irpft.experiments.internal.episode.Watcher;
import org.irpft.experiments.internal.episode.Wiring;
import org.irpft.experiments.internal.io.Json;
import org.irpft.experiments.internal.study.Study;

/** Does the jobs of a study, on this machine or on a cluster's. Threads may share it. */
public final class Worker {
    private static final int STEPS_DRAWN = 200;
    private static final Duration LONGEST_WARM_UP = Duration.ofSeconds(3);
    private static final Duration WARM_UP_DECISION = Duration.ofMillis(50);
    /** A warm-up plays at most one episode for this many that are to be recorded. */
    private static final int JOBS_PER_WARM_UP = 4;

    private final Study study;
    private final List<Player<?, ?, ?>> players;
    private final int firstDrawn;
    private final String kernel = Arithmetic.best().name();

    /** Wires every variant, and throws if one cannot be. */
    public Worker(Study study) {
        this.study = study;
        Wiring wiring = new Wiring();
        players = study.variants().stream().<Player<?, ?, ?>>map(wiring::wire).toList();
        firstDrawn = players.size() - study.lastPoint().size();
    }

    public Finished run(Job job) {
        return run(job, players.get(job.variant()));
    }

    private <S, A, O> Finished run(Job job, Player<S, A, O> player) {
        Pomdp<S, A, O> world = player.world();
        boolean drawn = job.episode() == 0
                && job.variant() >= firstDrawn
                && world.coordinates()
                        .filter(axes -> AxisNoise.noisyAxes(axes).length > 0)
                        .isPresent();
        Tracer<S, A, O> tracer = drawn ? new Tracer<>(player.forEpisode(0).world(), STEPS_DRAWN, 0) : null;
        StepRecorder<S, A, O> recorder = player.variant().recordSteps() ? new StepRecorder<>(world) : null;
        Played played = player.play(
                job.episode(),
                Stream.<Watcher<S, A, O>>concat(Stream.ofNullable(tracer), Stream.ofNullable(recorder))
                        .reduce(Watcher::and)
                        .orElseGet(Watcher::none));
        boolean finished = played.failure() == null;
        return new Finished(
                job.variant(),
                played,
                finished && tracer != null ? Json.write(tracer.trace()) : null,
                finished && recorder != null ? recorder.steps() : null,
                kernel);
    }

    /** Plays unrecorded episodes, on problems of their own, so that the JIT compiler's work is not charged to the first planner. */
    public void warmUp(long jobs) {
        Deadline end = Deadline.after(LONGEST_WARM_UP);
        Wiring wiring = new Wiring();
        List<Player<?, ?, ?>> spares = new ArrayList<>();
        for (int round = 0; round < jobs / JOBS_PER_WARM_UP && !end.hasPassed(); round++) {
            if (round < players.size()) {
                spares.add(wiring.wire(study.variants().get(round)));
            }
            warmUp(spares.get(round % players.size()), -1 - round, end);
        }
    }

    private static <S, A, O> void warmUp(Player<S, A, O> player, int episode, Deadline end) {
        player.play(episode, new Watcher<>() {
            @Override
            public boolean goesOn() {
                return !end.hasPassed();
            }

            @Override
            public Optional<Duration> timeLimit() {
                return Optional.of(WARM_UP_DECISION);
            }
        });
    }

    /** What the planners of the sweep's last point say against their problem. */
    public List<String> warnings() {
        return players.stream()
                .skip(firstDrawn)
                .flatMap(player -> player.newPlanner().warnings().stream())
                .distinct()
                .toList();
    }
}
