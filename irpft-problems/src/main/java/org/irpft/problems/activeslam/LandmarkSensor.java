package org.irpft.problems.activeslam;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Coordinates;
import org.irpft.api.Measurement;
import org.irpft.api.Normal;
import org.irpft.problems.activeslam.ActiveSlam.Sighting;
import org.irpft.problems.activeslam.ActiveSlam.State;

/**
 * Measures the range and the bearing of each landmark within a radius. The bearing's noise grows when the landmark is
 * nearer than 1, so that the error across the line of sight never falls below that at a distance of 1.
 */
record LandmarkSensor(double radius, double rangeDeviation) {
    /** The bearing is undefined at distance 0, so its noise and its derivative stop growing at this distance. */
    private static final double LEAST_RANGE = 0.05;

    private double bearingDeviation(double range) {
        return rangeDeviation / 2 / Math.max(LEAST_RANGE, Math.min(1, range));
    }

    List<Sighting> read(State state, UniformRandomProvider random) {
        List<Sighting> sightings = new ArrayList<>();
        for (int i = 0; 2 * i < state.map.length; i++) {
            double dx = state.map[2 * i] - state.x;
            double dy = state.map[2 * i + 1] - state.y;
            if (dx * dx + dy * dy <= radius * radius) {
                double range = Math.sqrt(dx * dx + dy * dy);
                double bearing = Normal.sample(Math.atan2(dy, dx) - state.heading, bearingDeviation(range), random);
                sightings.add(new Sighting(
                        i,
                        Normal.sample(range, rangeDeviation, random),
                        Coordinates.Kind.ANGLE.difference(bearing, 0)));
            }
        }
        return Collections.unmodifiableList(sightings);
    }

    double logDensity(State state, List<Sighting> sightings) {
        double sum = 0;
        int next = 0;
        for (int i = 0; 2 * i < state.map.length; i++) {
            double dx = state.map[2 * i] - state.x;
            double dy = state.map[2 * i + 1] - state.y;
            boolean seen = next < sightings.size() && sightings.get(next).landmark() == i;
            if (seen != (dx * dx + dy * dy <= radius * radius)) {
                return Double.NEGATIVE_INFINITY;
            }
            if (seen) {
                Sighting sighting = sightings.get(next++);
                double range = Math.sqrt(dx * dx + dy * dy);
                sum += Normal.logDensity(sighting.range(), range, rangeDeviation)
                        + Normal.logWrappedDensity(
                                sighting.bearing(), Math.atan2(dy, dx) - state.heading, bearingDeviation(range));
            }
        }
        return next == sightings.size() ? sum : Double.NEGATIVE_INFINITY;
    }

    /** As usual in EKF-SLAM, the filter learns nothing from the landmarks that are not seen. */
    List<Measurement> measurements(List<Sighting> sightings) {
        List<Measurement> measurements = new ArrayList<>(sightings.size());
        for (Sighting sighting : sightings) {
            int axis = ActiveSlam.POSE_AXES + 2 * sighting.landmark();
            measurements.add(Measurement.of(
                            new double[] {sighting.range(), sighting.bearing()},
                            x -> new double[] {range(x, axis), Math.atan2(x[axis + 1] - x[1], x[axis] - x[0]) - x[2]},
                            x -> covariance(range(x, axis)))
                    .withAngle(1)
                    .withJacobian(x -> jacobian(x, axis)));
        }
        return measurements;
    }

    private double[][] covariance(double range) {
        double bearing = bearingDeviation(range);
        return new double[][] {{rangeDeviation * rangeDeviation, 0}, {0, bearing * bearing}};
    }

    private static double range(double[] x, int axis) {
        double dx = x[axis] - x[0];
        double dy = x[axis + 1] - x[1];
        return Math.sqrt(dx * dx + dy * dy);
    }

    private static double[][] jacobian(double[] x, int axis) {
        double range = Math.max(LEAST_RANGE, range(x, axis));
        double cosine = (x[axis] - x[0]) / range;
        double sine = (x[axis + 1] - x[1]) / range;
        double[][] jacobian = new double[2][x.length];
        jacobian[0][axis] = cosine;
        jacobian[0][axis + 1] = sine;
        jacobian[1][axis] = -sine / range;
        jacobian[1][axis + 1] = cosine / range;
        for (double[] row : jacobian) {
            row[0] = -row[axis];
            row[1] = -row[axis + 1];
        }
        jacobian[1][2] = -1;
        return jacobian;
    }
}
