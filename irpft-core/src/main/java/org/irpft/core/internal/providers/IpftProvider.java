package org.irpft.core.internal.providers;

import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.core.TreeSearch;

/** The planner {@code ipft}. */
public final class IpftProvider extends PlannerProvider<BeliefSearchParameters> {
    public IpftProvider() {
        super(
                "ipft",
                "information particle filter tree, which rewards information gain and samples a new belief at each visit",
                BeliefSearchParameters.DEFAULT);
    }

    @Override
    public <S, A, O> Planner<S, A> create(BeliefSearchParameters parameters, Objective<S, A, O> objective) {
        return parameters.<S, A, O>start(TreeSearch::ipft, objective).build();
    }
}
