package org.irpft.core.internal.providers;

import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.core.TreeSearch;

/** The planner {@code pomcpow}. */
public final class PomcpowProvider extends PlannerProvider<SearchParameters> {
    public PomcpowProvider() {
        super(
                "pomcpow",
                "POMCPOW: tree search that simulates one state at a time and builds weighted "
                        + "beliefs; state rewards only",
                SearchParameters.DEFAULT);
    }

    @Override
    public <S, A, O> Planner<S, A> create(SearchParameters parameters, Objective<S, A, O> objective) {
        return parameters.applyTo(TreeSearch.pomcpow(objective), objective).build();
    }
}
