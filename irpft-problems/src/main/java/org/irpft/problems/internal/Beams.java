package org.irpft.problems.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Normal;

/** A sensor of eight sectors, of which the one that holds the target reads its distance and the others read noise. */
public final class Beams {
    /** A true state scores about −25 with a deviation of 2, so a filter whose best particle is below this has lost it. */
    public static final double LEAST_LOG_LIKELIHOOD = -60;

    private static final int COUNT = 8;

    private final double range;
    private final double targetDeviation;
    private final double idleMean;
    private final double idleDeviation;
    private final double targetLogPeak;
    private final double idleLogPeak;

    /** A sensor that does not see a target beyond its range. */
    public Beams(double range, double targetDeviation, double idleMean, double idleDeviation) {
        this.range = range;
        this.targetDeviation = targetDeviation;
        this.idleMean = idleMean;
        this.idleDeviation = idleDeviation;
        targetLogPeak = Normal.logDensity(0, 0, targetDeviation);
        idleLogPeak = Normal.logDensity(0, 0, idleDeviation);
    }

    /** ⌈8φ / 2π⌉ − 1 for the bearing φ in (0, 2π]. Comparisons decide it, so offsets on a grid never fall to rounding. */
    public static int sector(double dx, double dy) {
        if (dy > 0 || (dy == 0 && dx < 0)) {
            return dy <= dx ? 0 : dx >= 0 ? 1 : dy >= -dx ? 2 : 3;
        }
        return dy == 0 ? 7 : 4 + sector(-dx, -dy);
    }

    public double[] read(double dx, double dy, UniformRandomProvider random) {
        double distance = Math.sqrt(dx * dx + dy * dy);
        int active = distance <= range ? sector(dx, dy) : -1;
        double[] readings = new double[COUNT];
        for (int beam = 0; beam < COUNT; beam++) {
            readings[beam] = beam == active
                    ? Normal.sample(distance, targetDeviation, random)
                    : Normal.sample(idleMean, idleDeviation, random);
        }
        return readings;
    }

    public double logDensity(double dx, double dy, double[] readings) {
        if (readings.length != COUNT) {
            throw new IllegalArgumentException("an observation has " + COUNT + " beams, not " + readings.length);
        }
        double distance = Math.sqrt(dx * dx + dy * dy);
        double squares = 0;
        for (double reading : readings) {
            squares += (reading - idleMean) * (reading - idleMean);
        }
        double allIdle = COUNT * idleLogPeak - 0.5 * squares / (idleDeviation * idleDeviation);
        if (distance > range) {
            return allIdle;
        }
        double reading = readings[sector(dx, dy)];
        double asIdle = (reading - idleMean) / idleDeviation;
        double asTarget = (reading - distance) / targetDeviation;
        return allIdle + targetLogPeak - idleLogPeak + 0.5 * (asIdle * asIdle - asTarget * asTarget);
    }
}
