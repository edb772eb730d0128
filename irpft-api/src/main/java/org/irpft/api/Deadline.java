package org.irpft.api;

import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * The time by which a planner should return its decision. Pass a deadline to {@link Planner#plan}
 * when the agent acts in real time.
 */
public final class Deadline {
    private static final Deadline NONE = new Deadline(() -> 0, Long.MAX_VALUE);
    private static final Duration LONGEST = Duration.ofNanos(Long.MAX_VALUE - 1);

    private final LongSupplier nanoClock;
    private final long start;
    private final long nanos;

    private Deadline(LongSupplier nanoClock, long nanos) {
        this.nanoClock = nanoClock;
        this.start = nanoClock.getAsLong();
        this.nanos = nanos;
    }

    /**
     * Returns a deadline that never passes, so that only the planner's own budget ends the search.
     */
    public static Deadline none() {
        return NONE;
    }

    /**
     * Returns a deadline that passes after the given duration, measured from now by {@link
     * System#nanoTime}. With a zero or negative duration, the deadline has already passed.
     */
    public static Deadline after(Duration duration) {
        return after(duration, System::nanoTime);
    }

    /**
     * Returns a deadline that passes after the given duration, measured from now by the given
     * clock.
     *
     * @param nanoClock returns the current time in nanoseconds, from any origin
     */
    public static Deadline after(Duration duration, LongSupplier nanoClock) {
        if (duration.isNegative()) {
            return new Deadline(nanoClock, 0);
        }
        return new Deadline(nanoClock, (duration.compareTo(LONGEST) > 0 ? LONGEST : duration).toNanos());
    }

    /** Returns whether there is a time limit. The result is false only for {@link #none}. */
    public boolean isSet() {
        return nanos != Long.MAX_VALUE;
    }

    /**
     * Returns the time that remains, in nanoseconds. The result is 0 or negative once the deadline
     * has passed, and {@link Long#MAX_VALUE} if there is no time limit.
     */
    public long nanosLeft() {
        return isSet() ? nanos - Math.max(0, nanoClock.getAsLong() - start) : nanos;
    }

    /** Returns whether the deadline has passed. */
    public boolean hasPassed() {
        return nanosLeft() <= 0;
    }
}
