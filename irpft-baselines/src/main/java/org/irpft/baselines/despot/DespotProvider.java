package org.irpft.baselines.despot;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.spi.Inline;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.baselines.Reach;

/** The planner {@code despot}. */
public final class DespotProvider extends PlannerProvider<DespotProvider.Parameters> {
    /** A policy whose return over the scenarios is a lower bound. */
    public enum DefaultPolicy {
        /** The problem's rollout policy. */
        ROLLOUT,
        /** The best action if the state were then revealed. */
        QMDP,
        /** Draws from the action space. */
        RANDOM
    }

    /** Its keys. */
    public record Parameters(
            @Inline Reach reach,

            @Parameter(doc = "K, the number of scenarios", min = 1, max = 1_000_000)
            int scenarios,

            @Parameter(doc = "the price of a node of the policy; 0 gives plain DESPOT", min = 0)
            double lambda,

            @Parameter(doc = "the share of the root's gap that a trial leaves", min = 0, max = 0.999)
            double xi,

            @Parameter(doc = "the search ends when the root's bounds are this near", min = 0)
            double gap,

            @Parameter(doc = "gives the upper bound, for a problem without value bounds or state values")
            OptionalDouble largestReward,

            @Parameter(doc = "gives the lower bound; with none, the problem's value bounds do, or else rollout")
            Optional<DefaultPolicy> defaultPolicy) {}

    /** For {@link ServiceLoader}. */
    public DespotProvider() {
        super(
                "despot",
                "regularised search between bounds, over fixed scenarios; needs no density",
                new Parameters(Reach.ofDepth(90), 500, 0.01, 0.95, 0, OptionalDouble.empty(), Optional.empty()));
    }

    @Override
    public boolean prefersLargeFilter() {
        return true;
    }

    @Override
    public <S, A, O> Planner<S, A> create(Parameters parameters, Objective<S, A, O> objective) {
        return new Despot<>(objective, parameters);
    }
}
