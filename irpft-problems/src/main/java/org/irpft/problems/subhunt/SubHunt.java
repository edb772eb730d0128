package org.irpft.problems.subhunt;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ActionSpace;
import org.irpft.api.Coordinates;
import org.irpft.api.Metric;
import org.irpft.api.MetricInfo.Better;
import org.irpft.api.Pomdp;
import org.irpft.api.Recovery;
import org.irpft.api.StateValues;
import org.irpft.api.TransitionDensity;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.ProblemProvider;
import org.irpft.problems.internal.Beams;
import org.irpft.problems.internal.Recoveries;

/**
 * An agent must sink a submarine before the submarine crosses a grid. Active sonar (a ping) locates the submarine, but
 * also warns it.
 */
public final class SubHunt implements Pomdp<SubHunt.State, SubHunt.Action, double[]> {
    /** The edge that the target is heading for. */
    public enum Goal {
        NORTH(0, 1),
        EAST(1, 0),
        SOUTH(0, -1),
        WEST(-1, 0);
        final int dx;
        final int dy;

        Goal(int dx, int dy) {
            this.dx = dx;
            this.dy = dy;
        }
    }

    /** A move of three cells, a ping of the active sonar, or an attack. */
    public enum Action {
        NORTH(0, 3),
        EAST(3, 0),
        SOUTH(0, -3),
        WEST(-3, 0),
        PING(0, 0),
        ENGAGE(0, 0);
        final int dx;
        final int dy;

        Action(int dx, int dy) {
            this.dx = dx;
            this.dy = dy;
        }
    }

    /**
     * The agent's cell and the target's cell, counted from 1; the target's goal; and whether the target has heard a ping
     * or has been killed.
     */
    public record State(int x, int y, int targetX, int targetY, Goal goal, boolean aware, boolean killed) {}

    /** The keys of {@code sub-hunt}. */
    public record Parameters(
            @Parameter(doc = "the number of cells on each side of the grid", min = 4, max = 32)
            int size,

            @Parameter(
                    doc = "the probability that an attack in range kills a target that has heard a ping",
                    min = 0,
                    max = 1)
            double awareKillChance,

            @Parameter(doc = "the discount factor", above = 0, max = 1)
            double discount) {
        /** The parameters of the published benchmark. */
        public static final Parameters DEFAULT = new Parameters(20, 0.6, 0.99);
    }

    /** Provides the problem {@code sub-hunt} to experiment files. */
    public static final class Provider extends ProblemProvider<Parameters> {
        /** Creates the provider for {@link ServiceLoader}. */
        public Provider() {
            super("sub-hunt", "find and sink a submarine on a grid, with active or passive sonar", Parameters.DEFAULT);
        }

        @Override
        public Pomdp<?, ?, ?> create(Parameters parameters) {
            return new SubHunt(parameters);
        }
    }

    static final double KILL_REWARD = 100;
    private static final Beams ACTIVE = new Beams(Double.POSITIVE_INFINITY, 0.5, 20, 0.5);
    private static final Beams PASSIVE = new Beams(3, 0.5, 3, 5);
    private static final List<Goal> GOALS = List.of(Goal.values());

    private final Parameters parameters;
    private final Sea sea;
    private final StateValues<State, Action> values;
    private final ActionSpace<State, Action> actions = ActionSpace.of(Action.values());

    /** Creates the published benchmark. */
    public SubHunt() {
        this(Parameters.DEFAULT);
    }

    /** Creates the problem with the given parameters. */
    public SubHunt(Parameters parameters) {
        this.parameters = parameters;
        sea = new Sea(parameters.size(), parameters.awareKillChance());
        values = new HuntValues(sea, parameters.discount());
    }

    @Override
    public State initialState(UniformRandomProvider random) {
        return sea.place(
                sea.size() / 2,
                sea.size() / 2,
                GOALS.get(random.nextInt(GOALS.size())),
                0,
                1 + random.nextInt(sea.size()),
                false);
    }

    @Override
    public State nextState(State state, Action action, UniformRandomProvider random) {
        double kill = sea.killProbability(state, action);
        if (kill > 0 && random.nextDouble() < kill) {
            return Sea.killed(state);
        }
        return sea.move(state, action, Sea.SWERVES.get(random.nextInt(Sea.SWERVES.size())));
    }

    private double logTransition(State state, Action action, State next) {
        double kill = sea.killProbability(state, action);
        if (next.killed()) {
            return next.equals(Sea.killed(state)) ? Math.log(kill) : Double.NEGATIVE_INFINITY;
        }
        int ways = 0;
        for (int swerve : Sea.SWERVES) {
            ways += sea.move(state, action, swerve).equals(next) ? 1 : 0;
        }
        return ways == 0 ? Double.NEGATIVE_INFINITY : Math.log((1 - kill) * ways / Sea.SWERVES.size());
    }

    @Override
    public double[] observe(Action action, State next, UniformRandomProvider random) {
        return sonar(action).read(next.targetX() - next.x(), next.targetY() - next.y(), random);
    }

    @Override
    public double logObservationDensity(Action action, State next, double[] observation) {
        return sonar(action).logDensity(next.targetX() - next.x(), next.targetY() - next.y(), observation);
    }

    private static Beams sonar(Action action) {
        return action == Action.PING ? ACTIVE : PASSIVE;
    }

    @Override
    public double reward(State state, Action action, State next) {
        return next.killed() ? KILL_REWARD : 0;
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
        return state.killed() || sea.hasEscaped(state);
    }

    @Override
    public Optional<TransitionDensity<State, Action>> transitionDensity() {
        return Optional.of(this::logTransition);
    }

    @Override
    public Optional<Coordinates<State>> coordinates() {
        return Optional.of(Coordinates.of("x", State::x)
                .and("y", State::y)
                .and("target x", State::targetX)
                .and("target y", State::targetY));
    }

    @Override
    public Optional<StateValues<State, Action>> stateValues() {
        return Optional.of(values);
    }

    @Override
    public Optional<Recovery<State, Action, double[]>> recovery() {
        return Recoveries.below(Beams.LEAST_LOG_LIKELIHOOD, (prior, action, seen, random) -> {
            State known = sea.move(prior.sample(random), action, 0);
            return sea.place(
                    known.x(),
                    known.y(),
                    GOALS.get(random.nextInt(GOALS.size())),
                    Math.min(sea.size() - 2, sea.progress(known)),
                    1 + random.nextInt(sea.size()),
                    known.aware());
        });
    }

    @Override
    public List<Metric<State, Action, double[]>> metrics() {
        return List.of(Metric.rateAtLastStep(
                "success", Better.HIGHER, step -> step.next().killed()));
    }
}
