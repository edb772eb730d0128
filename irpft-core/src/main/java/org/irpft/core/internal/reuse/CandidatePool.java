package org.irpft.core.internal.reuse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.irpft.api.Belief;
import org.irpft.core.internal.tree.ActionNode;
import org.irpft.core.internal.tree.DecisionNode;

/** Algorithm 3: the subtrees that wait to be reused. */
final class CandidatePool<S, A, O> {
    private final List<Candidate<S, A, O>> candidates = new ArrayList<>();
    private final int minVisits;
    private final int steps;

    CandidatePool(int minVisits, int steps) {
        this.minVisits = minVisits;
        this.steps = steps;
    }

    /** UpdateReuseCandidates. An action that the tree never tried is no guide, so then every root action is searched. */
    void harvest(DecisionNode<A, ReusableNode<S, A, O>> root, A executed, int depth) {
        candidates.removeIf(candidate -> ++candidate.age >= steps);
        ActionNode<A, ReusableNode<S, A, O>> taken = root.find(executed);
        for (ActionNode<A, ReusableNode<S, A, O>> first : taken == null ? root.actions : List.of(taken)) {
            for (ReusableNode<S, A, O> posterior : first.children) {
                for (ActionNode<A, ReusableNode<S, A, O>> second : posterior.actions) {
                    Source<S, A> source = new Source<>(requireNonNull(posterior.belief), second.action);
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

    /** GetReuseCandidate: the nearest candidates whose horizon is at most the given one, nearest first. */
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
