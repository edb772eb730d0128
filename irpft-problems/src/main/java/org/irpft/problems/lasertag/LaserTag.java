package org.irpft.problems.lasertag;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.irpft.api.ActionSpace;
import org.irpft.api.Coordinates;
import org.irpft.api.Landmark;
import org.irpft.api.Metric;
import org.irpft.api.MetricInfo.Better;
import org.irpft.api.Pomdp;
import org.irpft.api.StateValues;
import org.irpft.api.TabularModel;
import org.irpft.api.TransitionDensity;
import org.irpft.api.ValueBounds;
import org.irpft.api.ValueIteration;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.ProblemProvider;

/** A robot that does not know its own position must tag a fleeing opponent. The robot observes only eight noisy laser ranges. */
public final class LaserTag implements Pomdp<LaserTag.State, LaserTag.Action, LaserTag.Reading> {
    /** A cell, with x from 1 to 11 and y from 1 to 7. */
    public record Cell(
            @Parameter(doc = "the column", min = 1, max = Floor.COLUMNS)
            int x,

            @Parameter(doc = "the row", min = 1, max = Floor.ROWS)
            int y) {}

    /** The robot's cell, the opponent's cell, and whether the opponent has been tagged. */
    public record State(int x, int y, int opponentX, int opponentY, boolean tagged) {}

    /** A deterministic move by one cell, or an attempt to tag. */
    public enum Action {
        NORTH(0, 1),
        EAST(1, 0),
        SOUTH(0, -1),
        WEST(-1, 0),
        TAG(0, 0);

        final int dx;
        final int dy;

        Action(int dx, int dy) {
            this.dx = dx;
            this.dy = dy;
        }
    }

    /**
     * The eight ranges, packed into four bits each. From the lowest bits they are north, east, south, west, then
     * north-east, south-east, south-west and north-west.
     */
    public record Reading(long ranges) {
        /** The observation when the robot and the opponent are in the same cell. */
        public static final Reading SAME_CELL = new Reading(-1);

        /** Returns the reading of eight ranges, each from 0 to 15. */
        public static Reading of(int... ranges) {
            if (ranges.length != Lasers.BEAMS || Arrays.stream(ranges).anyMatch(range -> range < 0 || range > 15)) {
                throw new IllegalArgumentException(
                        "a reading is eight ranges from 0 to 15, not " + Arrays.toString(ranges));
            }
            return new Reading(IntStream.range(0, Lasers.BEAMS)
                    .mapToLong(beam -> (long) ranges[beam] << (4 * beam))
                    .sum());
        }

        int range(int beam) {
            return (int) (ranges >> (4 * beam)) & 15;
        }

        @Override
        public String toString() {
            return ranges < 0
                    ? "same cell"
                    : IntStream.range(0, Lasers.BEAMS)
                            .mapToObj(beam -> Integer.toString(range(beam)))
                            .collect(Collectors.joining(" "));
        }
    }

    /** The keys of {@code laser-tag}. */
    public record Parameters(
            @Parameter(doc = "the blocked cells; if this key is omitted, each episode draws eight new obstacles")
            Optional<List<Cell>> obstacles,

            @Parameter(doc = "the discount factor", above = 0, max = 0.999)
            double discount) {
        /** The parameters of the published benchmark. */
        public static final Parameters DEFAULT = new Parameters(Optional.empty(), 0.95);
    }

    /** Provides the problem {@code laser-tag} to experiment files. */
    public static final class Provider extends ProblemProvider<Parameters> {
        /** Creates the provider for {@link ServiceLoader}. */
        public Provider() {
            super(
                    "laser-tag",
                    "localise a robot and a fleeing opponent with eight noisy lasers, and tag the opponent",
                    Parameters.DEFAULT);
        }

        @Override
        public Pomdp<?, ?, ?> create(Parameters parameters) {
            return new LaserTag(parameters);
        }

        /** Refuses a fixed map on one side only, because the agent would be told a random map that is unrelated to the world. */
        @Override
        public Pomdp<?, ?, ?> createWorld(Parameters world, Parameters model) {
            if (world.obstacles().isPresent() != model.obstacles().isPresent()) {
                throw new IllegalArgumentException("the " + (world.obstacles().isPresent() ? "world" : "model")
                        + " has fixed obstacles, but the " + (world.obstacles().isPresent() ? "model" : "world")
                        + " draws a new map for each episode, so the laser readings would not refer to the agent's map;"
                        + " give obstacles to both or to neither");
            }
            return create(world);
        }
    }

