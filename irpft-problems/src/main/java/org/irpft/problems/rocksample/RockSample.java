package org.irpft.problems.rocksample;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ActionSpace;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Landmark;
import org.irpft.api.Metric;
import org.irpft.api.MetricInfo.Better;
import org.irpft.api.Policy;
import org.irpft.api.Pomdp;
import org.irpft.api.StateValues;
import org.irpft.api.TabularModel;
import org.irpft.api.TransitionDensity;
import org.irpft.api.spi.Inline;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.ProblemProvider;

/**
 * A rover samples the rocks that are good, and leaves by the east edge. A check of a rock becomes less reliable with the
 * distance to the rock.
 */
public final class RockSample implements Pomdp<RockSample.State, RockSample.Action, RockSample.Reading> {
    /** A cell of the grid, counted from 0 at the south-west corner. */
    public record Cell(int x, int y) {
        int stepsTo(int otherX, int otherY) {
            return Math.abs(x - otherX) + Math.abs(y - otherY);
        }
    }

    /** The rover's cell, and a bit for each rock that is good. After the rover has left, x equals the size of the grid. */
    public record State(int x, int y, long good) {
        /** Returns whether a rock, counted from 0, is good. */
        public boolean isGood(int rock) {
            return (good >> rock & 1) == 1;
        }
    }

    /** The kinds of action. */
    public enum Kind {
        NORTH,
        EAST,
        SOUTH,
        WEST,
        SAMPLE,
        CHECK
    }

    /** An action. For a check, {@code rock} is the index of the rock that is checked; for other actions it is 0. */
    public record Action(Kind kind, int rock) {
        @Override
        public String toString() {
            return kind.name().toLowerCase(Locale.ROOT) + (kind == Kind.CHECK ? " " + rock : "");
        }
    }

    /** The observation. A check gives GOOD or BAD, and every other action gives NOTHING. */
    public enum Reading {
        NOTHING,
        GOOD,
        BAD
    }

    /** The keys of {@code rock-sample}. */
    public record Parameters(
            @Parameter(doc = "the number of cells on each side of the grid", min = 1, max = 1000)
            int size,

            @Parameter(
                    doc =
                            "the number of rocks; above 16 there are no state values, and above 20 there is no tabular model",
                    min = 0,
                    max = 62)
            int rocks,

            @Parameter(
                    doc =
                            "the seed of a random layout of the rocks; if it is omitted, (7, 8) and (11, 11) have their classic layouts")
            OptionalLong layout,

            @Parameter(doc = "the discount factor", above = 0, max = 1)
            double discount) {
        /** RockSample(7, 8). */
        public static final Parameters DEFAULT = new Parameters(7, 8, OptionalLong.empty(), 0.95);

        /** Refuses more rocks than cells. */
        public Parameters {
            if (rocks > size * size) {
                throw new IllegalArgumentException(rocks + " rocks do not fit on " + size * size + " cells");
            }
        }
    }

    /** Provides the problem {@code rock-sample} to experiment files. */
    public static final class Provider extends ProblemProvider<Parameters> {
        /** Creates the provider for {@link ServiceLoader}. */
        public Provider() {
            super(
                    "rock-sample",
                    "check rocks from a distance, sample the good rocks, and leave; the classic rules",
                    Parameters.DEFAULT);
        }

        @Override
        public Pomdp<?, ?, ?> create(Parameters parameters) {
            return new RockSample(parameters);
        }

        /** Rocks are matched by number, so their numbers must agree. The world may place them elsewhere than the agent thinks. */
        @Override
        public Pomdp<?, ?, ?> createWorld(Parameters world, Parameters model) {
            if (world.rocks() != model.rocks()) {
                throw new IllegalArgumentException(
                        "the world has " + world.rocks() + " rocks, but the model has " + model.rocks()
                                + ", so their check actions do not refer to the same rocks; give both the same number");
            }
            if (world.size() != model.size()) {
                throw new IllegalArgumentException(
                        "the world has the size " + world.size() + ", but the model has the size " + model.size()
                                + ", so the rover would not be where it knows itself to be; give both the same size");
            }
            return create(world);
        }
    }

