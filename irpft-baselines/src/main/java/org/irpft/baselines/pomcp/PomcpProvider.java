package org.irpft.baselines.pomcp;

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
import org.irpft.core.parts.LeafProvider;
import org.irpft.core.parts.SelectionProvider;

/** Makes the planner {@code pomcp}. */
public final class PomcpProvider extends PlannerProvider<PomcpProvider.Parameters> {
    private static final String NAME = "pomcp";
    private static final String DESCRIPTION =
            "POMCP: tree search over histories; needs discrete observations, but no observation density";
    private static final Parameters DEFAULTS =
            new Parameters(Reach.ofDepth(20), 30, Optional.empty(), Optional.empty());

    /** The keys of {@code pomcp}, except {@code observation-bin}. */
    public record Parameters(
            @Inline Reach reach,

            @Parameter(doc = "c, the exploration constant of the selection rule, in units of reward", min = 0)
            double exploration,

            @Parameter(doc = "the rule that selects among the actions already tried; with none, ucb")
            Optional<Part<SelectionProvider<?>>> selection,

            @Parameter(doc = "the value of the state at which a simulation leaves the tree; with none, rollout")
            Optional<Part<LeafProvider<?>>> leaf) {}

    /** Creates the provider; {@link ServiceLoader} calls this constructor. */
    public PomcpProvider() {
        super(NAME, DESCRIPTION, DEFAULTS);
    }

    @Override
    public boolean prefersLargeFilter() {
        return true;
    }

    @Override
    public <S, A, O> Planner<S, A> create(Parameters parameters, Objective<S, A, O> objective) {
        return new Pomcp<>(objective, objective.problem(), parameters);
    }

    /**
     * The provider that experiment files name. It adds the key {@code observation-bin}.
     *
     * @since 0.3.0
     */
    public static final class WithBins extends PlannerProvider<WithBins.Keys> {
        /** All keys of {@code pomcp}. */
        public record Keys(
                @Inline Parameters search,

                @Parameter(doc = BinnedObservations.DOC, above = 0)
                OptionalDouble observationBin) {}

        /** Creates the provider; {@link ServiceLoader} calls this constructor. */
        public WithBins() {
            super(NAME, DESCRIPTION, new Keys(DEFAULTS, OptionalDouble.empty()));
        }

        @Override
        public boolean prefersLargeFilter() {
            return true;
        }

        @Override
        public <S, A, O> Planner<S, A> create(Keys keys, Objective<S, A, O> objective) {
            return new Pomcp<>(
                    objective, BinnedObservations.of(objective.problem(), keys.observationBin()), keys.search());
        }
    }
}
