package org.irpft.core.internal.providers;

import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.core.TreeSearch;

/** The planner {@code pft-dpw}. */
public final class PftDpwProvider extends PlannerProvider<BeliefSearchParameters> {
    public PftDpwProvider() {
        super("pft-dpw", "particle filter tree with double progressive widening", BeliefSearchParameters.DEFAULT);
    }

    @Override
    public <S, A, O> Planner<S, A> create(BeliefSearchParameters parameters, Objective<S, A, O> objective) {
        return parameters.applyTo(TreeSearch.pftDpw(objective), objective).build();
    }
}
