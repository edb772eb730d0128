package org.irpft.core.internal.filter;

import org.irpft.api.Health;

/** Accumulates a {@link Health} without allocating an object for each update. */
public final class HealthMeter {
    private long updates;
    private double sum;
    private long collapses;

    public void add(double effectiveParticles) {
        updates++;
        sum += effectiveParticles;
        collapses += effectiveParticles < Health.COLLAPSED_BELOW ? 1 : 0;
    }

    public Health read() {
        return Health.of(updates, sum, collapses);
    }
}
