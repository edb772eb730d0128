package org.irpft.tutorial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.irpft.api.Decision;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.PlannerProvider;

/** Takes the sampled action with the best reward on the next step. */
public final class Greedy extends PlannerProvider<Greedy.Parameters> {
    public record Parameters(
            @Parameter(doc = "how many actions to try", min = 1)
            int tries,

            @Parameter(doc = "how many states to draw for each action", min = 1)
            int particles) {}

    public Greedy() {
        super("greedy", "looks one step ahead", new Parameters(20, 20));
    }

    @Override
    public <S, A, O> Planner<S, A> create(Parameters parameters, Objective<S, A, O> objective) {
        Pomdp<S, A, O> problem = objective.problem();
        return (belief, deadline, random) -> {
            List<Decision.ActionValue<A>> values = new ArrayList<>();
            do {
                A action = problem.actions().sample(belief, random);
                double sum = 0;
                for (int draw = 0; draw < parameters.particles(); draw++) {
                    S state = belief.sample(random);
                    sum += problem.reward(state, action, problem.nextState(state, action, random));
                }
                values.add(new Decision.ActionValue<>(action, sum / parameters.particles(), 1));
            } while (values.size() < parameters.tries() && !deadline.hasPassed());
            A best = Collections.max(values, Comparator.comparingDouble(Decision.ActionValue::value))
                    .action();
            return Decision.of(best).withValues(values).withEffort(values.size(), 0);
        };
    }
}
