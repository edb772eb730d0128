package org.irpft.problems.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Coordinates;
import org.irpft.api.Gaussian;
import org.irpft.api.GaussianModel;
import org.irpft.api.GaussianMotion;
import org.irpft.api.Measurement;
import org.irpft.api.Normal;
import org.irpft.problems.Point;

/** Isotropic Gaussian noise in the plane. */
public final class Plane {
    private Plane() {}

    /** Describes Gaussian motion in the plane with a sensor that reads the position, for Kalman filters. */
    public static <A> GaussianModel<Point, A, Point> gaussianModel(
            Point start,
            double startVariance,
            GaussianMotion<Point, A> motion,
            ToDoubleFunction<Point> sensorVariance) {
        double[][] identity = {{1, 0}, {0, 1}};
        return GaussianModel.<Point, A, Point>builder(Point.COORDINATES, x -> new Point(x[0], x[1]))
                .initialBelief(new double[] {start.x(), start.y()}, startVariance, startVariance)
                .motion(motion)
                .motionJacobian((x, action) -> identity)
                .sensor((action, seen) -> List.of(Measurement.of(new double[] {seen.x(), seen.y()}, x -> x, x -> {
                            double variance = sensorVariance.applyAsDouble(new Point(x[0], x[1]));
                            return new double[][] {{variance, 0}, {0, variance}};
                        })
                        .withJacobian(x -> identity)))
                .build();
    }

    public static Point draw(Point mean, double variance, UniformRandomProvider random) {
        double deviation = Math.sqrt(variance);
        return new Point(Normal.sample(mean.x(), deviation, random), Normal.sample(mean.y(), deviation, random));
    }

    public static double logDensity(Point point, Point mean, double variance) {
        return -point.squaredDistance(mean) / (2 * variance) - Math.log(2 * Math.PI * variance);
    }

    /** Returns the motion that adds an action's step and Gaussian noise to the position. */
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

    /** Returns the angle between two directions, from 0 to π. */
    public static double angleBetween(Point first, Point second) {
        return Math.abs(Math.atan2(
                first.x() * second.y() - first.y() * second.x(), first.x() * second.x() + first.y() * second.y()));
    }
}