    static final double TAG_REWARD = 10;
    private static final int OBSTACLES = 8;
    private static final Coordinates<State> COORDINATES = Coordinates.of("x", State::x)
            .and("y", State::y)
            .and("opponent x", State::opponentX)
            .and("opponent y", State::opponentY);

    private final Parameters parameters;
    private final Floor floor;
    private final Lasers lasers;
    private final Optional<TabularModel<State, Action, Reading>> tables;
    private final StateValues<State, Action> values;
    private final ActionSpace<State, Action> actions = ActionSpace.of(Action.values());

    /** Creates the published benchmark. This instance has one fixed map, and {@link #forEpisode} draws a new map. */
    public LaserTag() {
        this(Parameters.DEFAULT);
    }

    /** Creates the problem with the given parameters. */
    public LaserTag(Parameters parameters) {
        this.parameters = parameters;
        floor = new Floor(parameters.obstacles().orElseGet(() -> drawObstacles(RandomSource.SPLIT_MIX_64.create(0L))));
        lasers = new Lasers(floor);
        tables = Optional.of(new TagTables(floor));
        values = ValueIteration.of(this);
        // Each episode may draw a new map, and its first decision must not be charged for the map's values.
        values.prepare(fraction -> {});
    }

    private static List<Cell> drawObstacles(UniformRandomProvider random) {
        return random.ints(0, Floor.CELLS)
                .distinct()
                .limit(OBSTACLES)
                .mapToObj(cell -> new Cell(Floor.xOf(cell), Floor.yOf(cell)))
                .toList();
    }

    @Override
    public Pomdp<State, Action, Reading> forEpisode(UniformRandomProvider random) {
        return parameters.obstacles().isPresent()
                ? this
                : new LaserTag(new Parameters(Optional.of(drawObstacles(random)), parameters.discount()));
    }

    /** As in the authors' code, the robot and the opponent may each start on an obstacle. */
    @Override
    public State initialState(UniformRandomProvider random) {
        return floor.state(random.nextInt(Floor.CELLS * Floor.CELLS));
    }

    @Override
    public State nextState(State state, Action action, UniformRandomProvider random) {
        return Floor.tags(state, action)
                ? new State(state.x(), state.y(), state.x(), state.y(), true)
                : floor.state(floor.after(state, action, random.nextInt(Floor.FLIGHTS)));
    }

    private double logTransition(State state, Action action, State next) {
        if (Floor.tags(state, action) || next.tagged()) {
            return Floor.tags(state, action) && next.tagged() && Floor.indexOf(next) == Floor.indexOf(state)
                    ? 0
                    : Double.NEGATIVE_INFINITY;
        }
        int ways = 0;
        for (int flight = 0; flight < Floor.FLIGHTS; flight++) {
            ways += floor.after(state, action, flight) == Floor.indexOf(next) ? 1 : 0;
        }
        return Math.log((double) ways / Floor.FLIGHTS);
    }

    @Override
    public Reading observe(Action action, State next, UniformRandomProvider random) {
        return Floor.shareCell(next) ? Reading.SAME_CELL : lasers.read(next, random);
    }

    @Override
    public double logObservationDensity(Action action, State next, Reading observation) {
        boolean same = observation.ranges() < 0;
        return same != Floor.shareCell(next)
                ? Double.NEGATIVE_INFINITY
                : same ? 0 : lasers.logProbability(next, observation);
    }

    @Override
    public double reward(State state, Action action, State next) {
        return action != Action.TAG ? -1 : Floor.shareCell(state) ? TAG_REWARD : -TAG_REWARD;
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
        return state.tagged();
    }

    @Override
    public Optional<TransitionDensity<State, Action>> transitionDensity() {
        return Optional.of(this::logTransition);
    }

    @Override
    public Optional<Coordinates<State>> coordinates() {
        return Optional.of(COORDINATES);
    }

    @Override
    public Optional<TabularModel<State, Action, Reading>> tabularModel() {
        return tables;
    }

    @Override
    public Optional<StateValues<State, Action>> stateValues() {
        return Optional.of(values);
    }

    @Override
    public Optional<ValueBounds<State>> valueBounds() {
        return Optional.of(new TagBounds(values, discount()));
    }

    @Override
    public List<Landmark> landmarks() {
        return floor.obstacles().stream()
                .map(cell -> Landmark.circle("obstacle", cell.x(), cell.y(), 0.45))
                .toList();
    }

    @Override
    public List<Metric<State, Action, Reading>> metrics() {
        return List.of(Metric.rateAtLastStep(
                "success", Better.HIGHER, step -> step.next().tagged()));
    }
}
