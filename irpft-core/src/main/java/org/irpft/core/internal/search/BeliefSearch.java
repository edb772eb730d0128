package org.irpft.core.internal.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Planner;
import org.irpft.api.internal.Text;
import org.irpft.core.Likelihood;
import org.irpft.core.internal.filter.BeliefModel;
import org.irpft.core.internal.filter.LiveBelief;
import org.irpft.core.internal.filter.Outcome;
import org.irpft.core.internal.filter.Particles;
import org.irpft.core.internal.filter.RootBelief;
import org.irpft.core.internal.leaf.Tail;
import org.irpft.core.internal.tree.ActionNode;
import org.irpft.core.internal.tree.BeliefNode;
import org.irpft.core.internal.tree.Budget;
import org.irpft.core.internal.tree.TreeCopier;
import org.irpft.core.internal.tree.TreeSettings;
import org.irpft.core.internal.tree.TreeView;
import org.jspecify.annotations.Nullable;

/** The particle filter tree: PFT-DPW, which its parts turn into IR-PFT or IPFT. */
public final class BeliefSearch<S, A, O> implements Planner<S, A>, TreeView.Source {
    private record Step<S, A, O>(
            BeliefNode<S, A, O> from,
            ActionNode<A, BeliefNode<S, A, O>> action,
            BeliefNode<S, A, O> to,
            double reward,
            double survival) {}

    private final BeliefModel<S, A, O> model;
    private final TreeSettings<S, A> settings;
    private final int particles;
    private final Reuse<S, A, O> reuse;
    private final boolean regenerates;
    private final double discount;
    private final List<Step<S, A, O>> path = new ArrayList<>();
    private @Nullable BeliefNode<S, A, O> lastRoot;
    private int episodeStep;
    private long reusedSimulations;

    /**
     * Assembles a search.
     *
     * @param regenerates whether a revisit makes its belief and reward afresh and shares only statistics, as in IPFT
     */
    public BeliefSearch(
            BeliefModel<S, A, O> model,
            TreeSettings<S, A> settings,
            int particles,
            Reuse<S, A, O> reuse,
            boolean regenerates) {
        this.model = model;
        this.settings = settings;
        this.particles = particles;
        this.reuse = reuse;
        this.regenerates = regenerates;
        discount = model.problem().discount();
    }

    /** Algorithm 2, Plan. */
    @Override
    public Decision<A> plan(Belief<S> belief, Deadline deadline, UniformRandomProvider random) {
        Budget.Meter meter = settings.budget().start(deadline);
        long updatesBefore = model.updates();
        model.takeHealth();
        int depth = settings.depthAt(episodeStep);
        LiveBelief<S> live = LiveBelief.of(belief, model.problem());
        RootBelief<S> start = new RootBelief<>(live, particles, model, random);
        BeliefNode<S, A, O> root = new BeliefNode<>(new Outcome<>(0, 1, start.first()));
        lastRoot = root;
        reusedSimulations = 0;
        do {
            simulate(root, start, depth, random);
        } while (!meter.isSpent(root.selections));
        List<Double> reusedWeights = root.actions.stream()
                .map(reuse::shares)
                .filter(shares -> !shares.isEmpty())
                .map(shares -> shares.stream()
                        .filter(Reuse.Share::reused)
                        .mapToDouble(Reuse.Share::weight)
                        .sum())
                .toList();
        return settings.decide(root, live.share())
                .withEffort(root.selections, model.updates() - updatesBefore)
                .withReuse(reusedSimulations, reusedWeights)
                .withHealth(model.takeHealth());
    }

