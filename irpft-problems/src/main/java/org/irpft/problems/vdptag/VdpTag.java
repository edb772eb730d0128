package org.irpft.problems.vdptag;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ActionGeometry;
import org.irpft.api.ActionSpace;
import org.irpft.api.Belief;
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
import org.irpft.problems.Point;
import org.irpft.problems.internal.Beams;
import org.irpft.problems.internal.Plane;
import org.irpft.problems.internal.Recoveries;

/**
 * An agent chases a target that drifts along a Van der Pol oscillator, and may pay for an accurate observation (a look).
 *
 * <p>The agent moves deterministically in a direction that is a continuous action, so the problem has no transition density.
 */
public final class VdpTag implements Pomdp<VdpTag.State, VdpTag.Action, double[]> {
    /** The positions of the agent and the target. */
    public record State(Point agent, Point target) {}

    /** Whether to look, and the direction of the step as a unit vector. */
    public record Action(boolean look, Point heading) {
        /** Returns the action whose heading has this angle, in radians. */
        public static Action of(boolean look, double angle) {
            return new Action(look, new Point(Math.cos(angle), Math.sin(angle)));
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "%s %.0f°",
                    look ? "look and step" : "step",
                    Math.toDegrees(Math.atan2(heading.y(), heading.x())));
        }
    }

    /** The rollout policy. This choice does not change the model. */
    public enum Rollouts {
        /** Draw from the action space, as the benchmark's authors do. */
        RANDOM,
        /** Always look. With probability 1/2 head for the target's next position, and otherwise in a random direction. */
        CHASING
    }

    /** The keys of {@code vdp-tag}. */
    public record Parameters(
            @Parameter(doc = "whether four walls on the half-axes stop the agent")
            boolean barriers,

            @Parameter(doc = "the rollout policy; chasing always looks, and heads for the target with probability 1/2")
            Rollouts rollouts,

            @Parameter(doc = "the discount factor", above = 0, max = 1)
            double discount) {
        /** The parameters of the published benchmark. */
        public static final Parameters DEFAULT = new Parameters(true, Rollouts.RANDOM, 0.95);
    }

    /** Provides the problem {@code vdp-tag} to experiment files. */
    public static final class Provider extends ProblemProvider<Parameters> {
        /** Creates the provider for {@link ServiceLoader}. */
        public Provider() {
            super(
                    "vdp-tag",
                    "tag a target on a Van der Pol oscillator; mixed actions, eight-beam observations",
                    Parameters.DEFAULT);
        }

        @Override
        public Pomdp<?, ?, ?> create(Parameters parameters) {
            return new VdpTag(parameters);
        }
    }

    private static final double STEP = 0.5;
    private static final double TAG_RADIUS = 0.1;
    private static final double TARGET_NOISE_STD = 0.05;
    private static final double START_RANGE = 4;
    private static final Beams LOOKING = new Beams(Double.POSITIVE_INFINITY, 0.1, 1, 5);
    private static final Beams NOT_LOOKING = new Beams(Double.POSITIVE_INFINITY, 5, 1, 5);
    private static final Coordinates<State> COORDINATES = Coordinates.<State>of(
                    "x", state -> state.agent().x())
            .and("y", state -> state.agent().y())
            .and("target x", state -> state.target().x())
            .and("target y", state -> state.target().y());

    private final Parameters parameters;

    /** Creates the published benchmark. */
    public VdpTag() {
        this(Parameters.DEFAULT);
    }

    /** Creates the problem with the given parameters. */
    public VdpTag(Parameters parameters) {
        this.parameters = parameters;
    }

    @Override
    public State initialState(UniformRandomProvider random) {
        return new State(new Point(0, 0), anywhere(random));
    }

    private static Point anywhere(UniformRandomProvider random) {
        return new Point(random.nextDouble(-START_RANGE, START_RANGE), random.nextDouble(-START_RANGE, START_RANGE));
    }

    @Override
    public State nextState(State state, Action action, UniformRandomProvider random) {
        return new State(
                step(state.agent(), action),
                Plane.draw(Oscillator.drift(state.target()), TARGET_NOISE_STD * TARGET_NOISE_STD, random));
    }

    private Point step(Point from, Action action) {
        double dx = STEP * action.heading().x();
        double dy = STEP * action.heading().y();
        double share = parameters.barriers() ? Barriers.openShare(from, dx, dy) : 1;
        return new Point(from.x() + share * dx, from.y() + share * dy);
    }

    @Override
    public double[] observe(Action action, State next, UniformRandomProvider random) {
        return sensor(action)
                .read(
                        next.target().x() - next.agent().x(),
                        next.target().y() - next.agent().y(),
                        random);
    }

    @Override
    public double logObservationDensity(Action action, State next, double[] observation) {
        return sensor(action)
                .logDensity(
                        next.target().x() - next.agent().x(),
                        next.target().y() - next.agent().y(),
                        observation);
    }

    private static Beams sensor(Action action) {
        return action.look() ? LOOKING : NOT_LOOKING;
    }

    @Override
    public double reward(State state, Action action, State next) {
        return (isTerminal(next) ? 100 : -1) - (action.look() ? 5 : 0);
    }

    @Override
    public ActionSpace<State, Action> actions() {
        return new ActionSpace<>() {
            @Override
            public Action sample(Belief<State> belief, UniformRandomProvider random) {
                return Action.of(random.nextBoolean(), random.nextDouble(2 * Math.PI));
            }

            /** Suggests heading for the next position of the belief's mean target. */
            @Override
            public Optional<Action> first(Belief<State> belief) {
                double[] mean = belief.mean(COORDINATES);
                return Optional.of(Action.of(
                        false, bearing(new State(new Point(mean[0], mean[1]), new Point(mean[2], mean[3])))));
            }
        };
    }

    /** The distance between two actions is the angle between their headings, or infinite if only one of them looks. */
    @Override
    public Optional<ActionGeometry<State, Action>> actionGeometry() {
        return Optional.of(new ActionGeometry<>() {
            @Override
            public double distance(Action first, Action second) {
                return first.look() == second.look()
                        ? Plane.angleBetween(first.heading(), second.heading())
                        : Double.POSITIVE_INFINITY;
            }

            @Override
            public Action perturb(
                    Belief<State> belief, Action action, double standardDeviation, UniformRandomProvider random) {
                return Action.of(
                        action.look(),
                        Normal.sample(
                                Math.atan2(
                                        action.heading().y(), action.heading().x()),
                                standardDeviation,
                                random));
            }
        });
    }

    /** Returns the angle from the agent to the target's next position without noise. */
    private static double bearing(State state) {
        Point target = Oscillator.drift(state.target());
        return Math.atan2(
                target.y() - state.agent().y(), target.x() - state.agent().x());
    }

    /**
     * A rollout from a single state knows where the target is. If the rollout always aimed without looking, a tag would seem
     * easy from everywhere, and no search would pay for a look. So the rollout pays for looking, and aims with probability 1/2.
     */
    @Override
    public Optional<Policy<State, Action>> rolloutPolicy() {
        if (parameters.rollouts() == Rollouts.RANDOM) {
            return Optional.empty();
        }
        return Optional.of((belief, random) -> Action.of(
                true, random.nextBoolean() ? bearing(belief.sample(random)) : random.nextDouble(2 * Math.PI)));
    }

    @Override
    public double discount() {
        return parameters.discount();
    }

    @Override
    public boolean isTerminal(State state) {
        return state.agent().squaredDistance(state.target()) < TAG_RADIUS * TAG_RADIUS;
    }

    @Override
    public Optional<Coordinates<State>> coordinates() {
        return Optional.of(COORDINATES);
    }

    @Override
    public Optional<Recovery<State, Action, double[]>> recovery() {
        return Recoveries.below(
                Beams.LEAST_LOG_LIKELIHOOD,
                (prior, action, seen, random) ->
                        new State(step(prior.sample(random).agent(), action), anywhere(random)));
    }

    @Override
    public List<Landmark> landmarks() {
        return parameters.barriers() ? Barriers.landmarks() : List.of();
    }

    @Override
    public List<Metric<State, Action, double[]>> metrics() {
        return List.of(Metric.rateAtLastStep("success", Better.HIGHER, step -> step.isTerminal()));
    }
}
