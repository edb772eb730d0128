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
import org.irpft.baselines.internal.RootParticles;
import org.irpft.core.toolkit.Capabilities;
import org.irpft.core.toolkit.Policies;

/** QMDP takes the action with the largest Σ_s b(s)·Q(s, a), where Q is the action value of the fully observed problem. It assumes that the state is revealed after one step, so it never acts to gather information. It uses only the state reward. */
public final class Qmdp<S, A> implements Planner<S, A> {
    /** Makes the planner {@code qmdp}. */
    public static final class Provider extends PlannerProvider<NoParameters> {
        /** Creates the provider; {@link ServiceLoader} calls this constructor. */
        public Provider() {
            super(
                    "qmdp",
                    "takes the action that would be best if the state were revealed after it; uses only state rewards",
                    new NoParameters());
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
     * Creates the planner for a problem.
     *
     * @throws MissingCapabilityException if the problem lacks state values or discrete actions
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
        RootParticles<S> particles = RootParticles.of(belief, problem, random).orElse(null);
        if (particles == null) {
            return Decision.of(Policies.rollout(problem).action(belief, random));
        }
        Belief<S> live = particles.live();
        double share = particles.share();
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
