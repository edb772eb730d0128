package org.irpft.core.internal.reuse;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Pomdp;
import org.irpft.core.CandidateDistance;
import org.irpft.core.Likelihood;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.filter.BeliefModel;
import org.irpft.core.internal.filter.Particles;
import org.irpft.core.internal.filter.PropagationDensity;
import org.irpft.core.internal.leaf.Leaf;
import org.irpft.core.internal.search.Reuse;
import org.irpft.core.internal.tree.ActionNode;
import org.irpft.core.internal.tree.BeliefNode;
import org.jspecify.annotations.Nullable;

/** Grafts subtrees of earlier searches under the root's actions, and weighs them by multiple importance sampling. */
public final class SubtreeReuse<S, A, O> implements Reuse<S, A, O> {
    /** How many of the nearest candidates are tried before a fresh child is made instead. */
    private static final int ATTEMPTS = 8;

    /**
     * The rules of reuse.
     *
     * @param minVisits n_min: a candidate has more visits than this
     * @param poolSteps for how many steps a candidate waits
     * @param minLikelihoodRatio the least P(b⁻ | root) / P(b⁻ | its source) accepted; 0 accepts all that are possible
     */
    public record Settings(
            int minVisits,
            int poolSteps,
            Likelihood likelihood,
            double minLikelihoodRatio,
            boolean normalise,
            boolean freshFirst,
            boolean revisitByWeight) {
        public static final Settings DEFAULT = new Settings(10, 1, Likelihood.ORDERED, 0, true, true, false);
    }

    private final BeliefModel<S, A, O> model;
    private final Leaf<S> leaf;
    private final Settings settings;
    private final CandidateDistance<S, A> distance;
    private final PropagationDensity<S, A> density;
    private final CandidatePool<S, A, O> pool;
    private final IdentityHashMap<ActionNode<A, BeliefNode<S, A, O>>, RootEstimate<S, A, O>> estimates =
            new IdentityHashMap<>();

    /** With no distance given, it is between means, or by likelihood for a problem without coordinates. */
    public SubtreeReuse(
            BeliefModel<S, A, O> model, Leaf<S> leaf, Settings settings, @Nullable CandidateDistance<S, A> distance) {
        Pomdp<S, A, O> problem = model.problem();
        this.model = model;
        this.leaf = leaf;
        this.settings = settings;
        density = new PropagationDensity<>(
                Model.transitionDensity(problem, "the planner ir-pft", ", or use pft-dpw"), settings.likelihood());
        this.distance = distance != null
                ? distance
                : problem.coordinates().isPresent()
                        ? CandidateDistance.betweenMeans(problem)
                        : CandidateDistance.byLikelihood(problem, settings.likelihood());
        pool = new CandidatePool<>(settings.minVisits(), settings.poolSteps());
    }

    @Override
    public Likelihood likelihood() {
        return settings.likelihood();
    }

    @Override
    public boolean needsHistory() {
        return true;
    }

    @Override
    public long graft(
            BeliefNode<S, A, O> root,
            Particles<S> belief,
            ActionNode<A, BeliefNode<S, A, O>> action,
            int depth,
            UniformRandomProvider random) {
        if (!shouldReuse(action)) {
            return 0;
        }

        for (Candidate<S, A, O> candidate :
                pool.nearest(ATTEMPTS, depth - 1, distance.from(belief, action.action, random))) {
            List<S> propagated = candidate.arrival.propagated();
            double logTarget = density.logDensity(belief, action.action, propagated);
            if (logTarget == Double.NEGATIVE_INFINITY) {
                continue;
            }
            OptionalDouble logOwn = OptionalDouble.empty();
            if (settings.minLikelihoodRatio() > 0) {
                logOwn = OptionalDouble.of(
                        density.logDensity(candidate.source.belief, candidate.source.action, propagated));
                if (logTarget - logOwn.getAsDouble() < Math.log(settings.minLikelihoodRatio())) {
                    continue;
                }
            }
            BeliefNode<S, A, O> node = candidate.node;
            OptionalDouble reward = model.rescore(
                    belief,
                    action.action,
                    settings.likelihood(),
                    candidate.arrival,
                    requireNonNull(node.belief).entropy());
            if (reward.isPresent()) {
                double discount = model.problem().discount();
                pool.remove(candidate);
                node.reward = reward.getAsDouble();
                node.prior = belief;
                HorizonFiller.fill(node, depth - 1 - candidate.horizon, leaf, discount, random);
                RootEstimate<S, A, O> estimate =
                        estimates.computeIfAbsent(action, key -> new RootEstimate<>(action, density, discount));
                estimate.addReused(candidate, logTarget, logOwn);
                action.children.add(node);
                root.record(action, node.visits, node.sumOfReturns(discount));
                action.value = estimate.value(settings.normalise());
                return node.visits;
            }
        }
        return 0;
    }

    /** ShouldReuse of Algorithm 3. */
    private boolean shouldReuse(ActionNode<A, BeliefNode<S, A, O>> action) {
        RootEstimate<S, A, O> estimate = estimates.get(action);
        int reused = estimate == null ? 0 : estimate.reusedChildren();
        return !pool.isEmpty()
                && !(settings.freshFirst() && action.children.isEmpty())
                && 2 * reused <= action.children.size();
    }

    @Override
    public BeliefNode<S, A, O> revisit(ActionNode<A, BeliefNode<S, A, O>> action, UniformRandomProvider random) {
        RootEstimate<S, A, O> estimate = settings.revisitByWeight() ? estimates.get(action) : null;
        return estimate == null ? Reuse.super.revisit(action, random) : estimate.drawByWeight(action.children, random);
    }

    @Override
    public void reweigh(ActionNode<A, BeliefNode<S, A, O>> action, BeliefNode<S, A, O> child) {
        RootEstimate<S, A, O> estimate = estimates.get(action);
        if (estimate != null) {
            estimate.visited(child);
            action.value = estimate.value(settings.normalise());
        }
    }

    @Override
    public List<Share> shares(ActionNode<A, BeliefNode<S, A, O>> action) {
        RootEstimate<S, A, O> estimate = estimates.get(action);
        return estimate == null ? List.of() : estimate.shares();
    }

    @Override
    public void harvest(BeliefNode<S, A, O> root, A executed, int depth) {
        estimates.clear();
        pool.harvest(root, executed, depth);
    }
}
