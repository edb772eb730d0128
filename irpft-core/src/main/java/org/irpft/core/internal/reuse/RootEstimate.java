package org.irpft.core.internal.reuse;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.irpft.api.ModelException;
import org.irpft.api.internal.Text;
import org.irpft.core.internal.filter.Particles;
import org.irpft.core.internal.filter.PropagationDensity;
import org.irpft.core.internal.tree.ActionNode;
import org.irpft.core.mis.IncrementalMis;

/**
 * The MIS estimate of Q for a root action that has reused children: equation (26) of the IR-PFT
 * paper. Each child is one group of an {@link IncrementalMis}.
 */
final class RootEstimate<S, A, O> {
    /**
     * The proposal density of one source. Every visit needs this density at every child, so the
     * values are cached.
     */
    private final class Proposal implements ToDoubleFunction<ReusableNode<S, A, O>> {
        final IdentityHashMap<ReusableNode<S, A, O>, Double> known = new IdentityHashMap<>();
        final Function<ReusableNode<S, A, O>, Particles<S>> prior;
        final A action;

        Proposal(Function<ReusableNode<S, A, O>, Particles<S>> prior, A action) {
            this.prior = prior;
            this.action = action;
        }

        @Override
        public double applyAsDouble(ReusableNode<S, A, O> child) {
            Double logDensity = known.get(child);
            if (logDensity == null) {
                logDensity = density.logDensity(prior.apply(child), action, child.arrival.propagated());
                known.put(child, logDensity);
            }
            return logDensity;
        }
    }

    private final PropagationDensity<S, A> density;
    private final double discount;

    /**
     * The target density, from the root's belief and action. At each child, the density is
     * conditioned on that child's own sample of the root belief.
     */
    private final Proposal target;

    private final IncrementalMis<ReusableNode<S, A, O>> mis;
    private final IdentityHashMap<Source<S, A>, Proposal> sources = new IdentityHashMap<>();
    private final IdentityHashMap<ReusableNode<S, A, O>, IncrementalMis<ReusableNode<S, A, O>>.Group> groups =
            new IdentityHashMap<>();
    private final BitSet reused = new BitSet();

    RootEstimate(ActionNode<A, ReusableNode<S, A, O>> action, PropagationDensity<S, A> density, double discount) {
        this.density = density;
        this.discount = discount;
        target = new Proposal(child -> child.prior, action.action);
        mis = new IncrementalMis<>(target);
        action.children.forEach(child -> add(child, target));
    }

    int reusedChildren() {
        return reused.cardinality();
    }

    /**
     * Adds a reused child. The caller passes the densities that it has already computed: under the
     * target, and optionally under the child's own source.
     */
    void addReused(Candidate<S, A, O> candidate, double logTargetDensity, OptionalDouble logOwnDensity) {
        Proposal own = sources.computeIfAbsent(
                candidate.source, source -> new Proposal(child -> source.belief, source.action));
        target.known.put(candidate.node, logTargetDensity);
        logOwnDensity.ifPresent(logDensity -> own.known.put(candidate.node, logDensity));
        reused.set(groups.size());
        add(candidate.node, own);
    }

    /** Updates the estimate after a visit to a child, which may be a new child. */
    void visited(ReusableNode<S, A, O> child) {
        IncrementalMis<ReusableNode<S, A, O>>.Group group = groups.get(child);
        if (group == null) {
            add(child, target);
        } else {
            group.growTo(child.visits, child.sumOfReturns(discount));
        }
    }

    private void add(ReusableNode<S, A, O> child, Proposal own) {
        if (own.applyAsDouble(child) == Double.NEGATIVE_INFINITY) {
            throw new ModelException("the transition density is zero for a state that nextState drew under the "
                    + "action "
                    + Text.show(own.action) + "; run irpft check on the problem");
        }
        groups.put(child, mis.addGroup(own, child, child.visits, child.sumOfReturns(discount)));
    }

    double value(boolean normalise) {
        return normalise ? mis.selfNormalised().orElseThrow() : mis.estimate();
    }

    /** Returns the normalised weight of each child, in the order of the action's children. */
    double[] shares() {
        return mis.shares();
    }

    /**
     * Returns the effective sample size (Σw)² / Σw² over all the trajectories through the action,
     * rounded and at least 1.
     */
    long effectiveVisits(List<ReusableNode<S, A, O>> children) {
        double[] shares = shares();
        double squares = 0;
        for (int i = 0; i < shares.length; i++) {
            squares += shares[i] * shares[i] / (double) children.get(i).visits;
        }
        return Math.max(1, Math.round(1 / squares));
    }

    boolean isReused(int child) {
        return reused.get(child);
    }

    /** Returns the fraction of the total weight that is on reused children. */
    double reusedWeight() {
        double[] shares = shares();
        return reused.stream().mapToDouble(child -> shares[child]).sum();
    }
}
