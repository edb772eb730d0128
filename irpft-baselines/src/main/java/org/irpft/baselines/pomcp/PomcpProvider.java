package org.irpft.baselines.pomcp;

import java.util.Optional;
import java.util.ServiceLoader;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.spi.Inline;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.Part;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.baselines.Reach;
import org.irpft.core.parts.LeafProvider;
import org.irpft.core.parts.SelectionProvider;

/** The planner {@code pomcp}. */
public final class PomcpProvider extends PlannerProvider<PomcpProvider.Parameters> {
    /** Its keys. */
    public record Parameters(
            @Inline Reach reach,

            @Parameter(doc = "c, the selection's scale of exploration", min = 0)
            double exploration,

            @Parameter(doc = "which tried action a simulation takes; with none, ucb")
            Optional<Part<SelectionProvider<?>>> selection,

            @Parameter(doc = "the value of the state at which a simulation leaves the tree; with none, rollout")
            Optional<Part<LeafProvider<?>>> leaf) {}

    /** For {@link ServiceLoader}. */
    public PomcpProvider() {
        super(
                "pomcp",
                "tree search over histories; needs no density, but observations that repeat",
                new Parameters(Reach.ofDepth(20), 30, Optional.empty(), Optional.empty()));
    }

    @Override
    public boolean prefersLargeFilter() {
        return true;
    }

    @Override
    public <S, A, O> Planner<S, A> create(Parameters parameters, Objective<S, A, O> objective) {
        return new Pomcp<>(objective, parameters);
    }
}
