package org.irpft.experiments.internal.episode;

import static java.util.Objects.requireNonNull;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Health;
import org.irpft.api.ModelException;
import org.irpft.api.Planner;
import org.irpft.api.SetUp;
import org.irpft.core.Agent;
import org.jspecify.annotations.Nullable;

/** Passes an agent's calls on to its planner, times them, and adds up the costs and rewards of an episode. */
final class EpisodeTotals<S, A> implements Planner<S, A> {
    private @Nullable Planner<S, A> planner;
    private final DoubleSummaryStatistics reusedWeights = new DoubleSummaryStatistics();
    private final DecisionTimes decisionTimes = new DecisionTimes();
    private int steps;
    private double accumulatedReward;
    private double discountedReturn;
    private long nanos;
    private long simulations;
    private long reusedSimulations;
    private long beliefUpdates;
    private int depletions;
    private Health searchHealth = Health.UNKNOWN;
    private @Nullable Agent<S, A, ?> agent;

    void watch(Planner<S, A> watched) {
        planner = watched;
    }

    void watch(Agent<S, A, ?> watched) {
        agent = watched;
    }

    Planner<S, A> planner() {
        return requireNonNull(planner);
    }

    @Override
    public Decision<A> plan(Belief<S> belief, Deadline deadline, UniformRandomProvider random) {
        long start = System.nanoTime();
        Decision<A> decision = requireNonNull(planner().plan(belief, deadline, random), "Planner.plan returned null");
        long elapsed = System.nanoTime() - start;
        nanos += elapsed;
        decisionTimes.add(elapsed, 1);
        simulations += decision.simulations();
        reusedSimulations += decision.reusedSimulations();
        beliefUpdates += decision.beliefUpdates();
        searchHealth = searchHealth.plus(decision.health());
        decision.reusedWeights().forEach(reusedWeights::accept);
        return decision;
    }

    @Override
    public void advance(A action) {
        long start = System.nanoTime();
        planner().advance(action);
        nanos += System.nanoTime() - start;
    }

    @Override
    public void advance(A action, Object observation) {
        long start = System.nanoTime();
        planner().advance(action, observation);
        nanos += System.nanoTime() - start;
    }

    @Override
    public void prepare(SetUp setUp) {
        planner().prepare(setUp);
    }

    @Override
    public List<String> warnings() {
        return planner().warnings();
    }

    Map<Long, Long> decisionNanos() {
        return decisionTimes.counts();
    }

    void step(double beliefReward, double discountedReward, int depletionsSoFar) {
        steps++;
        accumulatedReward += beliefReward;
        discountedReturn += discountedReward;
        depletions = depletionsSoFar;
        if (!Double.isFinite(accumulatedReward + discountedReturn)) {
            throw new ModelException("the sum of the rewards overflows; scale them down");
        }
    }

    double seconds() {
        return nanos / 1e9;
    }

    Row row(int episode, Row.Outcome outcome, Map<String, Double> measured) {
        boolean failed = outcome == Row.Outcome.FAILED;
        Map<String, Double> all = new HashMap<>(measured);
        if (!failed && agent != null) {
            all.putAll(builtInMetrics(agent));
        }
        return new Row(
                episode,
                steps,
                outcome,
                failed ? Double.NaN : accumulatedReward,
                failed ? Double.NaN : discountedReturn,
                seconds(),
                simulations,
                reusedSimulations,
                beliefUpdates,
                reusedWeights.getAverage(),
                depletions,
                Metrics.of(all));
    }

    private Map<String, Double> builtInMetrics(Agent<S, A, ?> watched) {
        OptionalInt distinct = watched.distinctParticles();
        return Map.ofEntries(
                Map.entry(Metrics.SEARCH_EFFECTIVE_PARTICLES, searchHealth.effectiveParticles()),
                Map.entry(Metrics.SEARCH_COLLAPSED, searchHealth.collapsedShare()),
                Map.entry(Metrics.FILTER_EFFECTIVE_PARTICLES, watched.health().effectiveParticles()),
                Map.entry(Metrics.FILTER_COLLAPSED, watched.health().collapsedShare()),
                Map.entry(Metrics.DISTINCT_PARTICLES, distinct.isPresent() ? distinct.getAsInt() : Double.NaN),
                Map.entry(Metrics.DECISION_SECONDS_P99, decisionTimes.percentile(99)),
                Map.entry(Metrics.DECISION_SECONDS_MAX, decisionTimes.percentile(100)));
    }
}
