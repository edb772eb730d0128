package org.irpft.offline.internal.providers;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.irpft.api.Deadline;
import org.irpft.api.SetUp;
import org.irpft.api.spi.InputFile;
import org.irpft.offline.internal.bounds.AlphaVector;
import org.irpft.offline.internal.bounds.UpperBound;
import org.irpft.offline.internal.bounds.VectorIndex;
import org.irpft.offline.internal.files.PolicyFile;
import org.irpft.offline.internal.model.ProblemTables;
import org.irpft.offline.internal.model.SparseBelief;
import org.irpft.offline.internal.model.SparseModel;
import org.irpft.offline.internal.search.Search;
import org.irpft.offline.internal.search.Start;
import org.irpft.offline.internal.search.Workers;

/** The work that is done once for a problem, before its episodes: reading a policy, solving from the initial belief, or both. */
final class OfflineWork {
    /** Progress is reported after this many updates. */
    private static final int REPORTING_PERIOD = 1024;

    /** The vectors that a planner plays. */
    record Played(Start start, VectorIndex vectors) {}

    /** Both bounds, arranged for looking up beliefs. */
    record Indexed(Start start, VectorIndex lower, UpperBound upper) {}

    private final ProblemTables<?, ?> tables;
    private final Optional<InputFile> policy;
    private final OptionalInt updates;
    private final OptionalDouble seconds;
    private final WorkCache cache;
    private SetUp study = SetUp.silent();

    /** Reads the policy at once, so that a study with a policy for another model is refused before it starts. */
    OfflineWork(
            ProblemTables<?, ?> tables,
            Optional<InputFile> policy,
            OptionalInt updates,
            OptionalDouble seconds,
            WorkCache cache) {
        this.tables = tables;
        this.policy = policy;
        this.updates = updates;
        this.seconds = seconds;
        this.cache = cache;
        policy.ifPresent(this::read);
    }

    /** Makes later work report its progress, and its time, to a study. */
    void reportTo(SetUp setUp) {
        study = setUp;
    }

    boolean solves() {
        return updates.isPresent() || seconds.isPresent();
    }

    /** Returns the vectors to play. Those of another solver are played as they are. */
    Played played() {
        return once("index of α-vectors", Played.class, progress -> {
            List<AlphaVector> claimed = solves() ? List.of() : claimed();
            Start start = claimed.isEmpty() ? start() : first();
            List<AlphaVector> vectors = claimed.isEmpty() ? start.solution().vectors() : claimed;
            return new Played(start, new VectorIndex(start.model(), start.informed(), vectors));
        });
    }

    Indexed indexed() {
        return once("index of bounds", Indexed.class, progress -> {
            Start start = start();
            return new Indexed(
                    start,
                    start.solution().searchedIndex(start.model(), start.informed()),
                    start.solution().upperBound(start.model()));
        });
    }

    /** Returns certified bounds. */
    Start start() {
        return once("offline solution", Start.class, progress -> {
            Start start = policy.map(file -> read(file).verified(() -> false)).orElseGet(this::first);
            return solves() ? solve(start, progress) : start;
        });
    }

    private <T> T once(String task, Class<T> type, Function<DoubleConsumer, T> work) {
        List<Object> settings = List.of(policy, updates, seconds);
        return study.once(task, settings, type, progress -> {
            SparseModel model = cache.model(tables);
            // Solving, and evaluating another solver's policy, both start from the initial belief.
            List<Long> initialBelief = solves() || !claimed().isEmpty()
                    ? model.initialBelief.stream()
                            .map(SparseBelief::roundedHash)
                            .toList()
                    : List.of();
            return cache.resultsFor(model)
                    .once(task, List.of(settings, initialBelief), type, unused -> work.apply(progress));
        });
    }

    private List<AlphaVector> claimed() {
        return policy.map(file -> read(file).claimed()).orElse(List.of());
    }

    private PolicyFile read(InputFile file) {
        Start first = first();
        PolicyFile shared = cache.resultsFor(first.model())
                .once("stored policy", file, PolicyFile.class, unused -> PolicyFile.read(file, first));
        return new PolicyFile(first.with(shared.start().solution()), shared.claimed());
    }

    private Start first() {
        SparseModel model = cache.model(tables);
        Start shared = cache.resultsFor(model)
                .once("first bounds", List.of(), Start.class, unused -> Start.of(model, () -> false));
        return new Start(model, shared.informed(), shared.solution());
    }

    private Start solve(Start start, DoubleConsumer progress) {
        Search search = start.search(Runtime.getRuntime().maxMemory() / 2 - start.fixedBytes());
        search.moveRoot(start.model().initialBelief);
        Deadline deadline = seconds.isPresent()
                ? Deadline.after(Duration.ofNanos(Math.round(seconds.getAsDouble() * 1e9)))
                : Deadline.none();
        new Workers(search).run(1, search.defaultPrecision(), new BooleanSupplier() {
            private long asked;

            @Override
            public boolean getAsBoolean() {
                double done = Math.max(
                        updates.isPresent() ? (double) asked / updates.getAsInt() : 0,
                        seconds.isPresent() ? 1 - (double) deadline.nanosLeft() / 1e9 / seconds.getAsDouble() : 0);
                if (++asked % REPORTING_PERIOD == 0 && done < 1) {
                    progress.accept(done);
                }
                return done >= 1;
            }
        });
        return search.snapshot();
    }
}
