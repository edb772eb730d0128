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
 * Trajectories of one policy, which give its Q(b, a) and V(b) at beliefs that it never met. It serves one thread.
 *
 * <p>A query takes the place of a trajectory's first belief and action. The first reward is computed again, and the
 * rest is weighted by how likely the query is to lead into it.
 */
public final class Experience<S, A, O> {
    /** A group with its sum over all sources. */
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
     * No experience yet.
     *
     * @param likelihood how the trajectories' particles were propagated
     * @param horizon the steps that a value covers
     * @throws MissingCapabilityException if the problem has no transition density
     */
    public Experience(Objective<S, A, O> objective, Likelihood likelihood, int horizon) {
        Capabilities.requireObservationDensity(objective.problem(), "value from experience");
        this.likelihood = requireNonNull(likelihood, "likelihood");
        this.horizon = Require.atLeast("horizon", horizon, 1);
        model = new BeliefModel<>(objective);
        density = new PropagationDensity<>(
                Model.transitionDensity(objective.problem(), "value from experience", ""), likelihood);
    }

    /** The number of trajectories. */
    public int size() {
        return size;
    }

    /**
     * Adds a trajectory, of which steps beyond the horizon are ignored. Existing queries take it in.
     *
     * @throws IllegalArgumentException if it stops short of the horizon without ending, or the model could not have made it; it is then left out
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
        joined.byChance = joined.suffixes.size() > 1 && source.canRepeat();
        particles = start.count();
        size++;
    }

    /** Checks each step against the model, and adds up all rewards but the first. */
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

    /** Asks for Q(b, a). The belief has as many particles as the trajectories. */
    public Query actionValue(List<S> belief, A action) {
        return query(belief(belief), List.of(action));
    }

    /** Asks for V(b), as Q averaged over draws of the first action. One draw is enough for a deterministic policy. */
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
