package org.irpft.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The actions that are available at a belief. Every problem returns an action space from {@link
 * Pomdp#actions}.
 *
 * <p>For discrete actions, use {@link #of(List)} or {@link #legal}. For continuous actions,
 * implement {@link #sample}, for example with a lambda.
 */
@FunctionalInterface
public interface ActionSpace<S, A> {
    /**
     * Returns a discrete action space that has the given actions at every belief.
     *
     * @throws IllegalArgumentException if no action is given
     */
    @SafeVarargs
    @SuppressWarnings("varargs")
    static <S, A> ActionSpace<S, A> of(A... actions) {
        return of(List.of(actions));
    }

    /**
     * Returns a discrete action space that has the given actions at every belief. The list is
     * copied.
     *
     * @throws IllegalArgumentException if the list is empty
     */
    static <S, A> ActionSpace<S, A> of(List<A> actions) {
        if (actions.isEmpty()) {
            throw new IllegalArgumentException("the set of actions is empty");
        }
        List<A> copy = List.copyOf(actions);
        return new FiniteActions<>(belief -> copy, false);
    }

    /**
     * Returns a discrete action space whose actions depend on the belief. Planners never take an
     * action outside the list.
     *
     * @param actionsAt returns the legal actions at a belief. The list must not be empty, and must
     *     not depend on the order of the belief's particles.
     */
    static <S, A> ActionSpace<S, A> legal(Function<Belief<S>, List<A>> actionsAt) {
        return new FiniteActions<>(actionsAt, true);
    }

    /**
     * Draws an action that is legal at the belief. Progressive widening, the default rollout policy
     * and the planner {@code random} call this method.
     */
    A sample(Belief<S> belief, UniformRandomProvider random);

    /**
     * Returns all the legal actions at the belief if the actions are discrete. Returns an empty
     * optional, which is the default, if the actions are continuous.
     */
    default Optional<List<A>> list(Belief<S> belief) {
        return Optional.empty();
    }

    /**
     * Returns a promising action to try before any other action at the belief. By default there is
     * none.
     *
     * <p>The hint is used only with continuous actions. A tree search uses the hint at its root
     * only, whereas the belief graph may use the hint at any node.
     */
    default Optional<A> first(Belief<S> belief) {
        return Optional.empty();
    }

    /** Returns whether the action is legal at the belief. By default every action is legal. */
    default boolean allows(Belief<S> belief, A action) {
        return true;
    }
}
