package org.irpft.core.toolkit;

import org.irpft.api.Deadline;

/**
 * Watches a deadline, and reads its clock only as often as matters. A reading costs as much as a whole simulation of a
 * cheap model, so while simulations are quick several pass between readings.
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

    /** Call it once after each simulation. */
    boolean hasPassed() {
        if (!deadline.isSet() || --untilReading > 0) {
            return false;
        }
        long before = left;
        left = deadline.nanosLeft();
        long each = Math.max(1, (before - left) / stride);
        // Halving what is left brings the readings together toward the end.
        long affordable = Math.min(NANOS_BETWEEN_READINGS, left / 2) / each;
        stride = (int) Math.max(1, Math.min(affordable, Math.min(2L * stride, MOST_SKIPPED)));
        untilReading = stride;
        return left <= 0;
    }
}
