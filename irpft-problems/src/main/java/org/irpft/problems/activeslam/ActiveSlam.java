package org.irpft.problems.activeslam;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ActionSpace;
import org.irpft.api.Coordinates;
import org.irpft.api.GaussianModel;
import org.irpft.api.Landmark;
import org.irpft.api.Metric;
import org.irpft.api.MetricInfo;
import org.irpft.api.Normal;
import org.irpft.api.Policy;
import org.irpft.api.Pomdp;
import org.irpft.api.Rejuvenation;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.ProblemProvider;
import org.irpft.problems.Point;
import org.jspecify.annotations.Nullable;

/**
 * A robot drives to a goal while it estimates its own pose and the positions of some landmarks. It measures the range and
 * the bearing of each landmark within its sensing radius, and knows which landmark it sees.
 *
 * <p>The robot starts near the origin, facing the goal at (12, 0). No landmark can be seen from the straight way, so dead
 * reckoning often misses the goal. The landmarks stand in rows of five to the north. Each step that ends within a distance
 * of 1 from the goal pays 10, and by default each nat of information about the map pays 2.
 *
 * @since 0.3.0
 */
public final class ActiveSlam implements Pomdp<ActiveSlam.State, ActiveSlam.Move, List<ActiveSlam.Sighting>> {
    /** The robot's pose and the map. It is immutable. */
    public static final class State {
        final double x;
        final double y;
        final double heading;

        /** The x and y of each landmark. States that follow one another share the array. */
        final double[] map;

        State(double x, double y, double heading, double[] map) {
            this.x = x;
            this.y = y;
            this.heading = heading;
            this.map = map;
        }

        /** Returns the robot's position. */
        public Point position() {
            return new Point(x, y);
        }

        /** Returns the robot's heading, in radians from −π to π. */
        public double heading() {
            return heading;
        }

        /** Returns the position of a landmark. Landmarks are counted from 0. */
        public Point landmark(int index) {
            return new Point(map[2 * index], map[2 * index + 1]);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof State state
                    && position().equals(state.position())
                    && Double.compare(heading, state.heading) == 0
                    && Arrays.equals(map, state.map);
        }

        @Override
        public int hashCode() {
            return Objects.hash(x, y, heading, Arrays.hashCode(map));
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%s facing %.0f°", position(), Math.toDegrees(heading));
        }
    }

    /** A turn followed by a drive of length 1, or no motion. */
    public enum Move {
        AHEAD(0),
        LEFT(30),
        RIGHT(-30),
        HARD_LEFT(90),
        HARD_RIGHT(-90),
        STAY(0);

        final double turn;

        Move(double degrees) {
            turn = Math.toRadians(degrees);
        }
    }

    /** A landmark's measured distance, and its direction from the robot's heading in radians. */
    public record Sighting(int landmark, double range, double bearing) {}

    /** The keys of {@code active-slam}. */
    public record Parameters(
            @Parameter(doc = "the number of landmarks; the state has 3 + 2 * landmarks dimensions", min = 1, max = 50)
            int landmarks,

            @Parameter(doc = "the initial standard deviation of a landmark's position on each axis", above = 0)
            double mapDeviation,

            @Parameter(doc = "the distance within which the robot sees a landmark", above = 0)
            double sensingRadius,

            @Parameter(
                    doc = "the standard deviation of a range; a bearing's, in radians, is half as large",
                    above = 0,
                    max = 1)
            double sensorDeviation,

            @Parameter(
                    doc = "the standard deviation of a step on each axis, and of the heading in radians",
                    above = 0,
                    max = 1)
            double motionDeviation,

            @Parameter(doc = "the discount factor", above = 0, max = 1)
            double discount) {
        /** The benchmark's constants. */
        public static final Parameters DEFAULT = new Parameters(10, 0.4, 3, 0.2, 0.07, 0.98);
    }

    /** The problem {@code active-slam}. */
    public static final class Provider extends ProblemProvider<Parameters> {
        /** Creates the provider. {@link ServiceLoader} calls this constructor. */
        public Provider() {
            super(
                    "active-slam",
                    "reach a goal while mapping uncertain landmarks; 23 dimensions by default",
                    Parameters.DEFAULT);
        }

        @Override
        public Pomdp<?, ?, ?> create(Parameters parameters) {
            return new ActiveSlam(parameters);
        }

        @Override
        public Pomdp<?, ?, ?> createWorld(Parameters world, Parameters model) {
            if (world.landmarks() != model.landmarks()) {
                throw new IllegalArgumentException("the world and the model must have the same number of landmarks");
            }
            return create(world);
        }

        @Override
        public int steps() {
            return 30;
        }

        @Override
        public String estimator() {
            return "exact";
        }

        @Override
        public double informationGain() {
            return 2;
        }

