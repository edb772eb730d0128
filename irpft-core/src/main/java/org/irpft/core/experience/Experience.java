package org.irpft.core.experience;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.Objective;
import org.irpft.api.Policy;
import org.irpft.core.Likelihood;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.Require;
import org.irpft.core.internal.filter.BeliefModel;
import org.irpft.core.internal.filter.Particles;
import org.irpft.core.internal.filter.PropagationDensity;
import org.irpft.core.internal.filter.Replay;
import org.irpft.core.internal.mis.BalanceHeuristic;
import org.irpft.core.toolkit.Capabilities;

/**
 * A set of trajectories of one policy, from which the policy's Q(b, a) and V(b) can be estimated at
 * new beliefs without planning. This is the experience-based value estimation of the IR-PFT paper
 * (Novitsky, Barenboim and Indelman).
 *
 * <p>A query replaces the first belief and action of each stored trajectory with its own b and a.
 * The first reward is recomputed, and the rest of the trajectory (the <em>suffix</em>) is reused.
 * The return is then given an importance weight that is proportional to P(b⁻ | b, a), the
 * likelihood of the trajectory's first propagated belief b⁻ under the query.
 *
 * <p>Call {@link #add} for each trajectory, and then {@link #actionValue} or {@link #value}.
 * Instances are not thread-safe.
 */
public final class Experience<S, A, O> {
    /** A group of trajectories with the denominator of its MIS weight, Σⱼ nⱼ P(b⁻ | bⱼ, aⱼ). */
    record Stored<S, A, O>(
            SuffixGroup<S, A, O> group, BalanceHeuristic<SuffixGroup<S, A, O>>.Denominator denominator) {}

    final BeliefModel<S, A, O> model;
    final Likelihood likelihood;
    final List<Stored<S, A, O>> stored = new ArrayList<>();
    private final int horizon;
    private final PropagationDensity<S, A> density;
    private final BalanceHeuristic<SuffixGroup<S, A, O>> balance = new BalanceHeuristic<>();
    private final Map<List<Object>, SuffixDensity<S, A, O>> sources = new HashMap<>();
    private final Map<List<Object>, SuffixGroup<S, A, O>> groups = new HashMap<>();
    private int particles;
    private int size;

    /**
     * Creates an empty set of trajectories.
     *
     * @param objective the problem and the reward
     * @param likelihood the way in which the particles of the trajectories were propagated
     * @param horizon the number of steps that an estimated value covers, at least 1
     * @throws MissingCapabilityException if the problem has no transition density or no observation
     *     density
     */
    public Experience(Objective<S, A, O> objective, Likelihood likelihood, int horizon) {
        Capabilities.requireObservationDensity(objective.problem(), "value from experience");
        this.likelihood = requireNonNull(likelihood, "likelihood");
        this.horizon = Require.atLeast("horizon", horizon, 1);
        model = new BeliefModel<>(objective);
        density = new PropagationDensity<>(
                Model.transitionDensity(objective.problem(), "value from experience", ""), likelihood);
    }

    /** Returns the number of stored trajectories. */
    public int size() {
        return size;
    }

    /**
     * Adds a trajectory. Steps beyond the horizon are ignored. Existing queries include the
     * trajectory in their next estimate.
     *
     * @throws IllegalArgumentException if the trajectory is shorter than the horizon although its
     *     episode did not end, has a different number of particles than the stored trajectories, or
     *     is impossible under the model; the trajectory is then not added
     */
    public void add(Trajectory<S, A, O> trajectory) {
        if (trajectory.steps().size() < horizon && !trajectory.hasEnded()) {
            throw new IllegalArgumentException("the trajectory stops after "
                    + trajectory.steps().size() + " steps without ending, but the horizon is " + horizon);
        }
        Particles<S> start = belief(trajectory.start());
        SuffixGroup.Suffix<S, O> suffix = replay(start, trajectory.steps());
        Trajectory.Step<S, A, O> first = trajectory.steps().get(0);
        double logOwn = density.logDensity(start, first.action(), first.propagated());

        SuffixDensity<S, A, O> source = sources.computeIfAbsent(
                List.of(trajectory.start(), first.action()), key -> target(start, first.action()));
        balance.count(source, 1);
        SuffixGroup<S, A, O> joined = groups.computeIfAbsent(List.of(source, first.propagated()), key -> {
            SuffixGroup<S, A, O> group = new SuffixGroup<>(first.action(), logOwn);
            stored.add(new Stored<>(group, balance.track(group, source, logOwn)));
            return group;
        });
        joined.suffixes.add(suffix);
        joined.independentSamples = joined.suffixes.size() > 1 && source.canRepeat();
        particles = start.count();
        size++;
    }

    /**
     * Checks each step against the model, and sums the discounted rewards after the first reward.
     */
    private SuffixGroup.Suffix<S, O> replay(Particles<S> start, List<Trajectory.Step<S, A, O>> steps) {
        List<Replay<S, O>> replays = new ArrayList<>();
        Particles<S> belief = start;
        double future = 0;
        double scale = 1;
        for (Trajectory.Step<S, A, O> step : steps.subList(0, Math.min(horizon, steps.size()))) {
            String where = "at step " + (replays.size() + 1) + ", ";
            if (density.logDensity(belief, step.action(), step.propagated()) == Double.NEGATIVE_INFINITY) {
                throw new IllegalArgumentException(
                        where + "the propagated particles cannot follow from the belief and the action");
            }
            Replay<S, O> replay = model.replay(belief, step.action(), likelihood, step.propagated(), step.observation())
                    .orElseThrow(() ->
                            new IllegalArgumentException(where + "the observation is impossible for every particle"));
            future += replays.isEmpty() ? 0 : scale * step.reward().orElse(replay.reward());
            scale *= model.problem().discount() * replay.survival();
            replays.add(replay);
            if (!step.posterior().isEmpty()) {
                belief = model.carry(Particles.live(step.posterior(), model.problem()), replay.entropy());
            }
        }
        return new SuffixGroup.Suffix<>(replays.get(0).arrival(), replays.get(0).entropy(), future);
    }

    /**
     * Returns a query for Q(b, a).
     *
     * @param belief the equally weighted particles of b, as many as each belief of the stored
     *     trajectories has
     */
    public Query actionValue(List<S> belief, A action) {
        return query(belief(belief), List.of(action));
    }

    /**
     * Returns a query for V(b), which averages Q(b, a) over first actions that are drawn from the
     * policy.
     *
     * @param belief the equally weighted particles of b, as many as each belief of the stored
     *     trajectories has
     * @param policy the policy that generated the trajectories
     * @param draws the number of first actions to draw; 1 is enough for a deterministic policy
     */
    public Query value(List<S> belief, Policy<S, A> policy, int draws, UniformRandomProvider random) {
        Particles<S> start = belief(belief);
        return query(
                start,
                Stream.generate(() -> policy.action(start, random))
                        .limit(Require.atLeast("draws", draws, 1))
                        .toList());
    }

    private Query query(Particles<S> belief, List<A> actions) {
        return new StandingQuery<>(
                this, actions.stream().map(action -> target(belief, action)).toList());
    }

    private SuffixDensity<S, A, O> target(Particles<S> belief, A action) {
        return new SuffixDensity<>(model.problem(), density, belief, action);
    }

    private Particles<S> belief(List<S> states) {
        if (size > 0 && states.size() != particles) {
            throw new IllegalArgumentException(
                    "the belief has " + states.size() + " particles, but the stored trajectories have " + particles);
        }
        return model.start(Particles.live(states, model.problem()));
    }
}
