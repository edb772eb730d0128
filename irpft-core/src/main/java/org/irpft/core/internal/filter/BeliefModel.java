package org.irpft.core.internal.filter;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Health;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.ContractViolation;
import org.irpft.core.Likelihood;
import org.irpft.core.internal.Limits;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.Require;
import org.irpft.core.toolkit.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * The generative model of the belief MDP with a particle filter, which the paper calls G_PF(m). It is used by one
 * thread.
 */
public final class BeliefModel<S, A, O> implements BeliefSimulator<S, A, O> {
    private static final double SAME_EVIDENCE = 1e-9;

    private final Objective<S, A, O> objective;
    private final FilterStep<S, A, O> filter;
    private final UpdateReward<S, A> reward;
    private @Nullable O observation;
    private long updates;
    private HealthMeter health = new HealthMeter();

    public BeliefModel(Objective<S, A, O> objective) {
        if (!objective.problem().hasObservationDensity()) {
            throw ContractViolation.noObservationDensity("a search over beliefs");
        }
        if (Filters.countsEntropy(objective)) {
            Filters.requireSuitableEstimator(objective);
        }
        this.objective = objective;
        filter = new FilterStep<>(objective.problem());
        reward = new UpdateReward<>(objective);
    }

    @Override
    public Objective<S, A, O> objective() {
        return objective;
    }

    public Pomdp<S, A, O> problem() {
        return objective.problem();
    }

    @Override
    public long updates() {
        return updates;
    }

    @Override
    public Health takeHealth() {
        Health taken = health.read();
        health = new HealthMeter();
        return taken;
    }

    /** Attaches the starting entropy to particles that no step produced. */
    public Particles<S> start(Particles<S> belief) {
        return reward.start(belief);
    }

    @Override
    public Particles<S> start(Belief<S> belief, int particles, UniformRandomProvider random) {
        return start(LiveBelief.of(belief, problem())
                .draw(Require.between("particles", particles, 1, Limits.PARTICLES), random));
    }

    @Override
    public double entropy(Belief<S> belief) {
        return belief instanceof Particles<S> particles ? particles.entropy() : 0;
    }

    @Override
    public Outcome<S> step(Belief<S> belief, A action, UniformRandomProvider random) {
        return step(particles(belief, random), action, Likelihood.ORDERED, random);
    }

    private Particles<S> particles(Belief<S> belief, UniformRandomProvider random) {
        if (belief instanceof Particles<S> ready) {
            return ready;
        }
        if (belief.isContinuous() || belief.exactEntropy().isPresent()) {
            throw new IllegalArgumentException(
                    "this simulator keeps particles, but was given an exact or Gaussian belief;"
                            + " call Simulator.start to choose a number of particles, or give the objective a filter");
        }
        return start(belief, belief.size(), random);
    }

    /** Propagates the particles, draws an observation, weights the particles, computes the reward and resamples. */
    public Outcome<S> step(Particles<S> belief, A action, Likelihood order, UniformRandomProvider random) {
        updates++;
        if (order != Likelihood.ORDERED || !reward.paysStatesAlone() || !filter.propagateExactly(belief, action)) {
            filter.propagate(belief, action, order, random);
        }
        observation = filter.weighByDrawnObservation(random);
        return outcome();
    }

    @Override
    public Sample<S, O> sample(Belief<S> belief, A action, UniformRandomProvider random) {
        int entry = particles(belief, random).sampleEntry(random);
        S next = Model.nextState(problem(), belief.state(entry), action, random);
        return new Sample<>(entry, next, Model.observe(problem(), action, next, random));
    }

    /** The sampled state takes the place of one propagated particle, so that the observation is always explained. */
    @Override
    public Outcome<S> stepThrough(Belief<S> belief, A action, Sample<S, O> sample, UniformRandomProvider random) {
        updates++;
        filter.propagate(particles(belief, random), action, Likelihood.ORDERED, random);
        filter.weighByOwn(filter.replace(sample.entry(), sample.next()), sample.observation(), random);
        observation = sample.observation();
        return outcome();
    }

    @Override
    public O lastObservation() {
        return requireNonNull(observation);
    }

    private Outcome<S> outcome() {
        health.add(filter.effectiveParticles());
        double entropy = reward.entropy(filter);
        double survival = filter.survival();
        Particles<S> next = survival > 0 ? filter.survivors(Double.NEGATIVE_INFINITY) : null;
        return new Outcome<>(reward.of(filter, entropy), survival, next == null ? null : reward.carry(next, entropy));
    }

    /** Returns the random draws of the latest {@link #step}. */
    public Arrival<S, O> lastArrival() {
        return new Arrival<>(filter.movedStates(), requireNonNull(observation), filter.logEvidence());
    }

    /**
     * Returns the reward of reaching a stored arrival from this belief and action, under which the arrival must be
     * possible. The result is empty if this action has another observation model, because the stored posterior would
     * then be wrong.
     *
     * @param carriedEntropy the entropy that the rewards after the arrival started from
     */
    public OptionalDouble rescore(
            Particles<S> belief, A action, Likelihood order, Arrival<S, O> arrival, double carriedEntropy) {
        updates++;
        filter.adopt(belief, action, order, arrival.propagated());
        if (!filter.weigh(arrival.observation(), 0.5)
                || Math.abs(filter.logEvidence() - arrival.logEvidence()) > SAME_EVIDENCE) {
            return OptionalDouble.empty();
        }
        double entropy = reward.entropy(filter);
        return OptionalDouble.of(reward.of(filter, belief.entropy(), entropy, carriedEntropy));
    }

    /**
     * Computes the reward of a recorded step from this belief. The result is empty if no particle explains the
     * observation.
     */
    public Optional<Replay<S, O>> replay(Particles<S> belief, A action, Likelihood order, List<S> propagated, O seen) {
        filter.adopt(belief, action, order, propagated);
        if (!filter.weigh(seen, 0.5)) {
            return Optional.empty();
        }
        double entropy = reward.entropy(filter);
        return Optional.of(new Replay<>(
                new Arrival<>(propagated, seen, filter.logEvidence()),
                reward.of(filter, entropy),
                filter.survival(),
                entropy));
    }

    /** Attaches the entropy to the posterior of a replayed step. */
    public Particles<S> carry(Particles<S> belief, double entropy) {
        return reward.carry(belief, entropy);
    }
}
