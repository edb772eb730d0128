package org.irpft.experiments.internal.plot;

/** A position in the units of a plot's axes. */
public record Point(double x, double y) {
    boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y);
    }
}
