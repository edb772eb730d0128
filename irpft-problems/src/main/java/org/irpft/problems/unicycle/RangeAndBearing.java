package org.irpft.problems.unicycle;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Coordinates;
import org.irpft.api.Measurement;
import org.irpft.api.Normal;
import org.irpft.problems.Point;
import org.irpft.problems.unicycle.Unicycle.Pose;

/** Reads each landmark's distance, and its direction from the robot's heading. */
record RangeAndBearing(List<Point> landmarks, double deviationAtLandmark) {
    private static final double DOUBLING_DISTANCE = 2;

    double[] read(Pose pose, UniformRandomProvider random) {
        double[] readings = new double[2 * landmarks.size()];
        for (int i = 0; i < landmarks.size(); i++) {
            double range = range(pose, landmarks.get(i));
            readings[2 * i] = Normal.sample(range, deviation(range), random);
            readings[2 * i + 1] = Coordinates.Kind.ANGLE.difference(
                    Normal.sample(bearing(pose, landmarks.get(i)), deviation(range) / 2, random), 0);
        }
        return readings;
    }

    double logDensity(Pose pose, double[] readings) {
        if (readings.length != 2 * landmarks.size()) {
            throw new IllegalArgumentException(
                    "an observation has " + 2 * landmarks.size() + " readings, not " + readings.length);
        }
        double sum = 0;
        for (int i = 0; i < landmarks.size(); i++) {
            double range = range(pose, landmarks.get(i));
            sum += Normal.logDensity(readings[2 * i], range, deviation(range))
                    + Normal.logWrappedDensity(
                            readings[2 * i + 1], bearing(pose, landmarks.get(i)), deviation(range) / 2);
        }
        return sum;
    }

    /** Describes the readings for a Kalman filter over (x, y, heading). */
    List<Measurement> measurements(double[] readings) {
        return IntStream.range(0, landmarks.size())
                .mapToObj(i -> measurement(landmarks.get(i), Arrays.copyOfRange(readings, 2 * i, 2 * i + 2)))
                .toList();
    }

    private Measurement measurement(Point landmark, double[] reading) {
        return Measurement.of(
                        reading, x -> new double[] {range(poseAt(x), landmark), bearing(poseAt(x), landmark)}, x -> {
                            double variance = Math.pow(deviation(range(poseAt(x), landmark)), 2);
                            return new double[][] {{variance, 0}, {0, variance / 4}};
                        })
                .withAngle(1);
    }

    static Pose poseAt(double[] x) {
        return new Pose(x[0], x[1], x[2]);
    }

    private double deviation(double range) {
        return deviationAtLandmark * (1 + range / DOUBLING_DISTANCE);
    }

    private static double range(Pose pose, Point landmark) {
        return landmark.distance(new Point(pose.x(), pose.y()));
    }

    private static double bearing(Pose pose, Point landmark) {
        return Math.atan2(landmark.y() - pose.y(), landmark.x() - pose.x()) - pose.heading();
    }
}
