package org.irpft.core.internal.reuse;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Decision;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.core.CandidateDistance;
import org.irpft.core.Likelihood;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.filter.BeliefModel;
import org.irpft.core.internal.filter.LiveBelief;
import org.irpft.core.internal.filter.Particles;
import org.irpft.core.internal.filter.PropagationDensity;
import org.irpft.core.internal.search.BeliefWalk;
import org.irpft.core.internal.search.Step;
import org.irpft.core.internal.tree.ActionNode;
import org.irpft.core.internal.tree.DecisionNode;
import org.irpft.core.parts.Backup;
import org.irpft.core.parts.Leaf;
import org.irpft.core.toolkit.TreeView;
import org.jspecify.annotations.Nullable;

/**
 * The walk of IR-PFT. It attaches (grafts) subtrees of earlier searches under the root's actions,
 * and weights the subtrees by multiple importance sampling.
 */
public final class SubtreeReuse<S, A, O> extends BeliefWalk<S, A, O, ReusableNode<S, A, O>> {
    /** The number of nearest candidates that are tried before a new child is simulated instead. */
    private static final int ATTEMPTS = 8;

    private final BeliefModel<S, A, O> particleModel;
    private final Leaf<S, A> leaf;
    private final Backup backup;
    private final Likelihood likelihood;
    private final double minLikelihoodRatio;
    private final boolean normalise;
    private final boolean freshFirst;
    private final boolean effectiveVisits;

    private final CandidateDistance<S, A> distance;
    private final PropagationDensity<S, A> density;
    private final CandidatePool<S, A, O> pool;
    private final IdentityHashMap<ActionNode<A, ReusableNode<S, A, O>>, RootEstimate<S, A, O>> estimates =
            new IdentityHashMap<>();
    private long reusedSimulations;

    public SubtreeReuse(
            Objective<S, A, O> objective, int particles, Leaf<S, A> leaf, Backup backup, ReuseSettings<S, A> settings) {
        this(particleModel(objective), particles, leaf, backup, settings);
    }

    private static <S, A, O> BeliefModel<S, A, O> particleModel(Objective<S, A, O> objective) {
        if (objective.newFilter().isPresent()) {
            throw new IllegalArgumentException(
                    "ir-pft weights reused subtrees by the density of a propagated belief,"
                            + " which only the filter particles has; set this planner's key belief to particles, or use pft-dpw");
        }
        return new BeliefModel<>(objective);
    }

    private SubtreeReuse(
            BeliefModel<S, A, O> particleModel,
            int particles,
            Leaf<S, A> leaf,
            Backup backup,
            ReuseSettings<S, A> settings) {
        super(particleModel, particles);
        this.particleModel = particleModel;
        Pomdp<S, A, O> problem = particleModel.problem();
        this.leaf = leaf;
        this.backup = backup;
        likelihood = settings.likelihood;
        minLikelihoodRatio = settings.minLikelihoodRatio;
        normalise = settings.normalise;
        freshFirst = settings.freshFirst;
        effectiveVisits = settings.effectiveVisits;

        density = new PropagationDensity<>(
                Model.transitionDensity(problem, "the planner ir-pft", ", or use pft-dpw"), likelihood);
        distance = settings.distance != null
                ? settings.distance.get().under(likelihood)
                : problem.coordinates().isPresent()
                        ? CandidateDistance.betweenMeans(problem)
                        : CandidateDistance.byLikelihood(problem, likelihood);
        pool = new CandidatePool<>(settings.minVisits, settings.poolSteps);
    }

    @Override
    public void begin(LiveBelief<S> belief, UniformRandomProvider random) {
        super.begin(belief, random);
        estimates.clear();
        reusedSimulations = 0;
    }

    @Override
    protected ReusableNode<S, A, O> newChild(Belief<S> belief, A action, UniformRandomProvider random) {
        Particles<S> prior = (Particles<S>) belief;
        return new ReusableNode<>(
                particleModel.step(prior, action, likelihood, random), prior, particleModel.lastArrival());
    }

    @Override
    public @Nullable Step<A, ReusableNode<S, A, O>> expand(
            DecisionNode<A, ReusableNode<S, A, O>> node,
            ActionNode<A, ReusableNode<S, A, O>> action,
            int remaining,
            UniformRandomProvider random) {
        Particles<S> prior = (Particles<S>) prior(random);
        if (isAtRoot() && shouldReuse(action)) {
            for (Candidate<S, A, O> candidate :
                    pool.nearest(ATTEMPTS, remaining, distance.from(prior, action.action, random))) {
                if (graft(candidate, action, prior, remaining, random)) {
                    node.record(
                            action,
                            candidate.node.visits,
                            candidate.node.sumOfReturns(particleModel.problem().discount()));
                    reweigh(action, requireNonNull(estimates.get(action)));
                    reusedSimulations += candidate.node.visits;
                    return null;
                }
            }
        }
        return addChild(node, action, prior, random);
    }

