package org.irpft.core.internal.tree;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.LongSupplier;
import org.irpft.api.Deadline;
import org.irpft.core.internal.Limits;

/**
 * When a search stops: at the first limit reached, or when its thread is interrupted.
 *
 * @param simulations if empty, only time ends the search; with no limit on time either, a default number does
 */
public record Budget(OptionalInt simulations, Optional<Duration> time, LongSupplier nanoClock) {
    public static final int DEFAULT_SIMULATIONS = 1000;

    /** Tells whether a search that has made so many simulations must stop. */
    @FunctionalInterface
    public interface Meter {
        boolean isSpent(long simulationsMade);
    }

    /** Starts the clock. */
    public Meter start(Deadline deadline) {
        Deadline own = time.map(limit -> Deadline.after(limit, nanoClock)).orElse(Deadline.none());
        int limit = simulations.orElse(own.isSet() || deadline.isSet() ? Limits.SIMULATIONS : DEFAULT_SIMULATIONS);
        Lookout ownTime = new Lookout(own);
        Lookout givenTime = new Lookout(deadline);
        return made -> made >= limit
                || ownTime.hasPassed()
                || givenTime.hasPassed()
                || Thread.currentThread().isInterrupted();
    }
}
