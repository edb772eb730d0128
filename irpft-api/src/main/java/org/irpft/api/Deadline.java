package org.irpft.api;

import java.time.Duration;
import java.util.function.LongSupplier;

/** The moment by which a planner should answer. */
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

    /** No deadline: the planner's own budget decides. */
    public static Deadline none() {
        return NONE;
    }

    /** This long from now. */
    public static Deadline after(Duration duration) {
        return after(duration, System::nanoTime);
    }

    /** This long from now, on a clock that counts nanoseconds. */
    public static Deadline after(Duration duration, LongSupplier nanoClock) {
        if (duration.isNegative()) {
            return new Deadline(nanoClock, 0);
        }
        return new Deadline(nanoClock, (duration.compareTo(LONGEST) > 0 ? LONGEST : duration).toNanos());
    }

    /** False for {@link #none}. */
    public boolean isSet() {
        return nanos != Long.MAX_VALUE;
    }

    /** The nanoseconds that remain: 0 or fewer when the time is up, and the largest long if no deadline is set. */
    public long nanosLeft() {
        return isSet() ? nanos - Math.max(0, nanoClock.getAsLong() - start) : nanos;
    }

    /** Whether the time is up. */
    public boolean hasPassed() {
        return nanosLeft() <= 0;
    }
}
