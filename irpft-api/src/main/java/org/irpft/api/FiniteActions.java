package org.irpft.api;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.internal.ContractViolation;

/**
 * A discrete action space.
 *
 * @param varies whether the list of actions depends on the belief
 */
record FiniteActions<S, A>(Function<Belief<S>, List<A>> actionsAt, boolean varies) implements ActionSpace<S, A> {
    @Override
    public A sample(Belief<S> belief, UniformRandomProvider random) {
        List<A> actions = members(belief);
        return actions.get(random.nextInt(actions.size()));
    }

    @Override
    public Optional<List<A>> list(Belief<S> belief) {
        return Optional.of(members(belief));
    }

    @Override
    public boolean allows(Belief<S> belief, A action) {
        return !varies || members(belief).stream().anyMatch(member -> Objects.deepEquals(member, action));
    }

    private List<A> members(Belief<S> belief) {
        List<A> actions = actionsAt.apply(belief);
        if (actions.isEmpty()) {
            throw ContractViolation.noActions(belief);
        }
        return actions;
    }
}
