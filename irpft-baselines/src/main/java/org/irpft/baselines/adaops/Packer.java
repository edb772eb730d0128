package org.irpft.baselines.adaops;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Pomdp;
import org.irpft.core.toolkit.ModelCalls;

/** Steps a belief's particles once, and packs the beliefs of all their observations into few children. */
record Packer<S, A, O>(Pomdp<S, A, O> problem, ModelCalls<S, A, O> model, double radius) {
    /** An observation, the first particle that gave it, and the weight of all that did. */
    private record Seen<O>(O observation, int source, double mass) {}

    PackedNode.Arm<S, A> step(Belief<S> belief, A action, UniformRandomProvider random) {
        List<S> moved = new ArrayList<>(belief.size());
        double[] weights = new double[belief.size()];
        Map<Object, Seen<O>> observations = new LinkedHashMap<>();
        double reward = 0;
        for (int i = 0; i < belief.size(); i++) {
            S next = model.nextState(belief.state(i), action, random);
            reward += belief.weight(i) * model.reward(belief.state(i), action, next);
            if (!problem.isTerminal(next)) {
                O seen = model.observe(action, next, random);
                observations.merge(
                        ModelCalls.keyOf(seen),
                        new Seen<>(seen, moved.size(), belief.weight(i)),
                        (first, again) -> new Seen<>(first.observation(), first.source(), first.mass() + again.mass()));
                weights[moved.size()] = belief.weight(i);
                moved.add(next);
            }
        }
        List<PackedNode<S, A>> children = new ArrayList<>();
        for (Seen<O> seen : observations.values()) {
            childFor(posterior(moved, weights, action, seen), seen.observation(), children).chance += seen.mass();
        }
        return new PackedNode.Arm<>(action, reward, children);
    }

    private PackedNode<S, A> childFor(Reweighted<S> posterior, O observation, List<PackedNode<S, A>> children) {
        for (PackedNode<S, A> child : children) {
            if (child.belief.isWithin(posterior, radius)) {
                return child;
            }
        }
        children.add(new PackedNode<>(posterior, observation));
        return children.get(children.size() - 1);
    }

    private Reweighted<S> posterior(List<S> moved, double[] prior, A action, Seen<O> seen) {
        double[] weights = new double[moved.size()];
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = model.logLikelihood(action, moved.get(i), seen.observation());
            largest = Math.max(largest, weights[i]);
        }
        if (largest == Double.NEGATIVE_INFINITY) {
            // The density denies its own sample, perhaps by rounding at an edge. The search must go on.
            weights[seen.source()] = 0;
            largest = 0;
        }
        double total = 0;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = prior[i] * Math.exp(weights[i] - largest);
            total += weights[i];
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] /= total;
        }
        return new Reweighted<>(moved, weights);
    }
}
