package org.irpft.core.internal.reuse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.irpft.api.Belief;
import org.irpft.core.internal.filter.Particles;
import org.irpft.core.internal.tree.ActionNode;
import org.irpft.core.internal.tree.DecisionNode;

/** The subtrees that are available for reuse: the dataset D in Algorithm 3 of the IR-PFT paper. */
final class CandidatePool<S, A, O> {
    private final List<Candidate<S, A, O>> candidates = new ArrayList<>();
    private final int minVisits;
    private final int steps;

    CandidatePool(int minVisits, int steps) {
        this.minVisits = minVisits;
        this.steps = steps;
    }

    /**
     * Drops expired candidates and adds those of the finished search (UpdateReuseCandidates in the
     * paper). Candidates come from under the executed action, or from under every root action if
     * the search never tried the executed action.
     */
    void harvest(DecisionNode<A, ReusableNode<S, A, O>> root, A executed, int depth) {
        candidates.removeIf(candidate -> ++candidate.age >= steps);
        ActionNode<A, ReusableNode<S, A, O>> taken = root.find(executed);
        for (ActionNode<A, ReusableNode<S, A, O>> first : taken == null ? root.actions : List.of(taken)) {
            for (ReusableNode<S, A, O> posterior : first.children) {
                for (ActionNode<A, ReusableNode<S, A, O>> second : posterior.actions) {
                    Source<S, A> source = new Source<>((Particles<S>) requireNonNull(posterior.belief), second.action);
                    for (ReusableNode<S, A, O> node : second.children) {
                        if (node.visits > minVisits && node.belief != null) {
                            candidates.add(new Candidate<>(node, source, depth - 2));
                        }
                    }
                }
            }
        }
    }

    boolean isEmpty() {
        return candidates.isEmpty();
    }

    /**
     * Returns the nearest candidates whose horizon is at most the given horizon, nearest first
     * (GetReuseCandidate in the paper).
     */
    List<Candidate<S, A, O>> nearest(int count, int horizon, ToDoubleFunction<Belief<S>> distance) {
        record Ranked<C>(C candidate, double distance) {}
        return candidates.stream()
                .filter(candidate -> candidate.horizon <= horizon)
                .map(candidate -> new Ranked<>(candidate, distance.applyAsDouble(candidate.propagated)))
                .filter(ranked -> ranked.distance() < Double.POSITIVE_INFINITY)
                .sorted(Comparator.comparingDouble(Ranked::distance))
                .limit(count)
                .map(Ranked::candidate)
                .toList();
    }

    void remove(Candidate<S, A, O> candidate) {
        candidates.remove(candidate);
    }
}
