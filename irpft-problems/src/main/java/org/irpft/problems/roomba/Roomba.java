package org.irpft.problems.roomba;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ActionSpace;
import org.irpft.api.Coordinates;
import org.irpft.api.Landmark;
import org.irpft.api.Metric;
import org.irpft.api.MetricInfo.Better;
import org.irpft.api.Normal;
import org.irpft.api.Policy;
import org.irpft.api.Pomdp;
import org.irpft.api.Recovery;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.ProblemProvider;

/**
 * A round robot starts at an unknown pose in an L-shaped room. It must touch the goal wall (+10) and avoid the stairs
 * (−10). Each step costs 0.1, and each new contact with a wall costs 1. The belief has several modes.
 *
 * <p>An observation is the range that the lidar reads, or for the bumper 1 if the robot touches a wall and 0 otherwise.
 *
 * <p>The walls stop the robot exactly where a disc of radius 0.5 touches them. RoombaPOMDPs.jl differs in two ways. It tests
 * the ends of its wall segments with a radius of √0.5, which sometimes holds the robot short of a wall, and it reports no
 * contact with the inner corner. Under a random policy, 1.4 % of the moves differ with the lidar and 4.8 % with the bumper.
 *
 * @since 0.3.0
 */
public final class Roomba implements Pomdp<Roomba.State, Roomba.Action, Double> {
    /** The robot's only sensor, which also decides the speeds that are available. */
    public enum Sensor {
        /** Reads the range ahead, with a standard deviation of 10 %. The speeds are 0 and 2. */
        LIDAR,
        /** Tells exactly whether the robot touches a wall. The speeds are 1, 3 and 5. */
        BUMPER
    }

    /** What the robot touches. The goal and the stairs end the episode. */
    public enum Contact {
        NONE,
        WALL,
        GOAL,
        STAIRS
    }

    /** The position of the robot's centre, its heading in radians, and what it touches there. */
    public record State(double x, double y, double heading, Contact contact) {
        /** Returns the state at a pose, with the contact that the room implies. */
        public static State at(double x, double y, double heading) {
            return new State(x, y, heading, Room.contact(x, y));
        }
    }

    /** A speed v in metres per second and a turn rate ω in radians per second. A step lasts half a second. */
    public record Action(double speed, double turnRate) {}

    /** The keys of {@code roomba}. */
    public record Parameters(
            @Parameter(
                    doc = "the robot's sensor; the speeds are 0 and 2 with the lidar, and 1, 3 and 5 with the bumper")
            Sensor sensor,

            @Parameter(
                    doc = "whether uniform noise of ±0.01 and ±0.005 is added to the speed and the turn rate, as in the"
                            + " authors' particle filter; to keep the true motion exact, set it to false under world")
            boolean jitter,

            @Parameter(doc = "the discount factor", above = 0, max = 1)
            double discount) {
        /** The benchmark's constants, with the lidar. */
        public static final Parameters DEFAULT = new Parameters(Sensor.LIDAR, false, 0.95);
    }

    /** Provides the problem {@code roomba}. */
    public static final class Provider extends ProblemProvider<Parameters> {
        /** Creates the provider for {@link ServiceLoader}. */
        public Provider() {
            super(
                    "roomba",
                    "localise in an L-shaped room with a lidar or a bumper, reach the goal wall and avoid the stairs",
                    Parameters.DEFAULT);
        }

        @Override
        public Pomdp<?, ?, ?> create(Parameters parameters) {
            return new Roomba(parameters);
        }

        @Override
        public Pomdp<?, ?, ?> createWorld(Parameters world, Parameters model) {
            if (world.sensor() != model.sensor()) {
                throw new IllegalArgumentException("the world and the model have different sensors, so the agent would"
                        + " mistake ranges for contacts or contacts for ranges; give both the same sensor");
            }
            return create(world);
        }
    }

    static final double STEP_SECONDS = 0.5;
    static final double MAX_TURN_RATE = 1;
    private static final double SPEED_JITTER = 0.01;
    private static final double TURN_RATE_JITTER = 0.005;
    private static final double RELATIVE_RANGE_ERROR = 0.1;
    private static final Double TOUCHING = 1.0;
    private static final Double FREE = 0.0;
    private static final Coordinates<State> COORDINATES =
            Coordinates.of("x", State::x).and("y", State::y).andAngle("heading", State::heading);

    private final Parameters parameters;
    private final double maxSpeed;
    private final ActionSpace<State, Action> actions;
    private final Policy<State, Action> policy;

    /** Creates the benchmark with the given sensor. */
    public Roomba(Sensor sensor) {
        this(new Parameters(sensor, Parameters.DEFAULT.jitter(), Parameters.DEFAULT.discount()));
    }

