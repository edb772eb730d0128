package org.irpft.problems.unicycle;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ActionGeometry;
import org.irpft.api.ActionSpace;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.GaussianModel;
import org.irpft.api.Landmark;
import org.irpft.api.Metric;
import org.irpft.api.MetricInfo.Better;
import org.irpft.api.Normal;
import org.irpft.api.Pomdp;
import org.irpft.api.TransitionDensity;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.ProblemProvider;
import org.irpft.problems.Point;
import org.irpft.problems.internal.Bounded;

/**
 * A wheeled robot drives around a hazard to a goal. It measures the range and the bearing of each landmark, with noise
 * that grows with the distance.
 *
 * <p>All noise is in the robot's own frame, so rotating the whole world by {@code facing} changes only the coordinates.
 */
public final class Unicycle implements Pomdp<Unicycle.Pose, Unicycle.Control, double[]> {
    /** A position, and a heading in radians from −π to π. */
    public record Pose(double x, double y, double heading) {
        /** The axes {@code x} and {@code y}, and the angle {@code heading}. */
        public static final Coordinates<Pose> COORDINATES =
                Coordinates.of("x", Pose::x).and("y", Pose::y).andAngle("heading", Pose::heading);

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "(%.3f, %.3f) facing %.0f°", x, y, Math.toDegrees(heading));
        }
    }

    /** A turn of −1 to 1 radian, followed by a straight drive of length 0 to 1. */
    public record Control(double speed, double turn) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "turn %.0f°, drive %.2f", Math.toDegrees(turn), speed);
        }
    }

    /** The keys of {@code unicycle}. The robot starts near the origin, facing along x, before the world is turned. */
    public record Parameters(
            @Parameter(doc = "the angle by which the whole world is turned about the origin, in radians")
            double facing,

            @Parameter(doc = "the positions of the landmarks that the sensor measures")
            List<Point> landmarks,

            @Parameter(doc = "the centre of the goal, which pays 10 a step within a distance of 1")
            Point goal,

            @Parameter(doc = "the centre of the hazard, which costs 20 a step within a distance of 1.2")
            Point hazard,

            @Parameter(
                    doc =
                            "the standard deviation of a step along the heading; those across it and of the heading are half as large",
                    above = 0)
            double motionDeviation,

            @Parameter(
                    doc =
                            "the standard deviation of a range at distance 0; a bearing's is half as large, and both double at distance 2",
                    above = 0,
                    max = 10)
            double sensorDeviation,

            @Parameter(doc = "the discount factor", above = 0, max = 1)
            double discount) {
        /** The benchmark's constants. */
        public static final Parameters DEFAULT = new Parameters(
                0, List.of(new Point(2, 3), new Point(7, -1)), new Point(6, 2), new Point(3, 0.7), 0.2, 0.2, 0.95);
    }

    /** The problem {@code unicycle}. */
    public static final class Provider extends ProblemProvider<Parameters> {
        /** Creates the provider. {@link ServiceLoader} calls this constructor. */
        public Provider() {
            super(
                    "unicycle",
                    "drive around a hazard by the range and bearing of landmarks; the heading is an angle",
                    Parameters.DEFAULT);
        }

        @Override
        public Pomdp<?, ?, ?> create(Parameters parameters) {
            return new Unicycle(parameters);
        }

        @Override
        public int steps() {
            return 15;
        }

        @Override
        public String estimator() {
            return "boers";
        }

        @Override
        public double entropyWeight() {
            return 1;
        }
    }

    private static final double GOAL_RADIUS = 1;
    private static final double GOAL_REWARD = 10;
    private static final double HAZARD_RADIUS = 1.2;
    private static final double HAZARD_COST = 20;
    private static final double START_DEVIATION = 0.4;

    private final Parameters parameters;
    private final Drive drive;
    private final List<Point> landmarks;
    private final RangeAndBearing sensor;
    private final Point goal;
    private final Point hazard;

    /** Creates the problem with the benchmark's constants. */
    public Unicycle() {
        this(Parameters.DEFAULT);
    }

    /** Creates the problem with other constants. */
    public Unicycle(Parameters parameters) {
        this.parameters = parameters;
        drive = new Drive(parameters.motionDeviation());
        landmarks = parameters.landmarks().stream().map(this::turned).toList();
        sensor = new RangeAndBearing(landmarks, parameters.sensorDeviation());
        goal = turned(parameters.goal());
        hazard = turned(parameters.hazard());
    }

    private Point turned(Point point) {
        Pose placed = Drive.shifted(0, 0, parameters.facing(), point.x(), point.y(), 0);
        return new Point(placed.x(), placed.y());
    }

    @Override
    public Pose initialState(UniformRandomProvider random) {
        return Drive.shifted(
                0,
                0,
                parameters.facing(),
                Normal.sample(0, START_DEVIATION, random),
                Normal.sample(0, START_DEVIATION, random),
                Normal.sample(0, START_DEVIATION, random));
    }

    @Override
    public Pose nextState(Pose state, Control action, UniformRandomProvider random) {
        return drive.sample(state, action, random);
    }

    @Override
    public Optional<TransitionDensity<Pose, Control>> transitionDensity() {
        return Optional.of(drive);
    }

    @Override
    public Optional<GaussianModel<Pose, Control, double[]>> gaussianModel() {
        double variance = START_DEVIATION * START_DEVIATION;
        return Optional.of(GaussianModel.<Pose, Control, double[]>builder(Pose.COORDINATES, RangeAndBearing::poseAt)
                .initialBelief(new double[] {0, 0, parameters.facing()}, variance, variance, variance)
                .motion(drive)
                .sensor((action, readings) -> sensor.measurements(readings))
                .build());
    }

    /** Draws the range and then the bearing of each landmark. */
    @Override
    public double[] observe(Control action, Pose next, UniformRandomProvider random) {
        return sensor.read(next, random);
    }

    @Override
    public double logObservationDensity(Control action, Pose next, double[] observation) {
        return sensor.logDensity(next, observation);
    }

    @Override
    public double reward(Pose state, Control action, Pose next) {
        Point place = new Point(next.x(), next.y());
        double distance = place.distance(goal);
        return (distance < GOAL_RADIUS ? GOAL_REWARD : -distance)
                - (place.squaredDistance(hazard) < HAZARD_RADIUS * HAZARD_RADIUS ? HAZARD_COST : 0);
    }

    @Override
    public ActionSpace<Pose, Control> actions() {
        return (belief, random) -> new Control(random.nextDouble(), random.nextDouble(-1, 1));
    }

    @Override
    public Optional<ActionGeometry<Pose, Control>> actionGeometry() {
        return Optional.of(new ActionGeometry<>() {
            @Override
            public double distance(Control first, Control second) {
                return Math.hypot(first.speed() - second.speed(), first.turn() - second.turn());
            }

            @Override
            public Control perturb(
                    Belief<Pose> belief, Control action, double deviation, UniformRandomProvider random) {
                return new Control(
                        Bounded.normal(action.speed(), deviation, 0, 1, random),
                        Bounded.normal(action.turn(), deviation, -1, 1, random));
            }
        });
    }

    @Override
    public double discount() {
        return parameters.discount();
    }

    @Override
    public Optional<Coordinates<Pose>> coordinates() {
        return Optional.of(Pose.COORDINATES);
    }

    @Override
    public List<Landmark> landmarks() {
        return Stream.concat(
                        landmarks.stream().map(point -> Landmark.point("landmark", point.x(), point.y())),
                        Stream.of(
                                Landmark.circle("goal", goal.x(), goal.y(), GOAL_RADIUS),
                                Landmark.circle("hazard", hazard.x(), hazard.y(), HAZARD_RADIUS)))
                .toList();
    }

    @Override
    public List<Metric<Pose, Control, double[]>> metrics() {
        return List.of(
                Metric.rateAtAnyStep("success", Better.HIGHER, step -> distance(step.next(), goal) < GOAL_RADIUS),
                Metric.rateAtAnyStep("collision", Better.LOWER, step -> distance(step.next(), hazard) < HAZARD_RADIUS),
                Metric.atLastStep("final_distance", Better.LOWER, step -> distance(step.next(), goal)));
    }

    private static double distance(Pose pose, Point place) {
        return new Point(pose.x(), pose.y()).distance(place);
    }
}