    /**
     * Returns whether the next child of a root action should be a reused subtree (ShouldReuse in
     * Algorithm 3 of the paper).
     */
    private boolean shouldReuse(ActionNode<A, ReusableNode<S, A, O>> action) {
        RootEstimate<S, A, O> estimate = estimates.get(action);
        int reused = estimate == null ? 0 : estimate.reusedChildren();
        return !pool.isEmpty() && !(freshFirst && action.children.isEmpty()) && 2 * reused <= action.children.size();
    }

    /**
     * Attaches the candidate under the action, and returns true. Returns false if the candidate is
     * impossible or too unlikely under the action, or was made with a different observation model.
     */
    private boolean graft(
            Candidate<S, A, O> candidate,
            ActionNode<A, ReusableNode<S, A, O>> action,
            Particles<S> prior,
            int remaining,
            UniformRandomProvider random) {
        List<S> propagated = candidate.arrival.propagated();
        double logTarget = density.logDensity(prior, action.action, propagated);
        if (logTarget == Double.NEGATIVE_INFINITY) {
            return false;
        }
        OptionalDouble logOwn = minLikelihoodRatio > 0
                ? OptionalDouble.of(density.logDensity(candidate.source.belief, candidate.source.action, propagated))
                : OptionalDouble.empty();
        if (logOwn.isPresent() && logTarget - logOwn.getAsDouble() < Math.log(minLikelihoodRatio)) {
            return false;
        }
        ReusableNode<S, A, O> node = candidate.node;
        OptionalDouble reward = particleModel.rescore(
                prior, action.action, likelihood, candidate.arrival, model.entropy(requireNonNull(node.belief)));
        if (reward.isEmpty()) {
            return false;
        }
        pool.remove(candidate);
        node.reward = reward.getAsDouble();
        node.prior = prior;
        HorizonFiller.fill(node, remaining - candidate.horizon, leaf, backup, model, random);
        estimates
                .computeIfAbsent(
                        action,
                        key -> new RootEstimate<>(
                                action, density, particleModel.problem().discount()))
                .addReused(candidate, logTarget, logOwn);
        action.children.add(node);
        return true;
    }

    @Override
    public double leafValue(ReusableNode<S, A, O> node, Leaf<S, A> used, int remaining, UniformRandomProvider random) {
        if (node.tail == null) {
            node.tail = used.tail(belief(), remaining, model, random);
            node.leafValue = node.tail.value();
        }
        return node.leafValue;
    }

    @Override
    public void backedUp(Step<A, ReusableNode<S, A, O>> first) {
        RootEstimate<S, A, O> estimate = estimates.get(first.action());
        if (estimate != null) {
            estimate.visited(first.to());
            reweigh(first.action(), estimate);
        }
    }

    private void reweigh(ActionNode<A, ReusableNode<S, A, O>> action, RootEstimate<S, A, O> estimate) {
        action.value = estimate.value(normalise);
        if (effectiveVisits) {
            action.countAs(estimate.effectiveVisits(action.children));
        }
    }

    @Override
    public Decision<A> report(Decision<A> decision, DecisionNode<A, ReusableNode<S, A, O>> root) {
        return decision.withReuse(
                reusedSimulations,
                root.actions.stream()
                        .map(estimates::get)
                        .filter(Objects::nonNull)
                        .map(RootEstimate::reusedWeight)
                        .toList());
    }

    @Override
    public void harvest(DecisionNode<A, ReusableNode<S, A, O>> root, A executed, int depth) {
        estimates.clear();
        pool.harvest(root, executed, depth);
    }

    @Override
    public TreeView describe(
            ActionNode<A, ReusableNode<S, A, O>> parent,
            ReusableNode<S, A, O> node,
            List<TreeView> actions,
            int omitted) {
        TreeView plain = super.describe(parent, node, actions, omitted);
        RootEstimate<S, A, O> estimate = estimates.get(parent);
        if (estimate == null) {
            return plain;
        }
        int index = parent.children.indexOf(node);
        return new TreeView(
                plain.label(),
                plain.visits(),
                plain.value(),
                plain.reward(),
                estimate.isReused(index),
                estimate.shares()[index],
                actions,
                omitted);
    }
}
