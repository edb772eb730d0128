package org.irpft.baselines.qmdp;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.api.SetUp;
import org.irpft.api.StateValues;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.api.spi.Provider.NoParameters;
import org.irpft.core.toolkit.Beliefs;
import org.irpft.core.toolkit.Capabilities;
import org.irpft.core.toolkit.Policies;

/** Takes the action that would be best if the state were revealed after it, so it never acts to learn. It sees the state reward alone. */
public final class Qmdp<S, A> implements Planner<S, A> {
    /** The planner {@code qmdp}. */
    public static final class Provider extends PlannerProvider<NoParameters> {
        /** For {@link ServiceLoader}. */
        public Provider() {
            super("qmdp", "the best action if the state were then revealed; state rewards only", new NoParameters());
        }

        @Override
        public boolean prefersLargeFilter() {
            return true;
        }

        @Override
        public <S, A, O> Planner<S, A> create(NoParameters parameters, Objective<S, A, O> objective) {
            return new Qmdp<>(objective.problem());
        }
    }

    private static final String NAME = "the planner qmdp";

    private final Pomdp<S, A, ?> problem;
    private final StateValues<S, A> values;
    private final Function<Belief<S>, List<A>> actions;

    /**
     * The planner for a problem.
     *
     * @throws MissingCapabilityException without state values or a finite set of actions
     */
    public Qmdp(Pomdp<S, A, ?> problem) {
        this.problem = problem;
        values = Capabilities.stateValues(problem, NAME);
        actions = Capabilities.finiteActions(problem, NAME);
    }

    @Override
    public void prepare(SetUp setUp) {
        Capabilities.prepare(values, setUp);
    }

    @Override
    public Decision<A> plan(Belief<S> belief, Deadline deadline, UniformRandomProvider random) {
        Belief<S> live = Beliefs.live(belief, problem);
        double share = Beliefs.liveShare(belief, problem);
        List<A> legal = actions.apply(live);
        double[] means = Policies.qmdpValues(values, live, legal);
        List<Decision.ActionValue<A>> found = IntStream.range(0, means.length)
                .mapToObj(a -> new Decision.ActionValue<>(legal.get(a), share * means[a], 0))
                .toList();
        return Decision.of(Collections.max(found, Comparator.comparingDouble(Decision.ActionValue::value))
                        .action())
                .withValues(found);
    }
}
