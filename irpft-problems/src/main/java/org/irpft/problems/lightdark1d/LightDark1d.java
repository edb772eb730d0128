package org.irpft.problems.lightdark1d;

import java.util.List;
import java.util.Optional;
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
import org.irpft.api.Normal;
import org.irpft.api.Pomdp;
import org.irpft.api.Recovery;
import org.irpft.api.StateValues;
import org.irpft.api.TabularModel;
import org.irpft.api.TransitionDensity;
import org.irpft.api.ValueIteration;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.ProblemProvider;
import org.irpft.problems.internal.Recoveries;

/**
 * An agent on the integers must stop at 0, but observes its position accurately only near the light at 10. An action is
 * the signed length of a step, and the action 0 ends the episode.
 */
public final class LightDark1d implements Pomdp<LightDark1d.State, Integer, Double> {
    /** A position from −60 to 60, and whether the agent has stopped there. */
    public record State(int position, boolean stopped) {}

    /** The keys of {@code light-dark-1d}. */
    public record Parameters(
            @Parameter(doc = "the position of the light, where the sensor has almost no noise", min = -EDGE, max = EDGE)
            int light,

            @Parameter(doc = "the discount factor", above = 0, max = 1)
            double discount) {
        /** The parameters of the published benchmark. */
        public static final Parameters DEFAULT = new Parameters(10, 0.95);
    }

    /** Provides the problem {@code light-dark-1d} to experiment files. */
    public static final class Provider extends ProblemProvider<Parameters> {
        /** Creates the provider for {@link ServiceLoader}. */
        public Provider() {
            super(
                    "light-dark-1d",
                    "walk to the light to localise, then stop at 0; integer positions and deterministic moves",
                    Parameters.DEFAULT);
        }

        @Override
        public Pomdp<?, ?, ?> create(Parameters parameters) {
            return new LightDark1d(parameters);
        }
    }

    private static final int EDGE = 60;
    private static final List<Integer> STEPS = List.of(-10, -1, 0, 1, 10);
    private static final double LEAST_LOG_LIKELIHOOD = -25;
    private static final TabularModel<State, Integer, Double> TABLES = TabularModel.of(
            Stream.concat(statesWithin(EDGE, false), statesWithin(EDGE, true)).toList(),
            STEPS,
            Belief.of(statesWithin(EDGE / 2, false).toList()),
            (state, step) -> Belief.certain(after(state, step)));

    private final Parameters parameters;
    private final ActionSpace<State, Integer> actions = ActionSpace.of(STEPS);
    private final StateValues<State, Integer> values;

    /** Creates the published benchmark. */
    public LightDark1d() {
        this(Parameters.DEFAULT);
    }

    /** Creates the problem with the given parameters. */
    public LightDark1d(Parameters parameters) {
        this.parameters = parameters;
        values = ValueIteration.of(this);
    }

    private static Stream<State> statesWithin(int distance, boolean stopped) {
        return IntStream.rangeClosed(-distance, distance).mapToObj(position -> new State(position, stopped));
    }

    @Override
    public State initialState(UniformRandomProvider random) {
        return new State(random.nextInt(-EDGE / 2, EDGE / 2 + 1), false);
    }

    @Override
    public State nextState(State state, Integer action, UniformRandomProvider random) {
        return after(state, action);
    }

    private static State after(State state, int step) {
        return new State(clamp(state.position() + step), step == 0);
    }

    private static int clamp(long position) {
        return (int) Math.max(-EDGE, Math.min(EDGE, position));
    }

    @Override
    public Double observe(Integer action, State next, UniformRandomProvider random) {
        return Normal.sample(next.position(), standardDeviation(next.position()), random);
    }

    @Override
    public double logObservationDensity(Integer action, State next, Double observation) {
        return Normal.logDensity(observation, next.position(), standardDeviation(next.position()));
    }

    private double standardDeviation(double position) {
        return Math.abs(position - parameters.light()) + 1e-4;
    }

    @Override
    public double reward(State state, Integer action, State next) {
        return action != 0 ? -1 : state.position() == 0 ? 100 : -100;
    }

    @Override
    public ActionSpace<State, Integer> actions() {
        return actions;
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
    public Optional<TransitionDensity<State, Integer>> transitionDensity() {
        return Optional.of((state, action, next) -> after(state, action).equals(next) ? 0 : Double.NEGATIVE_INFINITY);
    }

    @Override
    public Optional<Coordinates<State>> coordinates() {
        return Optional.of(Coordinates.of("position", State::position));
    }

    @Override
    public Optional<TabularModel<State, Integer, Double>> tabularModel() {
        return Optional.of(TABLES);
    }

    @Override
    public Optional<StateValues<State, Integer>> stateValues() {
        return Optional.of(values);
    }

    @Override
    public Optional<Recovery<State, Integer, Double>> recovery() {
        return Recoveries.below(
                LEAST_LOG_LIKELIHOOD,
                (prior, action, seen, random) ->
                        new State(clamp(Math.round(Normal.sample(seen, standardDeviation(seen), random))), false));
    }

    @Override
    public List<Landmark> landmarks() {
        return List.of(Landmark.point("light", parameters.light(), 0), Landmark.point("goal", 0, 0));
    }

    @Override
    public List<Metric<State, Integer, Double>> metrics() {
        return List.of(Metric.rateAtLastStep(
                "success",
                Better.HIGHER,
                step -> step.isTerminal() && step.state().position() == 0));
    }
}
