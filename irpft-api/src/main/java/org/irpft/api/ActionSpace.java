package org.irpft.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;

/** The actions open at a belief: a finite list, or a sampler, which a lambda can give. */
@FunctionalInterface
public interface ActionSpace<S, A> {
    /** The same finite set everywhere. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    static <S, A> ActionSpace<S, A> of(A... actions) {
        return of(List.of(actions));
    }

    /** The same finite set everywhere. */
    static <S, A> ActionSpace<S, A> of(List<A> actions) {
        if (actions.isEmpty()) {
            throw new IllegalArgumentException("the set of actions is empty");
        }
        List<A> copy = List.copyOf(actions);
        return new FiniteActions<>(belief -> copy, false);
    }

    /** A finite set that depends on the belief. Planners never take an action outside it. */
    static <S, A> ActionSpace<S, A> legal(Function<Belief<S>, List<A>> actionsAt) {
        return new FiniteActions<>(actionsAt, true);
    }

    /** Draws an action. Progressive widening, rollouts and the {@code random} planner call this. */
    A sample(Belief<S> belief, UniformRandomProvider random);

    /** All the actions at this belief, if they are finitely many. */
    default Optional<List<A>> list(Belief<S> belief) {
        return Optional.empty();
    }

    /** An action that a search over sampled actions should try first at its root. */
    default Optional<A> first(Belief<S> belief) {
        return Optional.empty();
    }

    /** Whether the action may be taken at this belief. */
    default boolean allows(Belief<S> belief, A action) {
        return true;
    }
}
