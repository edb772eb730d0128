package org.irpft.problems.continuouslightdark;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ActionSpace;
import org.irpft.api.Coordinates;
import org.irpft.api.Gaussian;
import org.irpft.api.GaussianMotion;
import org.irpft.api.GaussianPomdp;
import org.irpft.api.Landmark;
import org.irpft.api.Metric;
import org.irpft.api.MetricInfo.Better;
import org.irpft.api.Normal;
import org.irpft.api.Pomdp;
import org.irpft.api.Recovery;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.ProblemProvider;
import org.irpft.problems.internal.Recoveries;

/**
 * An agent on the real line must stop near 0, but observes its position accurately only near the light at 10. An action is
 * the signed length of a step, and the action 0 ends the episode.
 */
public final class ContinuousLightDark implements GaussianPomdp<ContinuousLightDark.State, Integer, Double> {
    /** A position, and whether the agent has stopped. */
    public record State(double position, boolean stopped) {}

    /** The keys of {@code continuous-light-dark}. */
    public record Parameters(
            @Parameter(doc = "the length K of a long step; the actions are -K, -1, 0, 1 and K", min = 2)
            int longStep,

            @Parameter(doc = "the discount factor", above = 0, max = 1)
            double discount) {
        /** The parameters of the published benchmark. */
        public static final Parameters DEFAULT = new Parameters(3, 0.95);
    }

    /** Provides the problem {@code continuous-light-dark} to experiment files. */
    public static final class Provider extends ProblemProvider<Parameters> {
        /** Creates the provider for {@link ServiceLoader}. */
        public Provider() {
            super(
                    "continuous-light-dark",
                    "walk to the light to localise, then stop near 0; continuous positions and noisy moves",
                    Parameters.DEFAULT);
        }

        @Override
        public Pomdp<?, ?, ?> create(Parameters parameters) {
            return new ContinuousLightDark(parameters);
        }

        @Override
        public String estimator() {
            return "kde";
        }
    }

    private static final double LIGHT = 10;
    private static final double START_STD = 10;
    private static final double LEAST_LOG_LIKELIHOOD = -25;

    private final double discount;
    private final ActionSpace<State, Integer> actions;
    private final Motion motion = new Motion();

    /** Creates the published benchmark. */
    public ContinuousLightDark() {
        this(Parameters.DEFAULT);
    }

    /** Creates the problem with the given parameters. */
    public ContinuousLightDark(Parameters parameters) {
        discount = parameters.discount();
        actions = ActionSpace.of(-parameters.longStep(), -1, 0, 1, parameters.longStep());
    }

    @Override
    public State initialState(UniformRandomProvider random) {
        return new State(Normal.sample(0, START_STD, random), false);
    }

    @Override
    public GaussianMotion<State, Integer> motion() {
        return motion;
    }

    @Override
    public Double observe(Integer action, State next, UniformRandomProvider random) {
        return Normal.sample(next.position(), standardDeviation(next.position()), random);
    }

    @Override
    public double logObservationDensity(Integer action, State next, Double observation) {
        return Normal.logDensity(observation, next.position(), standardDeviation(next.position()));
    }

    private static double standardDeviation(double position) {
        return Math.sqrt(2) * Math.abs(position - LIGHT) + 0.5;
    }

    @Override
    public double reward(State state, Integer action, State next) {
        if (action != 0) {
            return -1;
        }
        double miss = Math.abs(state.position());
        return miss < 1 ? 100 : miss < 1.5 ? 200 - 100 * miss : miss < 2 ? 500 - 300 * miss : -100;
    }

    @Override
    public ActionSpace<State, Integer> actions() {
        return actions;
    }

    @Override
    public double discount() {
        return discount;
    }

    @Override
    public boolean isTerminal(State state) {
        return state.stopped();
    }

    @Override
    public Optional<Recovery<State, Integer, Double>> recovery() {
        return Recoveries.below(
                LEAST_LOG_LIKELIHOOD,
                (prior, action, seen, random) ->
                        new State(Normal.sample(seen, standardDeviation(seen), random), false));
    }

    @Override
    public List<Landmark> landmarks() {
        return List.of(Landmark.point("light", LIGHT, 0), Landmark.point("goal", 0, 0));
    }

    /** Stopping keeps the position, so that the end of an episode is not counted as an information gain. */
    private static final class Motion implements GaussianMotion<State, Integer> {
        private final Coordinates<State> coordinates = Coordinates.of("position", State::position);
        private final Gaussian noise = Gaussian.isotropic(1, 0.1 * 0.1);

        @Override
        public Coordinates<State> coordinates() {
            return coordinates;
        }

        @Override
        public void mean(State state, Integer action, double[] into) {
            into[0] = state.position() + action;
        }

        @Override
        public Gaussian noise(Integer action) {
            return noise;
        }

        @Override
        public State stateAt(Integer action, double[] position) {
            return new State(position[0], action == 0);
        }

        @Override
        public boolean reaches(Integer action, State next) {
            return next.stopped() == (action == 0);
        }
    }

    @Override
    public List<Metric<State, Integer, Double>> metrics() {
        return List.of(Metric.rateAtLastStep(
                "success",
                Better.HIGHER,
                step -> step.isTerminal() && Math.abs(step.state().position()) < 1));
    }
}
