package org.irpft.baselines.adaops;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.ServiceLoader;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.spi.Inline;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.baselines.Reach;

/** The planner {@code adaops}. */
public final class AdaOpsProvider extends PlannerProvider<AdaOpsProvider.Parameters> {
    /** Its keys. */
    public record Parameters(
            @Inline Reach reach,

            @Parameter(
                    doc = "no expansion of a step starts after this many belief updates",
                    min = 1,
                    max = 1_000_000_000)
            OptionalInt updates,

            @Parameter(doc = "beliefs within this L1 distance share a child", min = 0, max = 2)
            double delta,

            @Parameter(
                    doc = "the particles of a resampled belief; with a grid, of one that fills two cells",
                    min = 1,
                    max = 1_000_000)
            int minParticles,

            @Parameter(doc = "with a grid, the most particles", min = 1, max = 1_000_000)
            int maxParticles,

            @Parameter(doc = "for KLD-sampling, a cell's width on each axis, or 0 to ignore it", min = 0)
            List<Double> grid,

            @Parameter(
                    doc = "a belief is resampled when its particles exceed its effective ones by this factor",
                    min = 1)
            double designEffect,

            @Parameter(doc = "the share of the root's gap that a trial leaves", min = 0, max = 0.999)
            double xi,

            @Parameter(doc = "the search ends when the root's bounds are this near", min = 0)
            double gap,

            @Parameter(doc = "gives the upper bound, for a problem without value bounds or state values")
            OptionalDouble largestReward) {}

    /** For {@link ServiceLoader}. */
    public AdaOpsProvider() {
        super(
                "adaops",
                "search between bounds, with adaptive particles and like beliefs packed together",
                new Parameters(
                        Reach.ofDepth(90),
                        OptionalInt.empty(),
                        0.1,
                        30,
                        1000,
                        List.of(),
                        2,
                        0.95,
                        0.001,
                        OptionalDouble.empty()));
    }

    @Override
    public boolean prefersLargeFilter() {
        return true;
    }

    @Override
    public <S, A, O> Planner<S, A> create(Parameters parameters, Objective<S, A, O> objective) {
        return new AdaOps<>(objective, parameters);
    }
}
