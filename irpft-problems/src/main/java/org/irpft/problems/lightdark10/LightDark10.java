package org.irpft.problems.lightdark10;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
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
import org.irpft.problems.internal.Recoveries;

/**
 * An agent on the real line must stop within distance 1 of the origin, but its sensor is accurate only near the light at
 * 10. The actions −1 and +1 are exact moves that cost nothing. The action 0 ends the episode, and pays +100 at the goal
 * and −100 elsewhere. A good policy earns this reward after about 17 steps, which is deep for a tree search.
 *
 * @since 0.3.0
 */
public final class LightDark10 implements Pomdp<LightDark10.State, Integer, Double> {
    /** A position in [−100, 100], and whether the agent has stopped there. */
    public record State(double position, boolean stopped) {}

    /** The keys of {@code light-dark-10}. */
    public record Parameters(
            @Parameter(doc = "the position at which the sensor is most accurate", min = -EDGE, max = EDGE)
            double light,

            @Parameter(doc = "the discount factor", above = 0, max = 1)
            double discount) {
        /** The benchmark's constants. */
        public static final Parameters DEFAULT = new Parameters(10, 0.9);
    }

    /** Provides the problem {@code light-dark-10}. */
    public static final class Provider extends ProblemProvider<Parameters> {
        /** Creates the provider for {@link ServiceLoader}. */
        public Provider() {
            super(
                    "light-dark-10",
                    "walk in unit steps to the light at 10 to localise, then stop within 1 of the origin",
                    Parameters.DEFAULT);
        }

        @Override
        public Pomdp<?, ?, ?> create(Parameters parameters) {
            return new LightDark10(parameters);
        }
    }

    static final int STOP = 0;
    static final double GOAL_RADIUS = 1;
    private static final double EDGE = 100;
    private static final double LEAST_LOG_LIKELIHOOD = -25;
    private static final ActionSpace<State, Integer> ACTIONS = ActionSpace.of(-1, STOP, 1);
    private static final Coordinates<State> COORDINATES = Coordinates.of("position", State::position);

    private final Parameters parameters;

    /** Creates the benchmark. */
    public LightDark10() {
        this(Parameters.DEFAULT);
    }

    /** Creates the problem with other constants. */
    public LightDark10(Parameters parameters) {
        this.parameters = parameters;
    }

    @Override
    public State initialState(UniformRandomProvider random) {
        return new State(Normal.sample(2, 3, random), false);
    }

    @Override
    public State nextState(State state, Integer action, UniformRandomProvider random) {
        return new State(clamp(state.position() + action), action == STOP);
    }

    private static double clamp(double position) {
        return Math.max(-EDGE, Math.min(EDGE, position));
    }

    @Override
    public Double observe(Integer action, State next, UniformRandomProvider random) {
        return Normal.sample(next.position(), sensorDeviation(next.position()), random);
    }

    @Override
    public double logObservationDensity(Integer action, State next, Double observation) {
        return Normal.logDensity(observation, next.position(), sensorDeviation(next.position()));
    }

    private double sensorDeviation(double position) {
        return Math.abs(position - parameters.light()) + 1e-4;
    }

    @Override
    public double reward(State state, Integer action, State next) {
        return action != STOP ? 0 : Math.abs(state.position()) < GOAL_RADIUS ? 100 : -100;
    }

    @Override
    public ActionSpace<State, Integer> actions() {
        return ACTIONS;
    }

    @Override
    public double discount() {
        return parameters.discount();
    }

    @Override
    public boolean isTerminal(State state) {
        return state.stopped();
    }

    @Override
    public Optional<Coordinates<State>> coordinates() {
        return Optional.of(COORDINATES);
    }

    @Override
    public Optional<Policy<State, Integer>> rolloutPolicy() {
        return Optional.of(new LightThenGoal(parameters.light(), parameters.discount()));
    }

    /** A filter is depleted only near the light, where a reading is itself a good estimate of the position. */
    @Override
    public Optional<Recovery<State, Integer, Double>> recovery() {
        return Recoveries.below(
                LEAST_LOG_LIKELIHOOD,
                (prior, action, seen, random) ->
                        new State(clamp(Normal.sample(seen, sensorDeviation(seen), random)), false));
    }

    @Override
    public List<Landmark> landmarks() {
        return List.of(
                Landmark.point("light", parameters.light(), 0),
                Landmark.segment("goal", -GOAL_RADIUS, 0, GOAL_RADIUS, 0));
    }

    @Override
    public List<Metric<State, Integer, Double>> metrics() {
        return List.of(Metric.rateAtLastStep(
                "success",
                Better.HIGHER,
                step -> step.isTerminal() && Math.abs(step.state().position()) < GOAL_RADIUS));
    }
}
