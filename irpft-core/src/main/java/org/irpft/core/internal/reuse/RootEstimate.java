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

/** The value of a root action that has reused children: equation (26), with each child as a group of {@link IncrementalMis}. */
final class RootEstimate<S, A, O> {
    /** A source as a proposal. Every visit asks for its density at every child, so it remembers them. */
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

    /** The root's own belief and action. Its density at a child is taken from that child's draw of the root. */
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

    /** Adds a graft whose density under the target is known, and under its own source if that is present. */
    void addReused(Candidate<S, A, O> candidate, double logTargetDensity, OptionalDouble logOwnDensity) {
        Proposal own = sources.computeIfAbsent(
                candidate.source, source -> new Proposal(child -> source.belief, source.action));
        target.known.put(candidate.node, logTargetDensity);
        logOwnDensity.ifPresent(logDensity -> own.known.put(candidate.node, logDensity));
        reused.set(groups.size());
        add(candidate.node, own);
    }

    /** Takes in the latest visit to a child, which may be new. */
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
            throw new ModelException(
                    "TransitionDensity.logDensity is zero for a state that nextState drew under the action "
                            + Text.show(own.action) + "; run irpft check on the problem");
        }
        groups.put(child, mis.addGroup(own, child, child.visits, child.sumOfReturns(discount)));
    }

    double value(boolean normalise) {
        return normalise ? mis.selfNormalised().orElseThrow() : mis.estimate();
    }

    /** In the order of the action's children. */
    double[] shares() {
        return mis.shares();
    }

    /** How many equally weighted trajectories the value is worth: (Σw)² / Σw² over them all. */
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

    /** The share of the weight that is on reused children. */
    double reusedWeight() {
        double[] shares = shares();
        return reused.stream().mapToDouble(child -> shares[child]).sum();
    }
}
