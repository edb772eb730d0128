package org.irpft.problems.internal;

import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Coordinates;
import org.irpft.api.Gaussian;
import org.irpft.api.GaussianMotion;
import org.irpft.api.Normal;
import org.irpft.problems.Point;

/** Isotropic Gaussian noise in the plane. */
public final class Plane {
    private Plane() {}

    public static Point draw(Point mean, double variance, UniformRandomProvider random) {
        double deviation = Math.sqrt(variance);
        return new Point(Normal.sample(mean.x(), deviation, random), Normal.sample(mean.y(), deviation, random));
    }

    public static double logDensity(Point point, Point mean, double variance) {
        return -point.squaredDistance(mean) / (2 * variance) - Math.log(2 * Math.PI * variance);
    }

    /** Motion by the step that an action stands for, plus noise. */
    public static <A> GaussianMotion<Point, A> motion(Function<A, Point> step, double variance) {
        Gaussian noise = Gaussian.isotropic(2, variance);
        return new GaussianMotion<>() {
            @Override
            public Coordinates<Point> coordinates() {
                return Point.COORDINATES;
            }

            @Override
            public void mean(Point state, A action, double[] into) {
                Point offset = step.apply(action);
                into[0] = state.x() + offset.x();
                into[1] = state.y() + offset.y();
            }

            @Override
            public Gaussian noise(A action) {
                return noise;
            }

            @Override
            public Point stateAt(A action, double[] position) {
                return new Point(position[0], position[1]);
            }
        };
    }

    /** The angle between two directions, from 0 to π. */
    public static double angleBetween(Point first, Point second) {
        return Math.abs(Math.atan2(
                first.x() * second.y() - first.y() * second.x(), first.x() * second.x() + first.y() * second.y()));
    }
}
