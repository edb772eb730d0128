package org.irpft.offline;

import java.util.function.BooleanSupplier;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.InputFile;
import org.irpft.offline.internal.files.PolicyFile;
import org.irpft.offline.internal.model.ProblemTables;
import org.irpft.offline.internal.model.SparseModel;
import org.irpft.offline.internal.search.Search;
import org.irpft.offline.internal.search.Start;
import org.irpft.offline.internal.search.Workers;
import org.jspecify.annotations.Nullable;

/**
 * A point-based solver in the family of SARSOP. It keeps a lower and an upper bound on the optimal expected discounted return
 * from the initial belief, over an infinite horizon. Both are valid at every moment. Call it from one thread.
 *
 * <pre>{@code
 * Solver<S, A> solver = Solver.of(Objective.of(problem)).build();
 * solver.improve(0.001, Deadline.after(Duration.ofSeconds(10))::hasPassed);
 * ValueInterval bounds = solver.bounds();
 * SolvedPolicy<S, A> policy = solver.policy();
 * }</pre>
 *
 * @since 0.3.0
 */
public final class Solver<S, A> {
    /** Why {@link #improve} returned. */
    public enum Outcome {
        /** The bounds differ by at most the precision. */
        PRECISION_REACHED,

        /** The bounds are as close as the margins for rounding allow, but not within the precision. */
        ROUNDING_LIMIT,

        /** The vectors and points fill the memory that the solver may use. */
        MEMORY_FULL,

        /** The caller asked the solver to stop. */
        STOPPED
    }

    /** The work so far, and the numbers of α-vectors and of upper-bound points that the solver now searches. */
    public record Effort(long backups, int vectors, int points) {}

    /** The settings of a new solver. */
    public static final class Builder<S, A> {
        private final ProblemTables<S, A> tables;
        private int threads = 1;
        private long memoryLimit = Runtime.getRuntime().maxMemory() / 2;
        private @Nullable InputFile policy;
        private BooleanSupplier stop = () -> false;

        private Builder(ProblemTables<S, A> tables) {
            this.tables = tables;
        }

        /** Sets the number of threads, by default 1. With more than one, two runs differ. */
        public Builder<S, A> threads(int count) {
            if (count < 1) {
                throw new IllegalArgumentException("the number of threads must be at least 1, but is " + count);
            }
            threads = count;
            return this;
        }

        /** Sets roughly how many bytes the model, the vectors, the points and the beliefs may take; by default half of the heap. */
        public Builder<S, A> memoryLimit(long bytes) {
            if (bytes < 1) {
                throw new IllegalArgumentException("the memory limit must be positive, but is " + bytes);
            }
            memoryLimit = bytes;
            return this;
        }

        /** Starts from a policy file in any readable {@link PolicyFormat}. The vectors of another solver are evaluated, not trusted. */
        public Builder<S, A> startFrom(InputFile file) {
            policy = file;
            return this;
        }

        /** Cuts short the computation of the first bounds when a condition holds. They are then looser, but valid. */
        public Builder<S, A> hurryWhen(BooleanSupplier condition) {
            stop = condition;
            return this;
        }

        /**
         * Reads the problem's tables, and computes the first bounds.
         *
         * @throws IllegalArgumentException if the model is too large, or the policy is damaged or was made for another model
         */
        public Solver<S, A> build() {
            Start first = Start.of(tables.compile(), stop);
            return new Solver<>(
                    this,
                    policy == null ? first : PolicyFile.read(policy, first).verified(stop));
        }
    }

    private final ProblemTables<S, A> tables;
    private final SparseModel model;
    private final int threads;
    private final Search search;
    private final Workers workers;

    private Solver(Builder<S, A> settings, Start start) {
        tables = settings.tables;
        model = start.model();
        threads = settings.threads;
        search = start.search(settings.memoryLimit - start.fixedBytes());
        search.moveRoot(start.model().initialBelief);
        workers = new Workers(search);
    }

    /**
     * Begins the settings of a solver. The objective's limit on steps is ignored; see {@link CertifiedValue#forSteps}.
     *
     * @throws MissingCapabilityException if the problem has no tabular model with a finite set of observations
     * @throws IllegalArgumentException if the reward depends on the belief, if the legal actions do, or if the discount is 1
     */
    public static <S, A> Builder<S, A> of(Objective<S, A, ?> objective) {
        return new Builder<>(ProblemTables.of(objective));
    }

    /**
     * Returns whether a problem that {@link Pomdp#forEpisode} drew is the solver's problem, with at most the visible part of
     * the first state revealed. Only then do the solver's bounds hold for the mean over episodes.
     */
    public boolean covers(Pomdp<?, ?, ?> drawn) {
        SparseModel other = ProblemTables.of(Objective.of(drawn)).compile();
        return other.fingerprint == model.fingerprint
                && other.initialBelief.stream()
                        .allMatch(part -> model.initialBelief.stream().anyMatch(part::isProportionalTo));
    }

    /** Returns 0.001, or a smaller precision if the rewards are so small that 0.001 would say little. */
    public double defaultPrecision() {
        return search.defaultPrecision();
    }

    /**
     * Improves the bounds until they differ by at most a precision. A later call goes on where this one stopped.
     *
     * @param stop is asked on the calling thread after each belief that it visits
     */
    public Outcome improve(double precision, BooleanSupplier stop) {
        workers.run(threads, precision, stop);
        if (search.isWithin(precision)) {
            return bounds().gap() <= precision ? Outcome.PRECISION_REACHED : Outcome.ROUNDING_LIMIT;
        }
        return search.isFull() ? Outcome.MEMORY_FULL : Outcome.STOPPED;
    }

    /** Returns the bounds at the initial belief, for an agent that sees the visible part of the first state. */
    public ValueInterval bounds() {
        return new ValueInterval(search.lowerValue(), search.upperValue());
    }

    /** Returns the work so far. */
    public Effort effort() {
        return new Effort(search.backups(), search.vectorCount(), search.pointCount());
    }

    /** Returns the policy as it stands. Later work does not change it. */
    public SolvedPolicy<S, A> policy() {
        return new SolvedPolicy<>(tables, search.snapshot());
    }
}