    /** Algorithm 2, Simulate. It is a loop, so that depth costs no stack. */
    private void simulate(BeliefNode<S, A, O> root, RootBelief<S> start, int depth, UniformRandomProvider random) {
        path.clear();
        BeliefNode<S, A, O> node = root;
        Particles<S> belief = start.first();
        for (int remaining = depth - 1; ; remaining--) {
            ActionNode<A, BeliefNode<S, A, O>> action =
                    settings.selection().select(node, node == root ? start.whole() : belief, node == root, random);
            boolean widens = settings.observationWidening().allows(action.children.size(), action.visits);
            belief = node == root && (widens || regenerates) ? start.draw(random) : belief;
            if (widens) {
                long inherited = node == root ? reuse.graft(root, belief, action, depth, random) : 0;
                reusedSimulations += inherited;
                if (inherited == 0) {
                    backUp(expand(node, belief, action, remaining, random));
                }
                return;
            }
            BeliefNode<S, A, O> child = node == root
                    ? reuse.revisit(action, random)
                    : action.children.get(random.nextInt(action.children.size()));
            Outcome<S> outcome = regenerates
                    ? model.step(belief, action.action, Likelihood.ORDERED, random)
                    : new Outcome<>(child.reward, child.survival, child.belief);
            path.add(new Step<>(node, action, child, outcome.reward(), outcome.survival()));
            belief = outcome.next();
            if (belief == null) {
                backUp(0);
                return;
            }
            if (remaining == 0) {
                backUp(
                        regenerates
                                ? settings.leafAt(episodeStep, 0)
                                        .evaluate(belief, 0, random)
                                        .value()
                                : child.leafValue);
                return;
            }
            node = child;
        }
    }

    /** Adds a fresh child, and returns its leaf value. */
    private double expand(
            BeliefNode<S, A, O> node,
            Particles<S> belief,
            ActionNode<A, BeliefNode<S, A, O>> action,
            int remaining,
            UniformRandomProvider random) {
        BeliefNode<S, A, O> child = new BeliefNode<>(model.step(belief, action.action, reuse.likelihood(), random));
        action.children.add(child);
        path.add(new Step<>(node, action, child, child.reward, child.survival));
        if (reuse.needsHistory()) {
            child.arrival = model.lastArrival();
            child.prior = belief;
        }
        if (child.belief != null) {
            Tail<S> tail = settings.leafAt(episodeStep, remaining).evaluate(child.belief, remaining, random);
            child.leafValue = tail.value();
            child.tail = reuse.needsHistory() ? tail : null;
        }
        return child.leafValue;
    }

    private void backUp(double leafValue) {
        double value = leafValue;
        for (int i = path.size() - 1; i >= 0; i--) {
            Step<S, A, O> step = path.get(i);
            step.to().visits++;
            step.to().sumOfFutures += value;
            value = step.reward() + discount * step.survival() * value;
            step.from().record(step.action(), 1, value);
        }
        reuse.reweigh(path.get(0).action(), path.get(0).to());
    }

    @Override
    public void advance(A action) {
        if (lastRoot != null) {
            reuse.harvest(lastRoot, action, settings.depthAt(episodeStep));
        }
        lastRoot = null;
        path.clear();
        settings.leaf().advance();
        episodeStep++;
    }

    /** The tree behind the latest decision. */
    public BeliefNode<S, A, O> root() {
        return requireNonNull(lastRoot, "there has been no search at this step");
    }

    @Override
    public List<TreeView> tree(int nodes) {
        return TreeCopier.copy(root(), nodes, (parent, node, actions, omitted) -> {
            List<Reuse.Share> shares = reuse.shares(parent);
            Reuse.Share share = shares.isEmpty() ? null : shares.get(parent.children.indexOf(node));
            return new TreeView(
                    describe(node.belief),
                    node.visits,
                    node.sumOfReturns(discount) / (double) node.visits,
                    node.reward,
                    share != null && share.reused(),
                    share == null ? null : share.weight(),
                    actions,
                    omitted);
        });
    }

    private String describe(@Nullable Particles<S> belief) {
        if (belief == null) {
            return "terminal";
        }
        return model.problem()
                .coordinates()
                .map(axes -> Arrays.stream(belief.mean(axes))
                        .mapToObj(mean -> String.format(Locale.ROOT, "%.2f", mean))
                        .collect(Collectors.joining(", ", "mean (", ")")))
                .orElseGet(() -> belief.size() + " entries, first " + Text.show(belief.state(0)));
    }
}