    /**
     * The provider that experiment files name. It adds the key {@code legal-moves-only}.
     *
     * @since 0.3.0
     */
    public static final class WithRules extends ProblemProvider<WithRules.Keys> {
        private static final Provider CLASSIC = new Provider();

        /** All keys of {@code rock-sample}. */
        public record Keys(
                @Inline Parameters field,

                @Parameter(
                        doc =
                                "whether to leave out the actions that cost 100: moving off the grid, and sampling where there is no rock")
                boolean legalMovesOnly) {}

        /** Creates the provider for {@link ServiceLoader}. */
        public WithRules() {
            super(CLASSIC.name(), CLASSIC.description(), new Keys(Parameters.DEFAULT, false));
        }

        @Override
        public Pomdp<?, ?, ?> create(Keys keys) {
            return new RockSample(keys.field(), keys.legalMovesOnly());
        }

        @Override
        public Pomdp<?, ?, ?> createWorld(Keys world, Keys model) {
            return CLASSIC.createWorld(world.field(), model.field());
        }
    }

    static final double PRIZE = 10;
    private static final double PENALTY = -100;
    private static final double HALVING_DISTANCE = 20;

    private final Parameters parameters;
    private final Field field;
    private final ActionSpace<State, Action> actions;
    private final Optional<TabularModel<State, Action, Reading>> tables;
    private final Optional<StateValues<State, Action>> values;
    /** The probability of a correct reading, indexed by the squared distance to the rock. */
    private final double[] accuracies;

    /** Creates the published benchmark. */
    public RockSample() {
        this(Parameters.DEFAULT);
    }

    /** Creates the problem with the given parameters. */
    public RockSample(Parameters parameters) {
        this(parameters, false);
    }

    /**
     * Creates the problem, in which the actions that cost 100 may be illegal, as in the code of Silver and Veness.
     *
     * @since 0.3.0
     */
    public RockSample(Parameters parameters, boolean legalMovesOnly) {
        this.parameters = parameters;
        field = Field.of(parameters);
        List<Action> listed = Stream.concat(
                        Stream.of(Kind.NORTH, Kind.EAST, Kind.SOUTH, Kind.WEST, Kind.SAMPLE)
                                .map(kind -> new Action(kind, 0)),
                        IntStream.range(0, parameters.rocks()).mapToObj(rock -> new Action(Kind.CHECK, rock)))
                .toList();
        actions = legalMovesOnly ? ActionSpace.legal(belief -> withoutPenalty(listed, belief)) : ActionSpace.of(listed);
        tables = RockTables.fits(field) ? Optional.of(new RockTables(this, field, listed)) : Optional.empty();
        values =
                parameters.rocks() > RockValues.MAX_ROCKS ? Optional.empty() : Optional.of(new RockValues(this, field));
        accuracies = IntStream.rangeClosed(0, 2 * parameters.size() * parameters.size())
                .mapToDouble(square -> (1 + Math.pow(2, -Math.sqrt(square) / HALVING_DISTANCE)) / 2)
                .toArray();
    }

    /** The penalty depends on the rover's cell alone, which is the same in all states of a belief that an agent can have. */
    private List<Action> withoutPenalty(List<Action> all, Belief<State> belief) {
        List<Action> legal = new ArrayList<>(all);
        State previous = null;
        for (int i = 0; i < belief.size(); i++) {
            State state = belief.state(i);
            if (belief.weight(i) > 0 && (previous == null || state.x() != previous.x() || state.y() != previous.y())) {
                legal.removeIf(action -> reward(state, action, after(state, action)) == PENALTY);
                previous = state;
            }
        }
        return legal;
    }

    @Override
    public State initialState(UniformRandomProvider random) {
        return start(random.nextLong() & ((1L << parameters.rocks()) - 1));
    }

    State start(long goodRocks) {
        return new State(0, parameters.size() / 2, goodRocks);
    }

