package org.irpft.core.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.BeliefUpdate;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.core.internal.Model;

/**
 * A belief update for a {@link Fingerprint}. Each particle moves once, in order, and the first particle gives the
 * observation. Stored knowledge depends on this order of draws, which must therefore never change. The particle filter
 * is not used, so that the filter is free to change.
 */
final class FixedUpdate<S, A, O> implements BeliefUpdate<S, A> {
    private final Pomdp<S, A, O> problem;
    private final Belief<S> prior;
    private final A action;
    private final List<S> moved;
    private final double[] logLikelihoods;
    private final double[] weights;
    private final double logEvidence;

    /** The prior's particles must have equal weights. */
    FixedUpdate(Pomdp<S, A, O> problem, Belief<S> prior, A action, UniformRandomProvider random) {
        this.problem = problem;
        this.prior = prior;
        this.action = action;
        moved = IntStream.range(0, prior.size())
                .mapToObj(i -> Model.nextState(problem, prior.state(i), action, random))
                .toList();
        O observation = Model.observe(problem, action, moved.get(0), random);
        logLikelihoods = moved.stream()
                .mapToDouble(state -> Model.logLikelihood(problem, action, state, observation))
                .toArray();
        double largest = Arrays.stream(logLikelihoods).max().orElseThrow();
        double[] scaled = Arrays.stream(logLikelihoods)
                .map(value -> value == largest ? 1 : Math.exp(value - largest))
                .toArray();
        double sum = Arrays.stream(scaled).sum();
        weights = Arrays.stream(scaled).map(value -> value / sum).toArray();
        logEvidence = largest + Math.log(sum / moved.size());
    }

    /** Returns r(b, a, b') − (w + λ·δ)·H(b'), which is the objective's reward without the entropy of the prior. */
    double reward(Objective<S, A, O> objective) {
        double reward = problem.beliefReward().map(own -> own.reward(this)).orElseGet(this::expectedStateReward);
        double entropyCost = objective.entropyWeight() + objective.informationGain() * objective.informationDiscount();
        // An entropy in closed form has no settings that could differ, and cannot be taken of particles.
        return objective
                .newEstimator()
                .filter(estimator -> entropyCost != 0 && estimator.needsParticles())
                .map(estimator -> reward - entropyCost * estimator.entropy(this))
                .orElse(reward);
    }

    @Override
    public Belief<S> prior() {
        return prior;
    }

    @Override
    public A action() {
        return action;
    }

    @Override
    public Belief<S> propagated() {
        return Belief.of(moved);
    }

    @Override
    public Belief<S> posterior() {
        return Belief.weighted(moved, weights);
    }

    /** Takes the particles at evenly spaced quantiles, which needs no random number. */
    @Override
    public Belief<S> resampled() {
        List<S> draws = new ArrayList<>();
        double cumulative = 0;
        for (int i = 0; i < moved.size(); i++) {
            cumulative += weights[i];
            while (draws.size() + 0.5 < cumulative * moved.size()) {
                draws.add(moved.get(i));
            }
        }
        return Belief.of(draws);
    }

    @Override
    public double logLikelihood(int index) {
        return logLikelihoods[index];
    }

    @Override
    public double logEvidence() {
        return logEvidence;
    }

    @Override
    public double expectedStateReward() {
        return IntStream.range(0, moved.size())
                .mapToDouble(i -> weights[i] * Model.reward(problem, prior.state(i), action, moved.get(i)))
                .sum();
    }
}
