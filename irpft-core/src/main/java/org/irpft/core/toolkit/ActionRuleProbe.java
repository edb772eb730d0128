package org.irpft.core.toolkit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ActionSpace;
import org.irpft.api.Belief;
import org.irpft.api.ModelException;
import org.irpft.api.Pomdp;
import org.irpft.core.internal.Model;

/** Finds out on what the legal actions of a problem depend. */
final class ActionRuleProbe {
    private static final int WALKS = 10;
    private static final int STEPS = 25;
    private static final int STATES_COMPARED = 8;

    enum Dependence {
        /** The action space does not read the belief. */
        NOTHING,
        /** So far, each belief has had the same legal actions as each of its states. */
        OBSERVED_PART,
        HIDDEN_PART
    }

    /** A belief update, as {@link HistoryBeliefs#after}. */
    @FunctionalInterface
    interface Filter<S, A, O> {
        Belief<S> after(Belief<S> belief, A action, O observation, S next, UniformRandomProvider random);
    }

    private ActionRuleProbe() {}

    static <S, A, O> Dependence run(Pomdp<S, A, O> problem, Filter<S, A, O> filter) {
        UniformRandomProvider random = ModelWalks.fixedStream();
        Optional<S> first = initialStates(problem, random).findFirst();
        if (first.isEmpty()) {
            return Dependence.OBSERVED_PART;
        }
        if (!readsBelief(problem.actions(), first.get(), random)) {
            return Dependence.NOTHING;
        }
        Belief<S> initial = Belief.of(
                Stream.concat(first.stream(), initialStates(problem, random)).toList());
        for (int walk = 0; walk < WALKS; walk++) {
            Belief<S> belief = initial;
            for (int step = 0; step < STEPS; step++) {
                if (differsByState(problem, belief)) {
                    return Dependence.HIDDEN_PART;
                }
                A action = problem.actions().sample(belief, random);
                S next = Model.nextState(problem, belief.sample(random), action, random);
                // After a terminal state the walk tries another action, so that it gets far in a problem that ends
                // easily.
                if (!problem.isTerminal(next)) {
                    belief = filter.after(belief, action, Model.observe(problem, action, next, random), next, random);
                }
            }
        }
        return Dependence.OBSERVED_PART;
    }

    private static <S> Stream<S> initialStates(Pomdp<S, ?, ?> problem, UniformRandomProvider random) {
        return Stream.generate(() -> Model.initialState(problem, random))
                .limit(HistoryBeliefs.PARTICLES)
                .filter(state -> !problem.isTerminal(state));
    }

    /** A function that does not look at its argument gives the same answer for every belief. */
    private static <S, A> boolean readsBelief(ActionSpace<S, A> space, S state, UniformRandomProvider random) {
        WatchedBelief<S> watched = new WatchedBelief<>(state);
        if (space.list(watched).isEmpty()) {
            space.allows(watched, space.sample(Belief.certain(state), random));
        }
        return watched.wasRead;
    }

    /** Returns whether knowing one of the belief's states would change the legal actions. */
    static <S, A> boolean differsByState(Pomdp<S, A, ?> problem, Belief<S> belief) {
        ActionSpace<S, A> space = problem.actions();
        Optional<Object[]> legal = space.list(belief).map(List::toArray);
        UniformRandomProvider random = ModelWalks.fixedStream();
        for (S state : Beliefs.evenDraws(belief, STATES_COMPARED)) {
            Belief<S> certain = Belief.certain(state);
            try {
                if (legal.isPresent()
                        ? !Arrays.deepEquals(
                                legal.get(),
                                space.list(certain).orElse(List.of()).toArray())
                        : !space.allows(belief, space.sample(certain, random))) {
                    return true;
                }
            } catch (ModelException noActionAtThisState) {
                return true;
            }
        }
        return false;
    }

    private static final class WatchedBelief<S> implements Belief<S> {
        private final S state;
        private boolean wasRead;

        WatchedBelief(S state) {
            this.state = state;
        }

        @Override
        public int size() {
            wasRead = true;
            return 1;
        }

        @Override
        public S state(int index) {
            wasRead = true;
            return state;
        }

        @Override
        public double weight(int index) {
            wasRead = true;
            return 1;
        }
    }
}
