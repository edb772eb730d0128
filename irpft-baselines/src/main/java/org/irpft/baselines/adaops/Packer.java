package org.irpft.baselines.adaops;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Health;
import org.irpft.api.Pomdp;
import org.irpft.baselines.internal.SearchClock;
import org.irpft.core.toolkit.ModelCalls;

/** Moves a belief's particles once, computes the posterior of each observation, and merges posteriors that are close (belief packing). */
final class Packer<S, A, O> {
    /** An observation, the first particle that gave it, and the total weight of the particles that gave it. */
    private record Observed<O>(O observation, int source, double probability) {}

    private final Pomdp<S, A, O> problem;
    private final ModelCalls<S, A, O> model;
    private final double radius;
    private final SearchClock clock;
    private final Runnable onTermination;

    private Health health = Health.UNKNOWN;

    /** Posteriors within an L1 distance of {@code radius} are merged. */
    Packer(Pomdp<S, A, O> problem, double radius, SearchClock clock, Runnable onTermination) {
        this.problem = problem;
        this.radius = radius;
        this.clock = clock;
        this.onTermination = onTermination;
        model = new ModelCalls<>(problem);
    }

    PackedNode.ActionNode<S, A> step(Belief<S> belief, A action, UniformRandomProvider random) {
        List<S> moved = new ArrayList<>(belief.size());
        double[] weights = new double[belief.size()];
        Map<Object, Observed<O>> observations = new LinkedHashMap<>();
        double reward = 0;
        for (int i = 0; i < belief.size(); i++) {
            clock.countMove();
            S next = model.nextState(belief.state(i), action, random);
            reward += belief.weight(i) * model.reward(belief.state(i), action, next);
            if (problem.isTerminal(next)) {
                onTermination.run();
                continue;
            }
            O observation = model.observe(action, next, random);
            observations.merge(
                    ModelCalls.keyOf(observation),
                    new Observed<>(observation, moved.size(), belief.weight(i)),
                    (first, again) -> new Observed<>(
                            first.observation(), first.source(), first.probability() + again.probability()));
            weights[moved.size()] = belief.weight(i);
            moved.add(next);
        }
        List<PackedNode<S, A>> children = new ArrayList<>();
        for (Observed<O> observed : observations.values()) {
            clock.check();
            Reweighted<S> posterior = posterior(moved, weights, action, observed);
            if (moved.size() > 1) {
                measure(posterior.effectiveSampleSize());
            }
            childFor(posterior, observed.observation(), children).probability += observed.probability();
        }
        return new PackedNode.ActionNode<>(action, reward, children);
    }

    private void measure(double effectiveSampleSize) {
        health = health.plus(Health.of(1, effectiveSampleSize, effectiveSampleSize < Health.COLLAPSED_BELOW ? 1 : 0));
    }

    /** Returns the health of the posteriors computed since the last call. */
    Health takeHealth() {
        Health taken = health;
        health = Health.UNKNOWN;
        return taken;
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

    private Reweighted<S> posterior(List<S> moved, double[] prior, A action, Observed<O> observed) {
        double[] weights = new double[moved.size()];
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = model.logLikelihood(action, moved.get(i), observed.observation());
            largest = Math.max(largest, weights[i]);
        }
        if (largest == Double.NEGATIVE_INFINITY) {
            // The density is zero even for the particle that gave the observation, perhaps by rounding. That particle
            // is kept.
            weights[observed.source()] = 0;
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
