package org.irpft.core.toolkit;

import org.irpft.api.Deadline;

/**
 * Watches a deadline without reading the clock on every call. A reading costs as much as a whole simulation of a cheap
 * model, so several quick simulations may pass between two readings.
 */
final class DeadlineWatch {
    private static final long NANOS_BETWEEN_READINGS = 5_000;

    /** Bounds the overrun if simulations suddenly become slow. */
    private static final int MOST_SKIPPED = 32;

    private final Deadline deadline;
    private long left;
    private int stride = 1;
    private int untilReading = 1;

    DeadlineWatch(Deadline deadline) {
        this.deadline = deadline;
        left = deadline.nanosLeft();
    }

    /** Returns whether the deadline is known to have passed. Call this method once after each simulation. */
    boolean hasPassed() {
        if (!deadline.isSet() || --untilReading > 0) {
            return false;
        }
        long before = left;
        left = deadline.nanosLeft();
        long each = Math.max(1, (before - left) / stride);
        // At most half of the remaining time passes before the next reading, so readings become frequent near the
        // deadline.
        long affordable = Math.min(NANOS_BETWEEN_READINGS, left / 2) / each;
        stride = (int) Math.max(1, Math.min(affordable, Math.min(2L * stride, MOST_SKIPPED)));
        untilReading = stride;
        return left <= 0;
    }
}
