package org.irpft.problems.vdptag;

import org.irpft.problems.Point;

/** The Van der Pol oscillator ẋ = 2(x − x³/3 − y), ẏ = x/2. */
final class Oscillator {
    private static final int STEPS = 5;
    private static final double DT = 0.1;

    private Oscillator() {}

    /** Returns the position half a unit of time later, by the classical Runge-Kutta method. */
    static Point drift(Point from) {
        double x = from.x();
        double y = from.y();
        for (int step = 0; step < STEPS; step++) {
            double x2 = advance(x, DT / 2, x, y);
            double x3 = advance(x, DT / 2, x2, y + DT / 4 * x);
            double x4 = advance(x, DT, x3, y + DT / 4 * x2);
            double next = advance((x2 + 2 * x3 - x + x4) * (1.0 / 3), DT / 6, x4, y + DT / 2 * x3);
            y += DT / 12 * (x + 2 * x2 + 2 * x3 + x4);
            x = next;
        }
        return new Point(x, y);
    }

    /**
     * Returns from + time·ẋ(x, y). Each stage waits for the previous stage, so the terms are grouped to keep the
     * operations that depend on x few.
     */
    private static double advance(double from, double time, double x, double y) {
        return (from - 2 * time * y + 2 * time * x) - (2 * time / 3 * x) * (x * x);
    }
}
