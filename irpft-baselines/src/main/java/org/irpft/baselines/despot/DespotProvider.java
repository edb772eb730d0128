package org.irpft.baselines.despot;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.spi.Inline;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.Part;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.baselines.Reach;
import org.irpft.baselines.internal.BinnedObservations;
import org.irpft.core.parts.BoundsProvider;

/** Makes the planner {@code despot}, with the bounds that the problem offers. {@link WithBounds} can also take other bounds. */
public final class DespotProvider extends PlannerProvider<DespotProvider.Parameters> {
    private static final String NAME = "despot";
    private static final String DESCRIPTION =
            "DESPOT: regularised search between bounds, over fixed scenarios; needs no observation density";
    private static final Parameters DEFAULTS =
            new Parameters(Reach.ofDepth(90), 500, 0.01, 0.95, 0, OptionalDouble.empty(), Optional.empty());

    /** A policy whose mean return over the scenarios is the lower bound. */
    public enum DefaultPolicy {
        /** The problem's rollout policy, or random actions if it has none. */
        ROLLOUT,
        /** The action that would be best if the state were revealed after it. */
        QMDP,
        /** Random actions. */
        RANDOM
    }

    /** The keys of {@code despot}, except {@code bounds} and {@code observation-bin}. */
    public record Parameters(
            @Inline Reach reach,

            @Parameter(doc = "K, the number of scenarios", min = 1, max = 1_000_000)
            int scenarios,

            @Parameter(
                    doc = "the regularisation: the cost of a node of the policy, in units of reward; 0 turns it off",
                    min = 0)
            double lambda,

            @Parameter(
                    doc = "the fraction of the gap between the root's bounds that a trial aims to leave",
                    min = 0,
                    max = 0.999)
            double xi,

            @Parameter(
                    doc = "the search ends when the root's bounds differ by at most this, in units of reward",
                    min = 0)
            double gap,

            @Parameter(
                    doc =
                            "the largest reward of a step; gives the upper bound if there are no value bounds or state values")
            OptionalDouble largestReward,

            @Parameter(
                    doc =
                            "the policy whose rollouts give the lower bound; with none, value bounds give it, or else rollout")
            Optional<DefaultPolicy> defaultPolicy) {}

    /** Creates the provider. */
    public DespotProvider() {
        super(NAME, DESCRIPTION, DEFAULTS);
    }

    @Override
    public boolean prefersLargeFilter() {
        return true;
    }

    @Override
    public <S, A, O> Planner<S, A> create(Parameters parameters, Objective<S, A, O> objective) {
        return new Despot<>(objective, objective.problem(), parameters, Optional.empty());
    }

    /**
     * The provider that experiment files name. It adds the keys {@code bounds} and {@code observation-bin}.
     *
     * @since 0.3.0
     */
    public static final class WithBounds extends PlannerProvider<WithBounds.Keys> {
        /** All keys of {@code despot}. */
        public record Keys(
                @Inline Parameters search,

                @Parameter(doc = "the value bounds to search between; with none, those that the problem offers")
                Optional<Part<BoundsProvider<?>>> bounds,

                @Parameter(doc = BinnedObservations.DOC, above = 0)
                OptionalDouble observationBin) {}

        /** Creates the provider; {@link ServiceLoader} calls this constructor. */
        public WithBounds() {
            super(NAME, DESCRIPTION, new Keys(DEFAULTS, Optional.empty(), OptionalDouble.empty()));
        }

        @Override
        public boolean prefersLargeFilter() {
            return true;
        }

        @Override
        public <S, A, O> Planner<S, A> create(Keys keys, Objective<S, A, O> objective) {
            return new Despot<>(
                    objective,
                    BinnedObservations.of(objective.problem(), keys.observationBin()),
                    keys.search(),
                    keys.bounds());
        }
    }
}
