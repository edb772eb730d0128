package org.irpft.core.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.ModelException;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.Text;
import org.irpft.core.internal.Streams;
import org.jspecify.annotations.Nullable;

/**
 * Checks that each method of the model changes nothing, and depends only on its arguments and on
 * the random generator that is passed in.
 */
final class PurityCheck<S, A, O> {
    private static final int PROBES = 300;

    private final Map<String, BiFunction<Probe<S, A, O>, UniformRandomProvider, Object>> methods =
            new LinkedHashMap<>();
    private final Pomdp<S, A, O> problem;
    private final List<Probe<S, A, O>> probes;
    private final long seed;

    PurityCheck(Pomdp<S, A, O> problem, List<Probe<S, A, O>> probes, long seed) {
        this.problem = problem;
        // A model that mutates its arguments may have turned a probe's state into a terminal state.
        this.probes = probes.stream()
                .filter(probe -> !problem.isTerminal(probe.state()))
                .limit(PROBES)
                .toList();
        this.seed = seed;
        methods.put("initialState", (probe, random) -> problem.initialState(random));
        methods.put("nextState", (probe, random) -> problem.nextState(probe.state(), probe.action(), random));
        methods.put("observe", (probe, random) -> problem.observe(probe.action(), probe.next(), random));
        methods.put(
                "logObservationDensity",
                (probe, random) -> problem.hasObservationDensity()
                        ? problem.logObservationDensity(probe.action(), probe.next(), probe.observation())
                        : 0);
        methods.put("reward", (probe, random) -> problem.reward(probe.state(), probe.action(), probe.next()));
        methods.put("isTerminal", (probe, random) -> problem.isTerminal(probe.next()));
        methods.put(
                "ActionSpace.sample",
                (probe, random) -> problem.actions().sample(Belief.certain(probe.state()), random));
        problem.transitionDensity()
                .ifPresent(density -> methods.put(
                        "TransitionDensity.logDensity",
                        (probe, random) -> density.logDensity(probe.state(), probe.action(), probe.next())));
        problem.rolloutPolicy()
                .ifPresent(policy -> methods.put(
                        "the rollout policy", (probe, random) -> policy.action(Belief.certain(probe.state()), random)));
        problem.recovery()
                .ifPresent(recovery -> methods.put(
                        "Recovery.draw",
                        (probe, random) -> recovery.draw(
                                Belief.certain(probe.state()), probe.action(), probe.observation(), random)));
    }

    void leavesValuesAlone() {
        UniformRandomProvider random = Streams.of(seed);
        methods.forEach((name, method) -> {
            for (Probe<S, A, O> probe : Stream.concat(Stream.ofNullable(fresh(random)), probes.stream())
                    .toList()) {
                if (problem.isTerminal(probe.state())) {
                    continue;
                }
                Contents before = Contents.of(probe);
                Object result = method.apply(probe, random);
                if (!Contents.of(probe).equals(before)) {
                    throw new ModelException(
                            name + " changes its arguments, here to " + probe + "; return a new value instead");
                }
                Contents returned = Contents.of(result);
                Object later = method.apply(probe, random);
                if (!Contents.of(result).equals(returned)) {
                    throw new ModelException(name + " changes a value that it returned before, here to "
                            + Text.show(later) + "; do not reuse a buffer");
                }
            }
        });
    }

    /**
     * Returns a probe whose next state has not been passed to any method, to detect a mutation that
     * happens only once. The probe's parts are separate objects drawn from equal seeds.
     */
    private @Nullable Probe<S, A, O> fresh(UniformRandomProvider random) {
        long start = random.nextLong();
        S state = problem.initialState(Streams.of(start));
        if (problem.isTerminal(state)) {
            return null;
        }
        A action = problem.actions().sample(Belief.certain(state), random);
        Supplier<S> next =
                () -> problem.nextState(problem.initialState(Streams.of(start)), action, Streams.of(start, 1));
        return new Probe<>(state, action, next.get(), problem.observe(action, next.get(), random));
    }

    void repeats() {
        methods.forEach((name, method) -> {
            for (int i = 0; i < probes.size(); i++) {
                Object first = method.apply(probes.get(i), Streams.of(seed, i));
                Contents expected = Contents.of(first);
                Object second = method.apply(probes.get(i), Streams.of(seed, i));
                if (!Contents.of(second).equals(expected)) {
                    throw new ModelException(
                            name + " gave " + Text.show(first) + " and then " + Text.show(second)
                                    + " from the same arguments and seed; draw only from the generator that is passed in, and keep no state");
                }
            }
        });
    }
}
