package org.irpft.experiments.internal.episode;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A histogram of the times that decisions took, cut to three significant digits. Histograms can be added, so a percentile
 * over all the decisions of a study needs little memory.
 */
public final class DecisionTimes {
    private static final double NANOS_PER_SECOND = 1e9;
    private static final long FIRST_OF_FOUR_DIGITS = 1000;

    private final NavigableMap<Long, Long> countsByNanos = new TreeMap<>();
    private long total;

    /** Counts so many decisions that each took this time. */
    public void add(long nanos, long count) {
        long unit = 1;
        while (nanos / unit >= FIRST_OF_FOUR_DIGITS) {
            unit *= 10;
        }
        countsByNanos.merge(nanos / unit * unit, count, Long::sum);
        total += count;
    }

    /** Returns the number of decisions for each time in nanoseconds. */
    public Map<Long, Long> counts() {
        return new TreeMap<>(countsByNanos);
    }

    public long total() {
        return total;
    }

    /** Returns the least time in seconds within which this percentage of the decisions ended, or NaN if there are none. */
    public double percentile(int percent) {
        long seen = 0;
        for (Map.Entry<Long, Long> bin : countsByNanos.entrySet()) {
            seen += bin.getValue();
            if (100 * seen >= percent * total) {
                return bin.getKey() / NANOS_PER_SECOND;
            }
        }
        return Double.NaN;
    }

    /** Returns the number of decisions that took longer than so many seconds. */
    public long countOver(double seconds) {
        return countsByNanos.tailMap(Math.round(seconds * NANOS_PER_SECOND), false).values().stream()
                .mapToLong(Long::longValue)
                .sum();
    }
}
