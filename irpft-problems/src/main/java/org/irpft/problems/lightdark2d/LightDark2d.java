package org.irpft.problems.lightdark2d;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ActionGeometry;
import org.irpft.api.ActionSpace;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.GaussianModel;
import org.irpft.api.GaussianMotion;
import org.irpft.api.GaussianPomdp;
import org.irpft.api.Landmark;
import org.irpft.api.Metric;
import org.irpft.api.MetricInfo.Better;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.ProblemProvider;
import org.irpft.problems.Point;
import org.irpft.problems.internal.Beacons;
import org.irpft.problems.internal.Bounded;
import org.irpft.problems.internal.Plane;

/**
 * The 2-D Light Dark problem. An agent takes unit steps toward a goal, and measures its position more accurately near
 * beacons.
 */
public final class LightDark2d implements GaussianPomdp<Point, Point, Point> {
    /** The keys of {@code light-dark-2d}. */
    public record Parameters(
            @Parameter(doc = "the mean of the initial belief")
            Point start,

            @Parameter(doc = "the variance of the initial belief on each axis", min = 0)
            double startVariance,

            @Parameter(doc = "the variance of a step on each axis", above = 0)
            double motionVariance,

            @Parameter(doc = "the positions at which the sensor is most accurate")
            List<Point> beacons,

            @Parameter(doc = "the sensor's variance at a beacon; it doubles at a distance of 1", above = 0)
            double sensorVariance,

            @Parameter(doc = "the centre of the goal") Point goal,

            @Parameter(doc = "the radius of the goal", min = 0)
            double goalRadius,

            @Parameter(doc = "the reward in the goal; elsewhere it is minus the distance")
            double goalReward,

            @Parameter(doc = "the discount factor", above = 0, max = 1)
            double discount) {
        /** The paper's constants. */
        public static final Parameters DEFAULT = new Parameters(
                new Point(0, 0),
                0.06,
                0.2,
                List.of(new Point(2, 2), new Point(4, 2.5), new Point(6, 3.1), new Point(8, 4), new Point(9, 7)),
                0.06,
                new Point(5, 5),
                1,
                30,
                0.95);
    }

    /** The problem {@code light-dark-2d}. */
    public static final class Provider extends ProblemProvider<Parameters> {
        /** Creates the provider. {@link ServiceLoader} calls this constructor. */
        public Provider() {
            super(
                    "light-dark-2d",
                    "reach a goal in the plane, seeing better near beacons; the IR-PFT paper's problem",
                    Parameters.DEFAULT);
        }

        @Override
        public Pomdp<?, ?, ?> create(Parameters parameters) {
            return new LightDark2d(parameters);
        }

        @Override
        public int steps() {
            return 10;
        }

        @Override
        public String estimator() {
            return "boers";
        }

        @Override
        public double entropyWeight() {
            return 10;
        }
    }

    private final Parameters parameters;
    private final GaussianMotion<Point, Point> motion;
    private final Beacons beacons;
    private final double darkLogPeak;
    private final double darkPrecision;

    /** Creates the problem with the constants of the IR-PFT paper. */
    public LightDark2d() {
        this(Parameters.DEFAULT);
    }

    /** Creates the problem with other constants. */
    public LightDark2d(Parameters parameters) {
        this.parameters = parameters;
        motion = Plane.motion(step -> step, parameters.motionVariance());
        beacons = new Beacons(parameters.beacons());
        darkLogPeak = -Math.log(2 * Math.PI * sensorVariance(1));
        darkPrecision = 1 / sensorVariance(1);
    }

    @Override
    public Point initialState(UniformRandomProvider random) {
        return Plane.draw(parameters.start(), parameters.startVariance(), random);
    }

    @Override
    public GaussianMotion<Point, Point> motion() {
        return motion;
    }

    @Override
    public Point observe(Point action, Point next, UniformRandomProvider random) {
        return Plane.draw(next, sensorVariance(beacons.squaredDistance(next, 1)), random);
    }

    @Override
    public double logObservationDensity(Point action, Point next, Point observation) {
        double nearest = beacons.squaredDistance(next, 1);
        return nearest < 1
                ? Plane.logDensity(observation, next, sensorVariance(nearest))
                : darkLogPeak - 0.5 * darkPrecision * observation.squaredDistance(next);
    }

    @Override
    public Optional<GaussianModel<Point, Point, Point>> gaussianModel() {
        return Optional.of(Plane.gaussianModel(
                parameters.start(),
                parameters.startVariance(),
                motion,
                position -> sensorVariance(beacons.squaredDistance(position, 1))));
    }

    private double sensorVariance(double squaredBeaconDistance) {
        return parameters.sensorVariance() * (1 + Math.sqrt(squaredBeaconDistance));
    }

    @Override
    public double reward(Point state, Point action, Point next) {
        double distance = next.distance(parameters.goal());
        return distance < parameters.goalRadius() ? parameters.goalReward() : -distance;
    }

    @Override
    public ActionSpace<Point, Point> actions() {
        return this::towardGoal;
    }

    /** The distance between two steps is the angle between their directions. */
    @Override
    public Optional<ActionGeometry<Point, Point>> actionGeometry() {
        return Optional.of(new ActionGeometry<>() {
            @Override
            public double distance(Point first, Point second) {
                return Plane.angleBetween(first, second);
            }

            @Override
            public Point perturb(Belief<Point> belief, Point step, double deviation, UniformRandomProvider random) {
                double[] mean = belief.mean(Point.COORDINATES);
                double ahead = Math.atan2(
                        parameters.goal().y() - mean[1], parameters.goal().x() - mean[0]);
                double left = Coordinates.Kind.ANGLE.difference(Math.atan2(step.y(), step.x()), ahead);
                double heading = ahead + Bounded.normal(left, deviation, -Math.PI / 2, Math.PI / 2, random);
                return new Point(Math.cos(heading), Math.sin(heading));
            }
        });
    }

    /** Draws a unit step whose direction is uniform within 90° of the bearing from the belief's mean to the goal. */
    private Point towardGoal(Belief<Point> belief, UniformRandomProvider random) {
        double dx = parameters.goal().x();
        double dy = parameters.goal().y();
        for (int i = 0; i < belief.size(); i++) {
            double weight = belief.weight(i);
            dx -= weight * belief.state(i).x();
            dy -= weight * belief.state(i).y();
        }
        double length = Math.sqrt(dx * dx + dy * dy);
        double aheadX = length > 0 ? dx / length : 1;
        double aheadY = length > 0 ? dy / length : 0;
        double left = Math.sin((random.nextDouble() - 0.5) * Math.PI);
        double ahead = Math.sqrt(1 - left * left);
        return new Point(ahead * aheadX - left * aheadY, ahead * aheadY + left * aheadX);
    }

    @Override
    public double discount() {
        return parameters.discount();
    }

    @Override
    public List<Landmark> landmarks() {
        Landmark goal =
                Landmark.circle("goal", parameters.goal().x(), parameters.goal().y(), parameters.goalRadius());
        return Stream.concat(beacons.landmarks(), Stream.of(goal)).toList();
    }

    @Override
    public List<Metric<Point, Point, Point>> metrics() {
        return List.of(
                Metric.rateAtAnyStep(
                        "success",
                        Better.HIGHER,
                        step -> step.next().distance(parameters.goal()) < parameters.goalRadius()),
                Metric.atLastStep(
                        "final_distance", Better.LOWER, step -> step.next().distance(parameters.goal())));
    }
}
