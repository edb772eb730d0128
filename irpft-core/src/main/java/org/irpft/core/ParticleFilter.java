package org.irpft.core;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.EntropyEstimator;
import org.irpft.api.Health;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.ModelException;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.Recovery;
import org.irpft.api.Rejuvenation;
import org.irpft.api.internal.AxisNoise;
import org.irpft.core.internal.Limits;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.Require;
import org.irpft.core.internal.Warnings;
import org.irpft.core.internal.filter.DistinctValues;
import org.irpft.core.internal.filter.FilterStep;
import org.irpft.core.internal.filter.HealthMeter;
import org.irpft.core.internal.filter.LiveBelief;
import org.irpft.core.internal.filter.Particles;
import org.irpft.core.internal.filter.Rejuvenator;
import org.irpft.core.internal.filter.Replenisher;
import org.irpft.core.internal.filter.SupportedUpdate;
import org.irpft.core.internal.filter.UpdateReward;
import org.irpft.core.toolkit.Capabilities;
import org.jspecify.annotations.Nullable;

/**
 * A particle filter that keeps an agent's belief through one episode, as equally weighted particles. An instance is
 * used by one thread.
 */
public final class ParticleFilter<S, A, O> {
    private static final int DRAWS_PER_PARTICLE = 100;

    private final Pomdp<S, A, O> problem;
    private final FilterStep<S, A, O> step;
    private final UpdateReward<S, A> reward;
    private final Objective<S, A, O> objective;
    private final OnDepletion onDepletion;
    private final UniformRandomProvider random;
    private final Replenisher<S, A, O> replenisher;
    private final HealthMeter health = new HealthMeter();
    private final DistinctValues<S> variety;
    private @Nullable Rejuvenator<S> rejuvenator;
    private List<S> propagated;
    private Particles<S> belief;
    private @Nullable EntropyEstimator<S, A> estimator;
    private double effectiveParticles = Double.NaN;
    private int steps;
    private int depletions;

    private ParticleFilter(
            Objective<S, A, O> objective,
            Belief<S> start,
            Function<UniformRandomProvider, S> restart,
            int particles,
            OnDepletion onDepletion,
            UniformRandomProvider random) {
        this.objective = objective;
        problem = objective.problem();
        if (problem.beliefReward().isPresent()) {
            Capabilities.requireObservationDensity(problem, "a belief reward");
        }
        step = new FilterStep<>(problem);
        reward = new UpdateReward<>(objective);
        this.onDepletion = onDepletion;
        this.random = random;
        belief = reward.start(LiveBelief.of(start, problem).draw(particles, random));
        replenisher = new Replenisher<>(problem, restart);
        variety = new DistinctValues<>(problem, belief);
        propagated = belief.toList();
    }

    /** Returns a filter that starts at the problem's initial belief. */
    public static <S, A, O> ParticleFilter<S, A, O> of(
            Objective<S, A, O> objective, int particles, OnDepletion onDepletion, UniformRandomProvider random) {
        Require.between("particles", particles, 1, Limits.PARTICLES);
        // The episode is under way, so terminal draws are rejected.
        List<S> states = Stream.generate(() -> Model.initialState(objective.problem(), random))
                .limit((long) DRAWS_PER_PARTICLE * particles)
                .filter(state -> !objective.problem().isTerminal(state))
                .limit(particles)
                .toList();
        if (states.isEmpty()) {
            throw new ModelException("initialState gives only terminal states");
        }
        return new ParticleFilter<>(
                objective,
                Particles.of(states),
                draws -> Model.initialState(objective.problem(), draws),
                particles,
                onDepletion,
                random);
    }

    /** Returns a filter that starts with draws from the non-terminal states of a belief. */
    public static <S, A, O> ParticleFilter<S, A, O> startingAt(
            Belief<S> start,
            Objective<S, A, O> objective,
            int particles,
            OnDepletion onDepletion,
            UniformRandomProvider random) {
        return new ParticleFilter<>(
                objective,
                start,
                start::sample,
                Require.between("particles", particles, 1, Limits.PARTICLES),
                onDepletion,
                random);
    }

    /**
     * Switches rejuvenation on. Whenever most particles are copies on an axis of the problem's {@link Rejuvenation},
     * the filter then moves them apart, and keeps their mean and covariance.
     *
     * @return this filter
     * @throws MissingCapabilityException if the problem has no {@code Rejuvenation}
     */
    public ParticleFilter<S, A, O> rejuvenating() {
        rejuvenator = new Rejuvenator<>(problem);
        return this;
    }

    /**
     * Returns the estimated entropy after the latest step, in nats, even if its weight in the reward is 0. The result
     * is empty before the first step, or if the objective has no estimator.
     */
    public OptionalDouble entropy() {
        if (estimator == null) {
            estimator = objective.newEstimator().orElse(null);
        }
        return estimator == null || Double.isNaN(effectiveParticles)
                ? OptionalDouble.empty()
                : OptionalDouble.of(estimator.entropy(SupportedUpdate.of(step)));
    }

