package org.irpft.baselines.policy;

import java.util.ServiceLoader;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.Policy;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.api.spi.Provider.NoParameters;
import org.irpft.core.toolkit.Beliefs;
import org.irpft.core.toolkit.Policies;

/** Follows the problem's rollout policy without searching. A search that uses this policy should score higher. */
public final class PolicyPlanner<S, A> implements Planner<S, A> {
    /** Makes the planner {@code policy}. */
    public static final class Provider extends PlannerProvider<NoParameters> {
        /** Creates the provider; {@link ServiceLoader} calls this constructor. */
        public Provider() {
            super(
                    "policy",
                    "follows the problem's rollout policy without searching; takes random actions if there is none",
                    new NoParameters());
        }

        @Override
        public boolean prefersLargeFilter() {
            return true;
        }

        @Override
        public <S, A, O> Planner<S, A> create(NoParameters parameters, Objective<S, A, O> objective) {
            return new PolicyPlanner<>(objective.problem());
        }
    }

    private final Pomdp<S, A, ?> problem;
    private final Policy<S, A> policy;

    /** Creates the planner for a problem. */
    public PolicyPlanner(Pomdp<S, A, ?> problem) {
        this.problem = problem;
        policy = Policies.rollout(problem);
    }

    @Override
    public Decision<A> plan(Belief<S> belief, Deadline deadline, UniformRandomProvider random) {
        return Decision.of(policy.action(Beliefs.live(belief, problem), random));
    }
}