    @Override
    public State nextState(State state, Action action, UniformRandomProvider random) {
        return after(state, action);
    }

    State after(State state, Action action) {
        return switch (action.kind()) {
            case NORTH -> new State(state.x(), Math.min(parameters.size() - 1, state.y() + 1), state.good());
            case EAST -> new State(state.x() + 1, state.y(), state.good());
            case SOUTH -> new State(state.x(), Math.max(0, state.y() - 1), state.good());
            case WEST -> new State(Math.max(0, state.x() - 1), state.y(), state.good());
            case SAMPLE ->
                field.rockAt(state) < 0
                        ? state
                        : new State(state.x(), state.y(), state.good() & ~(1L << field.rockAt(state)));
            case CHECK -> state;
        };
    }

    @Override
    public Reading observe(Action action, State next, UniformRandomProvider random) {
        return action.kind() != Kind.CHECK
                ? Reading.NOTHING
                : random.nextDouble() < probabilityOfGoodReading(action.rock(), next) ? Reading.GOOD : Reading.BAD;
    }

    @Override
    public double logObservationDensity(Action action, State next, Reading observation) {
        if (action.kind() != Kind.CHECK || observation == Reading.NOTHING) {
            return action.kind() != Kind.CHECK && observation == Reading.NOTHING ? 0 : Double.NEGATIVE_INFINITY;
        }
        double good = probabilityOfGoodReading(action.rock(), next);
        return Math.log(observation == Reading.GOOD ? good : 1 - good);
    }

    double probabilityOfGoodReading(int rock, State state) {
        int dx = field.rocks().get(rock).x() - state.x();
        int dy = field.rocks().get(rock).y() - state.y();
        return state.isGood(rock) ? accuracies[dx * dx + dy * dy] : 1 - accuracies[dx * dx + dy * dy];
    }

    @Override
    public double reward(State state, Action action, State next) {
        return switch (action.kind()) {
            case CHECK -> 0;
            case SAMPLE -> field.rockAt(state) < 0 ? PENALTY : state.isGood(field.rockAt(state)) ? PRIZE : -PRIZE;
            default -> isTerminal(next) ? PRIZE : next.x() == state.x() && next.y() == state.y() ? PENALTY : 0;
        };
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
        return state.x() >= parameters.size();
    }

    @Override
    public Optional<TransitionDensity<State, Action>> transitionDensity() {
        return Optional.of((state, action, next) -> after(state, action).equals(next) ? 0 : Double.NEGATIVE_INFINITY);
    }

    @Override
    public Optional<Coordinates<State>> coordinates() {
        Coordinates<State> axes = Coordinates.of("x", State::x).and("y", State::y);
        for (int index = 0; index < parameters.rocks(); index++) {
            int rock = index;
            axes = axes.andCategory("rock " + rock, state -> state.isGood(rock) ? 1 : 0);
        }
        return Optional.of(axes);
    }

    @Override
    public Optional<TabularModel<State, Action, Reading>> tabularModel() {
        return tables;
    }

    @Override
    public Optional<StateValues<State, Action>> stateValues() {
        return values;
    }

    @Override
    public Optional<Policy<State, Action>> rolloutPolicy() {
        return Optional.of(new NearestRock(field));
    }

    @Override
    public List<Landmark> landmarks() {
        return Stream.concat(
                        field.rocks().stream().map(rock -> Landmark.circle("rock", rock.x(), rock.y(), 0.3)),
                        Stream.of(Landmark.segment(
                                "exit",
                                parameters.size() - 0.5,
                                -0.5,
                                parameters.size() - 0.5,
                                parameters.size() - 0.5)))
                .toList();
    }

    @Override
    public List<Metric<State, Action, Reading>> metrics() {
        return List.of(
                Metric.rateAtLastStep("exited", Better.HIGHER, step -> step.isTerminal()),
                Metric.sum(
                        "good_rocks",
                        Better.HIGHER,
                        step -> Long.bitCount(step.state().good() ^ step.next().good())));
    }
}
