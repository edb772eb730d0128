package org.irpft.core.toolkit;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.irpft.api.Deadline;
import org.irpft.core.internal.Limits;
import org.irpft.core.internal.Require;

/**
 * The limits of a search. The search stops at the first limit that it reaches, or when its thread is interrupted. With no
 * limit and no deadline, it makes 1000 simulations. Immutable.
 */
public final class Budget {
    private static final int DEFAULT_SIMULATIONS = 1000;
    /** A tree that has stopped growing makes no more belief updates, so a budget of updates also allows only this many simulations per update. */
    private static final int SIMULATIONS_PER_UPDATE = 100;

    /** Tells one search when to stop. */
    @FunctionalInterface
    public interface Meter {
        /** Returns whether a search must stop after this many simulations and belief updates. Call it after each simulation. Inside a long step, {@code isSpent(0, 0)} asks only about time and interruption. While calls follow each other quickly, only some of them read the clock. */
        boolean isSpent(long simulations, long updates);
    }

    private final OptionalInt simulations;
    private final OptionalInt updates;
    private final Optional<Duration> time;
    private final LongSupplier nanoClock;

    private Budget(OptionalInt simulations, OptionalInt updates, Optional<Duration> time, LongSupplier nanoClock) {
        this.simulations = simulations;
        this.updates = updates;
        this.time = time;
        this.nanoClock = nanoClock;
    }

    /** Returns a budget with no limit. */
    public static Budget open() {
        return new Budget(OptionalInt.empty(), OptionalInt.empty(), Optional.empty(), System::nanoTime);
    }

    /** Returns the budget given by a planner's keys {@code simulations} and {@code seconds}. */
    public static Budget of(OptionalInt simulations, OptionalDouble seconds) {
        Budget budget = simulations.isPresent() ? open().withSimulations(simulations.getAsInt()) : open();
        return seconds.isPresent()
                ? budget.withTime(Duration.ofNanos(Math.round(seconds.getAsDouble() * 1e9)))
                : budget;
    }

    /** Returns this budget with a limit on the number of simulations. */
    public Budget withSimulations(int count) {
        return new Budget(
                OptionalInt.of(Require.between("simulations", count, 1, Limits.SIMULATIONS)), updates, time, nanoClock);
    }

    /** Returns this budget with a limit on belief updates, after which no simulation starts. If the simulations have no limit of their own, they are limited to 100 times the count. */
    public Budget withUpdates(int count) {
        return new Budget(
                simulations, OptionalInt.of(Require.between("updates", count, 1, Limits.SIMULATIONS)), time, nanoClock);
    }

    /** Returns this budget with a time limit. */
    public Budget withTime(Duration limit) {
        return new Budget(simulations, updates, Optional.of(limit), nanoClock);
    }

    /** Returns this budget with another clock for {@link #withTime}, in nanoseconds. The default is {@link System#nanoTime}. */
    public Budget withClock(LongSupplier nanos) {
        return new Budget(simulations, updates, time, requireNonNull(nanos, "clock"));
    }

    /** Starts the clock for one search, which also ends at the deadline. */
    public Meter start(Deadline deadline) {
        return start(deadline, 1).get(0);
    }

    /** Starts the clock for searches that run in parallel. They divide the simulations and the updates, and each has the whole time. */
    public List<Meter> start(Deadline deadline, int searches) {
        Deadline own = time.map(limit -> Deadline.after(limit, nanoClock)).orElse(Deadline.none());
        long mostUpdates = updates.isPresent() ? updates.getAsInt() : Long.MAX_VALUE;
        long mostSimulations = simulations.isPresent()
                ? simulations.getAsInt()
                : updates.isPresent()
                        ? SIMULATIONS_PER_UPDATE * mostUpdates
                        : own.isSet() || deadline.isSet() ? Limits.SIMULATIONS : DEFAULT_SIMULATIONS;
        return IntStream.range(0, searches)
                .mapToObj(index -> meter(
                        share(mostSimulations, index, searches), share(mostUpdates, index, searches), own, deadline))
                .toList();
    }

    private static long share(long total, int index, int searches) {
        return total / searches + (index < total % searches ? 1 : 0);
    }

    private static Meter meter(long mostSimulations, long mostUpdates, Deadline own, Deadline deadline) {
        DeadlineWatch ownTime = new DeadlineWatch(own);
        DeadlineWatch givenTime = new DeadlineWatch(deadline);
        return (simulated, updated) -> simulated >= mostSimulations
                || updated >= mostUpdates
                || ownTime.hasPassed()
                || givenTime.hasPassed()
                || Thread.currentThread().isInterrupted();
    }
}
