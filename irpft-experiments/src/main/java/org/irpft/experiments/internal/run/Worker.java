package org.irpft.experiments.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.api.Deadline;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.AxisNoise;
import org.irpft.core.internal.kernel.Arithmetic;
import org.irpft.experiments.internal.episode.Played;
import org.irpft.experiments.internal.episode.Player;
import org.irpft.experiments.internal.episode.Preparation;
import org.irpft.experiments.internal.episode.StepRecorder;
import org.irpft.experiments.internal.episode.Tracer;
import org.irpft.experiments.internal.episode.Watcher;
import org.irpft.experiments.internal.episode.Wiring;
import org.irpft.experiments.internal.io.Json;
import org.irpft.experiments.internal.results.Finished;
import org.irpft.experiments.internal.results.Manifest;
import org.irpft.experiments.internal.study.Cell;
import org.irpft.experiments.internal.study.Study;
import org.irpft.experiments.internal.study.Variant;
import org.irpft.experiments.internal.study.VariantFacts;

/** Plays the episodes of a study, on this machine or on an executor of a cluster. After {@link #prepare}, threads may share it. */
public final class Worker {
    private static final int STEPS_DRAWN = 200;
    private static final Duration LONGEST_WARM_UP = Duration.ofSeconds(3);
    private static final Duration WARM_UP_DECISION = Duration.ofMillis(50);

    /** The warm-up plays at most one episode for this many that are to be recorded. */
    private static final int JOBS_PER_WARM_UP = 4;

    /** The warm-up does not repeat set-up that took longer than this. */
    private static final double LONG_SET_UP_SECONDS = 0.5;

    /** The same limit for making a variant's objects, which includes loading their classes. */
    private static final double LONG_WIRING_SECONDS = 1.5;

    private final Study study;
    private final List<Player<?, ?, ?>> unprepared = new ArrayList<>();
    private final List<Player<?, ?, ?>> players;
    private final Preparation preparation;
    private final double[] setUpSeconds;
    private final Set<Cell> lastPoints;
    private final String kernel = Arithmetic.best().name();
    private boolean longSetUp;

    public Worker(Study study) {
        this(study, Preparation.silent());
    }

    /** Makes the objects of every variant, and throws if a variant can neither be played nor be skipped. */
    public Worker(Study written, Preparation preparation) {
        this.preparation = preparation;
        setUpSeconds = new double[written.variants().size()];
        Suitability suitability = new Suitability(written);
        for (Variant variant : written.variants()) {
            long start = System.nanoTime();
            Optional<Player<?, ?, ?>> player = suitability.wire(variant);
            if (player.isPresent()) {
                double seconds = secondsSince(start);
                setUpSeconds[unprepared.size()] = seconds;
                unprepared.add(player.get());
                longSetUp |= seconds > LONG_WIRING_SECONDS || !variant.files().isEmpty();
            }
        }
        study = suitability.remainderOf(written.variants());
        players = new ArrayList<>(unprepared);
        lastPoints = study.lastPointOfEachProblem().stream().map(Variant::cell).collect(Collectors.toSet());
    }

    /** Returns the study without its skipped variants. A job's index of a variant refers to this study. */
    public Study study() {
        return study;
    }

    private boolean isAtLastPoint(int variant) {
        return lastPoints.contains(study.variants().get(variant).cell());
    }

    /** Returns the manifest of the study, with the facts about the problems that this worker has created. */
    public Manifest manifest() {
        return Manifest.of(
                study,
                variant -> players.get(variant).metrics(),
                variant -> VariantFacts.of(players.get(variant).objective().problem()));
    }

    private static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }

    /** Does the one-off set-up of the variants, which are given by their indices, and then warms up for so many jobs. */
    public void prepare(List<Integer> variants, long jobs) {
        for (int variant : variants) {
            long start = System.nanoTime();
            players.set(variant, preparation.prepare(players.get(variant)));
            double seconds = secondsSince(start);
            setUpSeconds[variant] += seconds;
            longSetUp |= seconds > LONG_SET_UP_SECONDS || preparation.hasRunTasks();
        }
        warmUp(variants, jobs);
    }

    public Finished run(Job job) {
        return run(job, players.get(job.variant()));
    }

    private <S, A, O> Finished run(Job job, Player<S, A, O> player) {
        Pomdp<S, A, O> world = player.world();
        boolean drawn = job.episode() == 0
                && isAtLastPoint(job.variant())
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
        if (!finished && recorder != null) {
            recorder.steps().close();
        }
        return new Finished(
                job.variant(),
                played,
                finished && tracer != null ? Json.write(tracer.trace()) : null,
                finished && recorder != null ? recorder.steps() : null,
                kernel,
                setUpSeconds[job.variant()]);
    }

    /**
     * Plays unrecorded episodes, so that the JIT compiler's work is not charged to the first planner. They are played on spare
     * problems, which leaves the real problems untouched, unless a spare would repeat long set-up.
     */
    private void warmUp(List<Integer> variants, long jobs) {

        Deadline end = Deadline.after(LONGEST_WARM_UP);
        Wiring wiring = new Wiring();
        Preparation ofSpares = Preparation.silent();
        List<Player<?, ?, ?>> warming = new ArrayList<>();
        for (int round = 0; round < jobs / JOBS_PER_WARM_UP && !end.hasPassed(); round++) {
            if (round < variants.size()) {
                Player<?, ?, ?> real = players.get(variants.get(round));
                warming.add(longSetUp ? real : ofSpares.prepare(wiring.wire(real.variant())));
            }
            warmUp(warming.get(round % variants.size()), -1 - round, end);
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

    /** Returns the warnings that the planners and filters at each problem's last point of the sweep have before any episode. */
    public List<String> warnings() {
        return IntStream.range(0, players.size())
                .filter(this::isAtLastPoint)
                .mapToObj(this::warningsOf)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    private List<String> warningsOf(int variant) {
        try {
            // No episode uses the set-up of a problem from which each episode draws its own.
            Player<?, ?, ?> player = (players.get(variant).drawsProblems() ? unprepared : players).get(variant);
            return Stream.concat(
                            player.newPlanner().warnings().stream(),
                            player.objective().newFilter().stream().flatMap(filter -> filter.warnings().stream()))
                    .toList();
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError recordedByTheEpisodes) {
            return List.of();
        }
    }
}
