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
 * When a search stops: at the first limit reached, or when its thread is interrupted. With no limit and no deadline it
 * makes 1000 simulations. Immutable.
 */
public final class Budget {
    private static final int DEFAULT_SIMULATIONS = 1000;
    /** A tree that is full makes no more updates, so a budget of updates alone also ends after this many simulations for each. */
    private static final int SIMULATIONS_PER_UPDATE = 100;

    /** Watches one search. */
    @FunctionalInterface
    public interface Meter {
        /** Whether a search that has made so much must stop. Ask after each simulation; the clock is read only as often as matters. */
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

    /** No limit yet. */
    public static Budget open() {
        return new Budget(OptionalInt.empty(), OptionalInt.empty(), Optional.empty(), System::nanoTime);
    }

    /** From a planner's keys {@code simulations} and {@code seconds}. */
    public static Budget of(OptionalInt simulations, OptionalDouble seconds) {
        Budget budget = simulations.isPresent() ? open().withSimulations(simulations.getAsInt()) : open();
        return seconds.isPresent()
                ? budget.withTime(Duration.ofNanos(Math.round(seconds.getAsDouble() * 1e9)))
                : budget;
    }

    /** At most so many simulations. */
    public Budget withSimulations(int count) {
        return new Budget(
                OptionalInt.of(Require.between("simulations", count, 1, Limits.SIMULATIONS)), updates, time, nanoClock);
    }

    /** No simulation starts after so many belief updates. If nothing else limits the simulations, they are at most 100 times as many. */
    public Budget withUpdates(int count) {
        return new Budget(
                simulations, OptionalInt.of(Require.between("updates", count, 1, Limits.SIMULATIONS)), time, nanoClock);
    }

    /** At most this long. */
    public Budget withTime(Duration limit) {
        return new Budget(simulations, updates, Optional.of(limit), nanoClock);
    }

    /** The clock of {@link #withTime}, in nanoseconds; by default the system's. */
    public Budget withClock(LongSupplier nanos) {
        return new Budget(simulations, updates, time, requireNonNull(nanos, "clock"));
    }

    /** Starts the clock. */
    public Meter start(Deadline deadline) {
        return start(deadline, 1).get(0);
    }

    /** Starts the clock for searches that run side by side. They share the simulations and the updates, and each has all the time. */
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
