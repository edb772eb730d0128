package org.irpft.baselines.adaops;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.ServiceLoader;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.spi.Inline;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.Part;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.baselines.Reach;
import org.irpft.core.parts.BoundsProvider;

/** Makes the planner {@code adaops}, with the bounds that the problem offers. {@link WithBounds} can also take other bounds. */
public final class AdaOpsProvider extends PlannerProvider<AdaOpsProvider.Parameters> {
    private static final String NAME = "adaops";
    private static final String DESCRIPTION =
            "AdaOPS: search between bounds, with adaptive particle filtering and similar beliefs merged";
    private static final Parameters DEFAULTS = new Parameters(
            Reach.ofDepth(90), OptionalInt.empty(), 0.1, 30, 1000, List.of(), 2, 0.95, 0.001, OptionalDouble.empty());

    /** The keys of {@code adaops}, except {@code bounds}. */
    public record Parameters(
            @Inline Reach reach,

            @Parameter(
                    doc = "no expansion starts after this many belief updates in one step",
                    min = 1,
                    max = 1_000_000_000)
            OptionalInt updates,

            @Parameter(doc = "sibling beliefs within this L1 distance are merged into one child", min = 0, max = 2)
            double delta,

            @Parameter(
                    doc =
                            "the number of particles of a resampled belief; with a grid, the number for a belief in two cells",
                    min = 1,
                    max = 1_000_000)
            int minParticles,

            @Parameter(doc = "with a grid, the largest number of particles", min = 1, max = 1_000_000)
            int maxParticles,

            @Parameter(doc = "for KLD-sampling, the width of a cell on each axis; 0 ignores the axis", min = 0)
            List<Double> grid,

            @Parameter(
                    doc =
                            "a belief is resampled when its number of particles exceeds its effective sample size by this factor",
                    min = 1)
            double designEffect,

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
            OptionalDouble largestReward) {}

    /** Creates the provider. */
    public AdaOpsProvider() {
        super(NAME, DESCRIPTION, DEFAULTS);
    }

    @Override
    public boolean prefersLargeFilter() {
        return true;
    }

    @Override
    public <S, A, O> Planner<S, A> create(Parameters parameters, Objective<S, A, O> objective) {
        return new AdaOps<>(objective, parameters, Optional.empty());
    }

    /**
     * The provider that experiment files name. It adds the key {@code bounds}.
     *
     * @since 0.3.0
     */
    public static final class WithBounds extends PlannerProvider<WithBounds.Keys> {
        /** All keys of {@code adaops}. */
        public record Keys(
                @Inline Parameters search,

                @Parameter(doc = "the value bounds to search between; with none, those that the problem offers")
                Optional<Part<BoundsProvider<?>>> bounds) {}

        /** Creates the provider; {@link ServiceLoader} calls this constructor. */
        public WithBounds() {
            super(NAME, DESCRIPTION, new Keys(DEFAULTS, Optional.empty()));
        }

        @Override
        public boolean prefersLargeFilter() {
            return true;
        }

        @Override
        public <S, A, O> Planner<S, A> create(Keys keys, Objective<S, A, O> objective) {
            return new AdaOps<>(objective, keys.search(), keys.bounds());
        }
    }
}
