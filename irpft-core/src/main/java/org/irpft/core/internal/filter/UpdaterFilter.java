package org.irpft.core.internal.filter;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.BeliefUpdater;
import org.irpft.api.Correction;
import org.irpft.api.EntropyEstimator;
import org.irpft.api.Health;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.Recovery;
import org.irpft.core.internal.Warnings;
import org.jspecify.annotations.Nullable;

/** An agent's belief through one episode, kept by any {@link BeliefUpdater}. */
public final class UpdaterFilter<S, A, O> implements AgentFilter<S, A, O> {
    /** With this many sampled transitions, the reward's standard error is 6 % of its standard deviation. */
    private static final int REWARD_SAMPLES = 256;

    /** The number of states that a recovery draws, if the filter has fewer particles. */
    private static final int RECOVERY_SAMPLES = 1000;

    /** Reacts to an observation that the belief cannot explain. It may throw. */
    @FunctionalInterface
    public interface DepletionHandler {
        void depleted(int step, Object action, Object observation);
    }

    private final Pomdp<S, A, O> problem;
    private final BeliefUpdater<S, A, O> updater;
    private final UpdaterStep<S, A, O> step;
    private final @Nullable EntropyEstimator<S, A> estimator;
    private final BlindCloud<S, A> reachable;
    private final int particles;
    private final DepletionHandler onDepletion;
    private final UniformRandomProvider random;
    private final HealthMeter health = new HealthMeter();
    private Belief<S> belief;
    private double effectiveSampleSize = Double.NaN;
    private boolean hasStepped;
    private int steps;
    private int depletions;

    /** Starts at the given belief, or at the problem's initial belief if that is null. */
    public UpdaterFilter(
            Objective<S, A, O> objective,
            @Nullable Belief<S> start,
            int particles,
            DepletionHandler onDepletion,
            UniformRandomProvider random) {
        problem = objective.problem();
        updater = objective.newFilter().orElseThrow();
        step = new UpdaterStep<>(objective, updater);
        estimator = objective.newEstimator().orElse(null);
        this.particles = particles;
        this.onDepletion = onDepletion;
        this.random = random;
        Belief<S> first = start == null ? updater.initialBelief(particles, random) : start;
        belief = updater.convert(LiveBelief.of(first, problem).belief(), particles, random);
        reachable = new BlindCloud<>(problem, belief::sample);
    }

    @Override
    public void observeFirst(A action, O observation) {
        Optional<Correction<S>> correction = updater.correct(belief, action, observation, random);
        correction.ifPresent(made -> made.effectiveSampleSize().ifPresent(health::add));
        Optional<Belief<S>> next = correction.flatMap(made -> nonTerminal(made.posterior()));
        if (next.isEmpty()) {
            onDepletion.depleted(0, action, observation);
            depletions++;
        }
        belief = next.orElse(belief);
    }

    @Override
    public double update(A action, O observation) {
        double bound = problem.recovery().map(Recovery::leastLogLikelihood).orElse(Double.NEGATIVE_INFINITY);
        boolean explained = weigh(action, observation) && step.logEvidence() > bound;
        double reward = step.reward();
        Optional<Belief<S>> next = explained ? nonTerminal(step.posterior()) : Optional.empty();
        if (next.isEmpty()) {
            onDepletion.depleted(steps + 1, action, observation);
            depletions++;
        }
        reachable.record(action);
        belief = next.orElseGet(() -> recover(action, observation));
        steps++;
        return reward;
    }

    @Override
    public double end(A action, O observation) {
        weigh(action, observation);
        return step.reward();
    }

    private boolean weigh(A action, O observation) {
        step.predict(belief, requireNonNull(action, "action"), REWARD_SAMPLES, random);
        boolean explained = step.correct(requireNonNull(observation, "observation"));
        hasStepped = true;
        effectiveSampleSize = step.effectiveSampleSize().orElse(Double.NaN);
        step.effectiveSampleSize().ifPresent(health::add);
        return explained;
    }

    /** Tries the problem's recovery, then all states that the actions can reach, and then ignores the observation. */
    private Belief<S> recover(A action, O observation) {
        int count = Math.max(particles, RECOVERY_SAMPLES);
        return problem.recovery()
                .flatMap(recovery -> corrected(
                        Stream.generate(() -> recovery.draw(belief, action, observation, random))
                                .limit(count)
                                .toList(),
                        action,
                        observation))
                .or(() -> corrected(reachable.draw(count, random), action, observation))
                .or(() -> nonTerminal(step.propagated()))
                .orElse(belief);
    }

    private Optional<Belief<S>> corrected(List<S> candidates, A action, O observation) {
        return candidates.isEmpty()
                ? Optional.empty()
                : updater.correct(
                                updater.convert(Belief.of(candidates), particles, random), action, observation, random)
                        .flatMap(correction -> nonTerminal(correction.posterior()));
    }

    private Optional<Belief<S>> nonTerminal(Belief<S> posterior) {
        return Optional.ofNullable(LiveBelief.orNull(posterior, problem))
                .map(live -> updater.convert(live.belief(), particles, random));
    }

    @Override
    public Belief<S> belief() {
        return belief;
    }

    @Override
    public OptionalDouble entropy() {
        return estimator == null || !hasStepped ? OptionalDouble.empty() : OptionalDouble.of(estimator.entropy(step));
    }

    @Override
    public double effectiveParticles() {
        return effectiveSampleSize;
    }

    @Override
    public int depletions() {
        return depletions;
    }

    @Override
    public Health health() {
        return health.read();
    }

    @Override
    public OptionalInt distinctParticles() {
        return OptionalInt.empty();
    }

    @Override
    public List<String> warnings() {
        Health now = health();
        return Stream.concat(
                        Warnings.ofCollapse(
                                "the filter's", now.collapsedShare(), now.effectiveParticles(), "filter.particles")
                                .stream(),
                        updater.warnings().stream())
                .toList();
    }
}
