package org.irpft.experiments.internal.episode;

import static java.util.Objects.requireNonNull;

import java.util.DoubleSummaryStatistics;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Health;
import org.irpft.api.ModelException;
import org.irpft.api.Planner;
import org.irpft.core.Agent;
import org.jspecify.annotations.Nullable;

/** Stands between an agent and its planner, and adds up what an episode costs and earns. */
final class EpisodeTotals<S, A> implements Planner<S, A> {
    private @Nullable Planner<S, A> planner;
    private final DoubleSummaryStatistics reusedWeights = new DoubleSummaryStatistics();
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
        nanos += System.nanoTime() - start;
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

    Row row(int episode, Row.Outcome outcome) {
        boolean failed = outcome == Row.Outcome.FAILED;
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
                failed || agent == null
                        ? Vitals.UNKNOWN
                        : Vitals.of(searchHealth, agent.health(), agent.distinctParticles()));
    }
}
