package org.irpft.problems.vdptag;

import org.irpft.problems.Point;

/** ẋ = 2(x − x³/3 − y), ẏ = x/2. */
final class Oscillator {
    private static final int STEPS = 5;
    private static final double DT = 0.1;

    private Oscillator() {}

    /** Half a unit of time on, by the classical Runge-Kutta method. */
    static Point drift(Point from) {
        double x = from.x();
        double y = from.y();
        for (int step = 0; step < STEPS; step++) {
            double slope1 = slope(x, y);
            double x2 = x + DT / 2 * slope1;
            double slope2 = slope(x2, y + DT / 4 * x);
            double x3 = x + DT / 2 * slope2;
            double slope3 = slope(x3, y + DT / 4 * x2);
            double x4 = x + DT * slope3;
            double slope4 = slope(x4, y + DT / 2 * x3);
            y += DT / 12 * (x + 2 * x2 + 2 * x3 + x4);
            x += DT / 6 * (slope1 + 2 * slope2 + 2 * slope3 + slope4);
        }
        return new Point(x, y);
    }

    private static double slope(double x, double y) {
        return 2 * (x - y) - (2.0 / 3 * x) * (x * x);
    }
}
