package org.irpft.problems.tiger;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ActionSpace;
import org.irpft.api.Belief;
import org.irpft.api.Metric;
import org.irpft.api.MetricInfo.Better;
import org.irpft.api.Pomdp;
import org.irpft.api.StateValues;
import org.irpft.api.TabularModel;
import org.irpft.api.TransitionDensity;
import org.irpft.api.ValueIteration;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.ProblemProvider;

/**
 * A tiger is behind one of two doors. The state is the tiger's side, and the observation is the side on which the tiger is
 * heard.
 */
public final class Tiger implements Pomdp<Tiger.Side, Tiger.Action, Tiger.Side> {
    /** One of the doors. */
    public enum Side {
        LEFT,
        RIGHT
    }

    /** The actions. After a door is opened, the tiger is placed behind a random door. */
    public enum Action {
        LISTEN,
        OPEN_LEFT,
        OPEN_RIGHT
    }

    /** The keys of {@code tiger}. */
    public record Parameters(
            @Parameter(doc = "the probability that listening gives the tiger's true side", min = 0.5, max = 1)
            double accuracy,

            @Parameter(doc = "the discount factor", above = 0, max = 1)
            double discount) {
        /** The parameters of the published benchmark. */
        public static final Parameters DEFAULT = new Parameters(0.85, 0.95);
    }

    /** Provides the problem {@code tiger} to experiment files. */
    public static final class Provider extends ProblemProvider<Parameters> {
        /** Creates the provider for {@link ServiceLoader}. */
        public Provider() {
            super("tiger", "listen for the tiger, then open the other door", Parameters.DEFAULT);
        }

        @Override
        public Pomdp<?, ?, ?> create(Parameters parameters) {
            return new Tiger(parameters);
        }
    }

    private static final double LOG_HALF = Math.log(0.5);

    private final Parameters parameters;
    private final double logRight;
    private final double logWrong;
    private final ActionSpace<Side, Action> actions = ActionSpace.of(Action.values());
    private final TabularModel<Side, Action, Side> tables;
    private final StateValues<Side, Action> values;

    /** Creates the published benchmark. */
    public Tiger() {
        this(Parameters.DEFAULT);
    }

    /** Creates the problem with the given parameters. */
    public Tiger(Parameters parameters) {
        this.parameters = parameters;
        logRight = Math.log(parameters.accuracy());
        logWrong = Math.log(1 - parameters.accuracy());
        List<Side> sides = List.of(Side.values());
        Belief<Side> eitherSide = Belief.of(sides);
        tables = TabularModel.of(
                sides,
                List.of(Action.values()),
                eitherSide,
                (side, action) -> action == Action.LISTEN ? Belief.certain(side) : eitherSide,
                sides,
                (action, side) -> action == Action.LISTEN ? heardFrom(side) : eitherSide);
        values = ValueIteration.of(this);
    }

    private Belief<Side> heardFrom(Side side) {
        Side other = side == Side.LEFT ? Side.RIGHT : Side.LEFT;
        return Belief.weighted(List.of(side, other), parameters.accuracy(), 1 - parameters.accuracy());
    }

    @Override
    public Side initialState(UniformRandomProvider random) {
        return random.nextBoolean() ? Side.LEFT : Side.RIGHT;
    }

    @Override
    public Side nextState(Side state, Action action, UniformRandomProvider random) {
        return action == Action.LISTEN ? state : initialState(random);
    }

    @Override
    public Side observe(Action action, Side next, UniformRandomProvider random) {
        boolean right = random.nextDouble() < (action == Action.LISTEN ? parameters.accuracy() : 0.5);
        return right == (next == Side.LEFT) ? Side.LEFT : Side.RIGHT;
    }

    @Override
    public double logObservationDensity(Action action, Side next, Side observation) {
        return action != Action.LISTEN ? LOG_HALF : observation == next ? logRight : logWrong;
    }

    @Override
    public double reward(Side state, Action action, Side next) {
        return action == Action.LISTEN ? -1 : (action == Action.OPEN_LEFT) == (state == Side.LEFT) ? -100 : 10;
    }

    @Override
    public ActionSpace<Side, Action> actions() {
        return actions;
    }

    @Override
    public double discount() {
        return parameters.discount();
    }

    @Override
    public Optional<TransitionDensity<Side, Action>> transitionDensity() {
        return Optional.of((state, action, next) ->
                action != Action.LISTEN ? LOG_HALF : next == state ? 0 : Double.NEGATIVE_INFINITY);
    }

    @Override
    public Optional<TabularModel<Side, Action, Side>> tabularModel() {
        return Optional.of(tables);
    }

    @Override
    public Optional<StateValues<Side, Action>> stateValues() {
        return Optional.of(values);
    }

    @Override
    public List<Metric<Side, Action, Side>> metrics() {
        return List.of(Metric.sum(
                "wrong_doors", Better.LOWER, step -> step.action() != Action.LISTEN && step.reward() < 0 ? 1 : 0));
    }
}