        @Override
        public List<String> entropyAxes() {
            return List.of("l*");
        }
    }

    static final Point GOAL = new Point(12, 0);
    static final int POSE_AXES = 3;
    private static final double GOAL_RADIUS = 1;
    private static final double GOAL_REWARD = 10;
    private static final double START_DEVIATION = 0.1;
    private static final Point FIRST_LANDMARK = new Point(2, 4.5);
    private static final double LANDMARK_SPACING = 2.5;
    private static final int LANDMARKS_IN_A_ROW = 5;

    private final Parameters parameters;
    private final SlamAxes axes;
    private final Odometry odometry;
    private final LandmarkSensor sensor;
    private final double[] initialMean;
    private final double[] initialVariances;
    private final GaussianModel<State, Move, List<Sighting>> gaussianModel;
    private final ActionSpace<State, Move> actions = ActionSpace.of(Move.values());

    /** Creates the problem with the benchmark's constants. */
    public ActiveSlam() {
        this(Parameters.DEFAULT);
    }

    /** Creates the problem with other constants. */
    public ActiveSlam(Parameters parameters) {
        this.parameters = parameters;
        axes = new SlamAxes(parameters.landmarks());
        odometry = new Odometry(parameters.motionDeviation());
        sensor = new LandmarkSensor(parameters.sensingRadius(), parameters.sensorDeviation());
        initialMean = new double[axes.dimension()];
        for (int i = 0; i < parameters.landmarks(); i++) {
            int row = i / LANDMARKS_IN_A_ROW;
            initialMean[POSE_AXES + 2 * i] = FIRST_LANDMARK.x() + LANDMARK_SPACING * (i % LANDMARKS_IN_A_ROW);
            initialMean[POSE_AXES + 2 * i + 1] = FIRST_LANDMARK.y() + LANDMARK_SPACING * row;
        }
        initialVariances = new double[axes.dimension()];
        Arrays.setAll(
                initialVariances, axis -> Math.pow(axis < POSE_AXES ? START_DEVIATION : parameters.mapDeviation(), 2));
        gaussianModel = GaussianModel.<State, Move, List<Sighting>>builder(axes, SlamAxes::stateAt)
                .initialBelief(initialMean, initialVariances)
                .motion(POSE_AXES, odometry::mean, (x, move) -> odometry.covariance(move))
                .motionJacobian(odometry::jacobian)
                .sensor((move, sightings) -> sensor.measurements(sightings))
                .build();
    }

    @Override
    public State initialState(UniformRandomProvider random) {
        double[] position = new double[initialMean.length];
        Arrays.setAll(position, axis -> Normal.sample(initialMean[axis], Math.sqrt(initialVariances[axis]), random));
        return SlamAxes.stateAt(position);
    }

    @Override
    public State nextState(State state, Move action, UniformRandomProvider random) {
        return odometry.sample(state, action, random);
    }

    /** Draws a sighting of each landmark within the sensing radius, in the order of the landmarks. */
    @Override
    public List<Sighting> observe(Move action, State next, UniformRandomProvider random) {
        return sensor.read(next, random);
    }

    @Override
    public double logObservationDensity(Move action, State next, List<Sighting> observation) {
        return sensor.logDensity(next, observation);
    }

    @Override
    public double reward(State state, Move action, State next) {
        return next.position().squaredDistance(GOAL) < GOAL_RADIUS * GOAL_RADIUS ? GOAL_REWARD : 0;
    }

    @Override
    public ActionSpace<State, Move> actions() {
        return actions;
    }

    @Override
    public double discount() {
        return parameters.discount();
    }

    @Override
    public Optional<Coordinates<State>> coordinates() {
        return Optional.of(axes);
    }

    @Override
    public Optional<GaussianModel<State, Move, List<Sighting>>> gaussianModel() {
        return Optional.of(gaussianModel);
    }

    @Override
    public Optional<Policy<State, Move>> rolloutPolicy() {
        return Optional.of(new PastTheLandmarks(axes));
    }

    @Override
    public Optional<Rejuvenation<State>> rejuvenation() {
        return Optional.of(Rejuvenation.of(axes, (state, position) -> SlamAxes.stateAt(position)));
    }

    @Override
    public List<Metric<State, Move, List<Sighting>>> metrics() {
        return List.of(
                Metric.rateAtAnyStep(
                        "success",
                        MetricInfo.Better.HIGHER,
                        step -> step.next().position().distance(GOAL) < GOAL_RADIUS),
                Metric.atLastStep(
                        "final_distance",
                        MetricInfo.Better.LOWER,
                        step -> step.next().position().distance(GOAL)));
    }

    @Override
    public List<Landmark> landmarks() {
        return List.of(Landmark.circle("goal", GOAL.x(), GOAL.y(), GOAL_RADIUS));
    }
}
