package org.irpft.core.check;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ActionSpace;
import org.irpft.api.Belief;
import org.irpft.api.ModelException;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.ContractViolation;
import org.irpft.api.internal.Text;
import org.irpft.api.internal.ValueKey;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.Streams;

/** Checks the assumptions that a search makes about actions and observations. */
record ActionCheck<S, A, O>(Pomdp<S, A, O> problem, List<Probe<S, A, O>> probes, long seed) {
    private static final int PROBES = 300;
    private static final int LISTED_ACTIONS_TRIED = 50;

    void areLegal() {
        UniformRandomProvider random = Streams.of(seed);
        ActionSpace<S, A> space = problem.actions();
        for (Probe<S, A, O> probe : probes.subList(0, Math.min(PROBES, probes.size()))) {
            Belief<S> belief = Belief.certain(probe.state());
            requireLegal("ActionSpace.sample", probe.action(), belief, random);
            space.first(belief).ifPresent(action -> requireLegal("ActionSpace.first", action, belief, random));
            problem.rolloutPolicy()
                    .ifPresent(policy ->
                            requireLegal("the rollout policy", policy.action(belief, random), belief, random));
            space.list(belief).ifPresent(members -> {
                if (members.isEmpty()) {
                    throw ContractViolation.noActions(belief);
                }
                members.stream()
                        .limit(LISTED_ACTIONS_TRIED)
                        .forEach(action -> requireLegal("ActionSpace.list", action, belief, random));
            });
        }
    }

    private void requireLegal(String origin, A action, Belief<S> belief, UniformRandomProvider random) {
        S state = belief.state(0);
        boolean listed = problem.actions()
                .list(belief)
                .map(members -> members.stream().anyMatch(member -> Objects.deepEquals(member, action)))
                .orElse(true);
        if (!listed || !problem.actions().allows(belief, action)) {
            throw new ModelException(origin + " gave " + Text.show(action)
                    + ", which is not equal to any action allowed at the state " + Text.show(state));
        }
        Model.reward(problem, state, action, Model.nextState(problem, state, action, random));
    }

    /**
     * Checks that the legal actions do not depend on the order of the particles. A search applies
     * one action to all the particles.
     */
    void areLegalWhenUncertain(Belief<S> belief, UniformRandomProvider random) {
        List<S> states =
                IntStream.range(0, belief.size()).mapToObj(belief::state).toList();
        // The weights are unequal, so that a rule that reads the most probable state meets no tie.
        double[] weights = random.doubles(states.size(), 1, 2).toArray();
        Belief<S> mixed = Belief.weighted(states, weights);
        int shift = random.nextInt(states.size());
        int[] order = IntStream.range(0, states.size())
                .map(i -> (states.size() + shift - i) % states.size())
                .toArray();
        Belief<S> reordered = Belief.weighted(
                Arrays.stream(order).mapToObj(states::get).toList(),
                Arrays.stream(order).mapToDouble(i -> weights[i]).toArray());
        ActionSpace<S, A> space = problem.actions();
        List<A> listed = space.list(mixed).orElseGet(() -> List.of(space.sample(mixed, random)));
        for (A action : listed.subList(0, Math.min(LISTED_ACTIONS_TRIED, listed.size()))) {
            if (!space.allows(reordered, action)
                    && space.list(reordered).orElse(List.of()).stream()
                            .noneMatch(other -> Contents.of(other).isNear(Contents.of(action)))) {
                throw new ModelException("the action " + Text.show(action) + " is legal when the first particle is "
                        + Text.show(mixed.state(0))
                        + ", but not when the same belief starts with " + Text.show(reordered.state(0))
                        + "; a search applies an action to every particle, so the rule must read them all"
                        + " when it decides which actions are legal");
            }
            states.forEach(
                    state -> Model.reward(problem, state, action, Model.nextState(problem, state, action, random)));
        }
        problem.rolloutPolicy()
                .ifPresent(policy -> requireLegal("the rollout policy", policy.action(mixed, random), mixed, random));
    }

    /**
     * Returns a warning for each type whose equal values have different hash codes. A search finds
     * actions and observations in long lists by their hash codes.
     */
    List<String> hashWarnings() {
        Probe<S, A, O> probe = probes.get(0);
        return Stream.<Supplier<Object>>of(
                        () -> problem.actions().sample(Belief.certain(probe.state()), Streams.of(seed)),
                        () -> problem.observe(probe.action(), probe.next(), Streams.of(seed)))
                .filter(sameDraw -> Stream.generate(sameDraw)
                                .limit(2)
                                .map(value -> new ValueKey(value).hashCode())
                                .distinct()
                                .count()
                        > 1)
                .map(sameDraw -> "equal values of " + sameDraw.get().getClass().getName()
                        + " have different hash codes, so a search with many children would treat them as"
                        + " different; implement hashCode")
                .toList();
    }

    void areComparable() {
        for (Probe<S, A, O> probe : probes.subList(0, Math.min(PROBES, probes.size()))) {
            requireEqual("action", () -> problem.actions().sample(Belief.certain(probe.state()), Streams.of(seed)));
            requireEqual("observation", () -> problem.observe(probe.action(), probe.next(), Streams.of(seed)));
        }
    }

    private static void requireEqual(String kind, Supplier<Object> sameDraw) {
        Object first = sameDraw.get();
        if (!Objects.deepEquals(first, sameDraw.get())) {
            throw new ModelException(
                    "two " + kind + "s of type " + first.getClass().getName()
                            + " with the same contents are not equal, so a search would treat them as "
                            + "different; implement equals (a record compares its arrays by identity), or use"
                            + " a plain array");
        }
    }
}
