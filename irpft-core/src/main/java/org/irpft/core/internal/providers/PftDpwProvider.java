package org.irpft.core.internal.providers;

import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.spi.Inline;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.core.TreeSearch;

/** The planner {@code pft-dpw}. */
public final class PftDpwProvider extends PlannerProvider<PftDpwProvider.Parameters> {
    public record Parameters(
            @Inline BeliefSearchParameters search,

            @Parameter(doc = "whether equal observations share one child; use this for discrete observations")
            boolean mergeObservations) {}

    public PftDpwProvider() {
        super(
                "pft-dpw",
                "particle filter tree with double progressive widening",
                new Parameters(BeliefSearchParameters.DEFAULT, false));
    }

    @Override
    public <S, A, O> Planner<S, A> create(Parameters parameters, Objective<S, A, O> objective) {
        return parameters
                .search()
                .<S, A, O>start(TreeSearch::pftDpw, objective)
                .mergeObservations(parameters.mergeObservations())
                .build();
    }
}
