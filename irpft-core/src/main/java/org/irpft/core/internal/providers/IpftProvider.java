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
                "particle filter tree that pays for information and makes each belief afresh",
                BeliefSearchParameters.DEFAULT);
    }

    @Override
    public <S, A, O> Planner<S, A> create(BeliefSearchParameters parameters, Objective<S, A, O> objective) {
        return parameters.applyTo(TreeSearch.ipft(objective), objective).build();
    }
}