    /**
     * Returns the effective sample size 1 / Σw² at the latest step. It is 0 if no particle explained the observation,
     * and NaN before the first step.
     */
    public double effectiveParticles() {
        return effectiveParticles;
    }

    /** Returns the statistics of the effective sample size over the updates so far. */
    public Health health() {
        return health.read();
    }

    /**
     * Returns the number of different values that the particles had after their latest transition, on the axis with the
     * fewest. An axis counts only if the initial particles all differed on it. If the problem has no coordinates, whole
     * states are compared. The result is empty if no axis counts.
     */
    public OptionalInt distinctParticles() {
        return variety.count(propagated);
    }

    /**
     * Returns warnings about the filter so far, each with what would help. If the reward includes an estimate of entropy, they
     * also say when that estimate cannot be trusted.
     */
    public List<String> warnings() {
        Health now = health();
        double distinct =
                distinctParticles().stream().asDoubleStream().findAny().orElse(Double.NaN);
        int dimensions = problem.coordinates()
                .map(axes -> AxisNoise.noisyAxes(axes).length)
                .orElse(0);
        boolean paysEntropy = objective.entropyWeight() != 0 || objective.informationGain() != 0;
        return Stream.of(
                        Warnings.ofCollapse(
                                "the filter's", now.collapsedShare(), now.effectiveParticles(), "filter.particles"),
                        Warnings.ofImpoverishment(
                                distinct,
                                belief.count(),
                                Warnings.Rejuvenating.of(problem.rejuvenation().isPresent(), rejuvenator != null)),
                        Warnings.ofEntropy(
                                        "the reward",
                                        new Warnings.FilterStatistics(
                                                belief.count(),
                                                dimensions,
                                                now.collapsedShare(),
                                                now.effectiveParticles(),
                                                distinct))
                                .filter(warning -> paysEntropy))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Returns the current belief. It holds no terminal state, and later updates do not change it. */
    public Belief<S> belief() {
        return belief;
    }

    Pomdp<S, A, O> problem() {
        return problem;
    }

    /** Returns how often no particle explained an observation, so that the filter had to recover. */
    public int depletions() {
        return depletions;
    }

    /**
     * Updates the belief with a step after which the episode goes on.
     *
     * @return the belief reward r(b, a, b'); if no particle explains the observation, the reward is computed as if
     *     nothing had been observed
     * @throws DepletionException if no non-terminal particle explains the observation, under {@link OnDepletion#FAIL}
     */
    public double update(A action, O observation) {
        boolean explained = weigh(action, observation);
        double entropy = reward.entropy(step);
        double earned = reward.of(step, entropy);
        double bound = problem.recovery().map(Recovery::leastLogLikelihood).orElse(Double.NEGATIVE_INFINITY);
        Particles<S> next = explained ? step.survivors(bound) : null;
        if (next == null && onDepletion == OnDepletion.FAIL) {
            throw new DepletionException(steps + 1, action, observation);
        }
        replenisher.record(action);
        if (next != null) {
            belief = reward.carry(rejuvenator == null ? next : rejuvenator.spread(next, random), entropy);
        } else {
            belief = reward.start(replenisher.replenish(belief, action, observation, random));
            depletions++;
        }
        steps++;
        return earned;
    }

    /** Conditions the initial belief on an observation, without a transition. */
    void observeFirst(A action, O observation) {
        step.adopt(belief, action, Likelihood.ORDERED, belief.toList());
        boolean explained = step.weigh(observation, false, random);
        health.add(explained ? step.effectiveParticles() : 0);
        double bound = problem.recovery().map(Recovery::leastLogLikelihood).orElse(Double.NEGATIVE_INFINITY);
        Particles<S> next = explained ? step.survivors(bound) : null;
        if (next == null && onDepletion == OnDepletion.FAIL) {
            throw new DepletionException(0, action, observation);
        }
        if (next == null) {
            next = replenisher.replenishAtStart(belief, action, observation, random);
            depletions++;
        }
        belief = reward.start(rejuvenator == null ? next : rejuvenator.spread(next, random));
    }

    /** Returns the belief reward of a step that ended the episode. The belief stays as it was before that step. */
    public double end(A action, O observation) {
        // Terminal states are often all equal, so they must not count as a loss of distinct particles.
        List<S> live = propagated;
        weigh(action, observation);
        propagated = live;
        return reward.of(step, reward.entropy(step));
    }

    private boolean weigh(A action, O observation) {
        step.propagate(belief, requireNonNull(action, "action"), Likelihood.ORDERED, random);
        boolean explained = step.weigh(requireNonNull(observation, "observation"), true, random);
        if (!explained) {
            step.ignoreObservation();
        }
        effectiveParticles = explained ? step.effectiveParticles() : 0;
        health.add(effectiveParticles);
        propagated = step.movedStates();
        return explained;
    }
}
