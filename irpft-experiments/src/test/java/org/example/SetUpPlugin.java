package org.example;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.api.SetUp;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.api.spi.ProblemProvider;
import org.irpft.api.spi.Provider;

/** A plugin that shows when set-up is done. It is outside {@code org.irpft}, so that {@code --plugins} accepts it. */
public final class SetUpPlugin {
    public static final AtomicInteger TASKS_RUN = new AtomicInteger();

    private SetUpPlugin() {}

    /** A problem whose reward fills a cache on first use. That first call returns 1, and every later call 0. */
    public static final class Cached extends ProblemProvider<Cached.Parameters> {
        public record Parameters(boolean drawn) {}

        public Cached() {
            super("cached", "fills a cache on first use", new Parameters(false));
        }

        private static Pomdp<Double, Double, Double> withEmptyCache() {
            AtomicBoolean empty = new AtomicBoolean(true);
            return Pomdp.<Double, Double, Double>builder()
                    .discount(0.9)
                    .actions(List.of(0.0))
                    .initialState(random -> 0.0)
                    .nextState((x, step, random) -> x)
                    .observe((step, x, random) -> x)
                    .logObservationDensity((step, x, seen) -> 0)
                    .reward((x, step, next) -> empty.getAndSet(false) ? 1 : 0)
                    .build();
        }

        @Override
        public Pomdp<?, ?, ?> create(Parameters parameters) {
            Pomdp<Double, Double, Double> problem = withEmptyCache();
            return !parameters.drawn()
                    ? problem
                    : (Pomdp<?, ?, ?>) Proxy.newProxyInstance(
                            Pomdp.class.getClassLoader(),
                            new Class<?>[] {Pomdp.class},
                            (self, method, arguments) -> switch (method.getName()) {
                                case "forEpisode" -> withEmptyCache();
                                case "equals" -> System.identityHashCode(self) == System.identityHashCode(arguments[0]);
                                default -> method.invoke(problem, arguments);
                            });
        }
    }

    /** A planner that reports a decision as one simulation if it met an empty cache, and as one update if it was not prepared. */
    public static final class Probe extends PlannerProvider<Provider.NoParameters> {
        public Probe() {
            super("probe", "reports the set-up that its decisions meet", new NoParameters());
        }

        @Override
        public <S, A, O> Planner<S, A> create(NoParameters none, Objective<S, A, O> objective) {
            return new Planner<>() {
                private boolean prepared;
                private int decisions;

                @Override
                public void prepare(SetUp setUp) {
                    prepared = setUp.once("counting", "", Integer.class, progress -> TASKS_RUN.incrementAndGet()) > 0;
                }

                @Override
                public Decision<A> plan(Belief<S> belief, Deadline deadline, UniformRandomProvider random) {
                    decisions++;
                    A action = objective.problem().actions().sample(belief, random);
                    double emptyCache = objective.problem().reward(belief.state(0), action, belief.state(0));
                    return Decision.of(action).withEffort((long) emptyCache, prepared ? 0 : 1);
                }

                @Override
                public List<String> warnings() {
                    return decisions == 0 ? List.of() : List.of("the bounds crossed " + decisions + " times");
                }
            };
        }
    }
}