    /** Creates the problem with other constants. */
    public Roomba(Parameters parameters) {
        this.parameters = parameters;
        List<Double> speeds = parameters.sensor() == Sensor.LIDAR ? List.of(0.0, 2.0) : List.of(1.0, 3.0, 5.0);
        maxSpeed = speeds.get(speeds.size() - 1);
        actions = ActionSpace.of(speeds.stream()
                .flatMap(speed -> DoubleStream.of(-MAX_TURN_RATE, 0, MAX_TURN_RATE)
                        .mapToObj(turnRate -> new Action(speed, turnRate)))
                .toList());
        policy = new SteerToGoal(parameters.sensor(), speeds.get(0), maxSpeed);
    }

    @Override
    public State initialState(UniformRandomProvider random) {
        while (true) {
            double x = random.nextDouble(Room.WEST, Room.EAST);
            double y = random.nextDouble(Room.SOUTH, Room.NORTH);
            if (Room.contact(x, y) == Contact.NONE) {
                return new State(x, y, random.nextDouble(-Math.PI, Math.PI), Contact.NONE);
            }
        }
    }

    @Override
    public State nextState(State state, Action action, UniformRandomProvider random) {
        double speed = action.speed();
        double turnRate = action.turnRate();
        if (parameters.jitter()) {
            speed = clamp(speed + random.nextDouble(-SPEED_JITTER, SPEED_JITTER), 0, maxSpeed);
            turnRate = clamp(
                    turnRate + random.nextDouble(-TURN_RATE_JITTER, TURN_RATE_JITTER), -MAX_TURN_RATE, MAX_TURN_RATE);
        }
        double heading = Coordinates.Kind.ANGLE.difference(state.heading() + turnRate * STEP_SECONDS, 0);
        if (speed == 0) {
            return new State(state.x(), state.y(), heading, state.contact());
        }
        double dx = Math.cos(heading);
        double dy = Math.sin(heading);
        double distance = Math.min(speed * STEP_SECONDS, Room.freePath(state.x(), state.y(), dx, dy));
        return State.at(state.x() + distance * dx, state.y() + distance * dy, heading);
    }

    private static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }

    // The centre is at least 0.5 from every wall, so a reading of 0 is ten standard deviations from the mean. The
    // truncation at 0 therefore removes a probability of 10⁻²³, which does not change the density in double precision.
    @Override
    public Double observe(Action action, State next, UniformRandomProvider random) {
        if (parameters.sensor() == Sensor.BUMPER) {
            return bumperReading(next);
        }
        double range = rangeAhead(next);
        return Math.max(0, Normal.sample(range, RELATIVE_RANGE_ERROR * range, random));
    }

    @Override
    public double logObservationDensity(Action action, State next, Double observation) {
        if (parameters.sensor() == Sensor.BUMPER) {
            return bumperReading(next).equals(observation) ? 0 : Double.NEGATIVE_INFINITY;
        }
        double range = rangeAhead(next);
        return observation < 0
                ? Double.NEGATIVE_INFINITY
                : Normal.logDensity(observation, range, RELATIVE_RANGE_ERROR * range);
    }

    private static Double bumperReading(State state) {
        return state.contact() == Contact.NONE ? FREE : TOUCHING;
    }

    private static double rangeAhead(State state) {
        return Room.range(state.x(), state.y(), Math.cos(state.heading()), Math.sin(state.heading()));
    }

    @Override
    public double reward(State state, Action action, State next) {
        double reward = state.contact() == Contact.NONE && next.contact() != Contact.NONE ? -1.1 : -0.1;
        return reward + (next.contact() == Contact.GOAL ? 10 : next.contact() == Contact.STAIRS ? -10 : 0);
    }

    @Override
    public ActionSpace<State, Action> actions() {
        return actions;
    }

    @Override
    public double discount() {
        return parameters.discount();
    }

    @Override
    public boolean isTerminal(State state) {
        return state.contact() == Contact.GOAL || state.contact() == Contact.STAIRS;
    }

    @Override
    public Optional<Coordinates<State>> coordinates() {
        return Optional.of(COORDINATES);
    }

    @Override
    public Optional<Policy<State, Action>> rolloutPolicy() {
        return Optional.of(policy);
    }

    @Override
    public Optional<Recovery<State, Action, Double>> recovery() {
        return Optional.of(new NearbyPoses(this));
    }

    @Override
    public List<Landmark> landmarks() {
        return Room.LANDMARKS;
    }

    @Override
    public List<Metric<State, Action, Double>> metrics() {
        return List.of(
                Metric.rateAtLastStep(
                        "success", Better.HIGHER, step -> step.next().contact() == Contact.GOAL),
                Metric.rateAtAnyStep("fell", Better.LOWER, step -> step.next().contact() == Contact.STAIRS));
    }
}
