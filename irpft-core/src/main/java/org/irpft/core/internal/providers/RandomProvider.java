package org.irpft.core.internal.providers;

import org.irpft.api.ActionSpace;
import org.irpft.api.Decision;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.api.spi.Provider;
import org.irpft.core.toolkit.Beliefs;

/** The planner {@code random}. */
public final class RandomProvider extends PlannerProvider<Provider.NoParameters> {
    public RandomProvider() {
        super("random", "takes a random action from the problem's action space, without planning", new NoParameters());
    }

    @Override
    public <S, A, O> Planner<S, A> create(NoParameters parameters, Objective<S, A, O> objective) {
        ActionSpace<S, A> actions = objective.problem().actions();
        return (belief, deadline, random) ->
                Decision.of(actions.sample(Beliefs.live(belief, objective.problem()), random));
    }
}
