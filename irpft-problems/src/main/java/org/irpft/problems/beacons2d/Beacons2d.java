package org.irpft.problems.beacons2d;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ActionSpace;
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
import org.irpft.problems.internal.Plane;

/** An agent walks to a goal past obstacles. Its sensor is nearly exact at a beacon, and worsens with the distance from one. */
public final class Beacons2d implements GaussianPomdp<Point, Beacons2d.Move, Point> {
    /** A unit step in one of eight compass directions, or no step. */
    public enum Move {
        EAST,
        NORTH_EAST,
        NORTH,
        NORTH_WEST,
        WEST,
        SOUTH_WEST,
        SOUTH,
        SOUTH_EAST,
        STAY
    }

    /** The keys of {@code beacons-2d}. */
    public record Parameters(
            @Parameter(doc = "the variance of a step on each axis", above = 0)
            double motionVariance,

            @Parameter(doc = "the beacons; within a distance of 1 from one, the sensor is nearly exact")
            List<Point> beacons,

            @Parameter(doc = "the centre of the goal, which pays 10 within a distance of 1")
            Point goal,

            @Parameter(doc = "the centres of the obstacles, each of which costs 10")
            List<Point> obstacles,

            @Parameter(doc = "the radius of an obstacle", min = 0)
            double obstacleRadius,

            @Parameter(doc = "the discount factor", above = 0, max = 1)
            double discount) {
        /** The benchmark's constants. */
        public static final Parameters DEFAULT = new Parameters(
                0.1,
                List.of(
                        new Point(0, 0),
                        new Point(4, 0),
                        new Point(8, 0),
                        new Point(10, 2),
                        new Point(10, 6),
                        new Point(10, 10)),
                new Point(10, 10),
                List.of(new Point(5, 5), new Point(7, 3), new Point(3, 9)),
                1.5,
                0.99);

        /** Refuses a map without a beacon, on which the sensor's variance would be infinite. */
        public Parameters {
            if (beacons.isEmpty()) {
                throw new IllegalArgumentException("beacons must hold at least one point");
            }
        }
    }

    /** The problem {@code beacons-2d}. */
    public static final class Provider extends ProblemProvider<Parameters> {
        /** Creates the provider. {@link ServiceLoader} calls this constructor. */
        public Provider() {
            super(
                    "beacons-2d",
                    "reach a goal past obstacles, with a sensor that is exact only at beacons",
                    Parameters.DEFAULT);
        }

        @Override
        public Pomdp<?, ?, ?> create(Parameters parameters) {
            return new Beacons2d(parameters);
        }

        @Override
        public int steps() {
            return 24;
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

    private static final double PRIZE = 10;
    private static final double VARIANCE_AT_BEACON = 1e-4;
    private static final double VARIANCE_PER_DISTANCE = 0.1;

    private final Parameters parameters;
    private final GaussianMotion<Point, Move> motion;
    private final Beacons beacons;
    private final Point[] obstacles;
    private final ActionSpace<Point, Move> actions = ActionSpace.of(Move.values());

    /** Creates the problem with the benchmark's constants. */
    public Beacons2d() {
        this(Parameters.DEFAULT);
    }

    /** Creates the problem with other constants. */
    public Beacons2d(Parameters parameters) {
        this.parameters = parameters;
        Map<Move, Point> steps = new EnumMap<>(Map.of(Move.STAY, new Point(0, 0)));
        double angle = 0;
        for (Move move : Move.values()) {
            steps.putIfAbsent(move, new Point(Math.cos(angle), Math.sin(angle)));
            angle += Math.PI / 4;
        }
        motion = Plane.motion(move -> requireNonNull(steps.get(move)), parameters.motionVariance());
        beacons = new Beacons(parameters.beacons());
        obstacles = parameters.obstacles().toArray(Point[]::new);
    }

    @Override
    public Point initialState(UniformRandomProvider random) {
        return Plane.draw(new Point(0, 0), 1, random);
    }

    @Override
    public GaussianMotion<Point, Move> motion() {
        return motion;
    }

    @Override
    public Point observe(Move action, Point next, UniformRandomProvider random) {
        return Plane.draw(next, sensorVariance(next), random);
    }

    @Override
    public double logObservationDensity(Move action, Point next, Point observation) {
        return Plane.logDensity(observation, next, sensorVariance(next));
    }

    @Override
    public Optional<GaussianModel<Point, Move, Point>> gaussianModel() {
        return Optional.of(Plane.gaussianModel(new Point(0, 0), 1, motion, this::sensorVariance));
    }

    private double sensorVariance(Point position) {
        double nearest = beacons.squaredDistance(position, Double.POSITIVE_INFINITY);
        return nearest <= 1 ? VARIANCE_AT_BEACON : VARIANCE_PER_DISTANCE * Math.sqrt(nearest);
    }

    @Override
    public double reward(Point state, Move action, Point next) {
        double distance = next.distance(parameters.goal());
        double reward = distance <= 1 ? PRIZE - distance : -distance;
        for (Point obstacle : obstacles) {
            if (next.squaredDistance(obstacle) < parameters.obstacleRadius() * parameters.obstacleRadius()) {
                reward -= PRIZE;
            }
        }
        return reward;
    }

    @Override
    public ActionSpace<Point, Move> actions() {
        return actions;
    }

    @Override
    public double discount() {
        return parameters.discount();
    }

    @Override
    public List<Landmark> landmarks() {
        List<Landmark> landmarks = new ArrayList<>(beacons.landmarks().toList());
        landmarks.add(
                Landmark.circle("goal", parameters.goal().x(), parameters.goal().y(), 1));
        parameters
                .obstacles()
                .forEach(centre -> landmarks.add(
                        Landmark.circle("obstacle", centre.x(), centre.y(), parameters.obstacleRadius())));
        return landmarks;
    }

    @Override
    public List<Metric<Point, Move, Point>> metrics() {
        return List.of(
                Metric.rateAtAnyStep(
                        "success", Better.HIGHER, step -> step.next().distance(parameters.goal()) <= 1),
                Metric.rateAtAnyStep("collision", Better.LOWER, step -> isInObstacle(step.next())),
                Metric.atLastStep(
                        "final_distance", Better.LOWER, step -> step.next().distance(parameters.goal())));
    }

    private boolean isInObstacle(Point place) {
        for (Point obstacle : obstacles) {
            if (place.distance(obstacle) < parameters.obstacleRadius()) {
                return true;
            }
        }
        return false;
    }
}
