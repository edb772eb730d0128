package org.irpft.api;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.irpft.api.internal.Text;
import org.irpft.api.internal.ValueKey;
import org.jspecify.annotations.Nullable;

/** The tabular model that {@link TabularModel#of} makes from lists and functions. */
final class ListedTables<S, A, O> implements TabularModel<S, A, O> {
    /** Numbers the members of a list. */
    private static final class Numbering<T> {
        private final String kind;
        private final List<T> members;
        private final Map<ValueKey, Integer> indices = new HashMap<>();

        Numbering(String kind, List<T> listed) {
            this.kind = kind;
            members = List.copyOf(listed);
            for (T member : members) {
                if (indices.putIfAbsent(new ValueKey(member), indices.size()) != null) {
                    throw new IllegalArgumentException("the " + kind + " " + Text.show(member) + " is listed twice");
                }
            }
        }

        int indexOf(T member) {
            Integer index = indices.get(new ValueKey(member));
            if (index == null) {
                throw new ModelException("the tabular model does not list the " + kind + " " + Text.show(member)
                        + "; list every " + kind + ", and give its class equals and hashCode");
            }
            return index;
        }

        SparseDistribution numbered(Belief<T> distribution) {
            int[] support = new int[distribution.size()];
            double[] probabilities = new double[support.length];
            Arrays.setAll(probabilities, distribution::weight);
            Arrays.setAll(support, entry -> probabilities[entry] > 0 ? indexOf(distribution.state(entry)) : 0);
            return SparseDistribution.of(support, probabilities);
        }
    }

    private final Numbering<S> states;
    private final List<A> actions;
    private final SparseDistribution initialBelief;
    private final BiFunction<S, A, Belief<S>> transitions;
    private final Optional<Observations<O>> observations;

    ListedTables(
            List<S> states,
            List<A> actions,
            Belief<S> initialBelief,
            BiFunction<S, A, Belief<S>> transitions,
            List<O> observations,
            @Nullable BiFunction<A, S, Belief<O>> sensor) {
        this.states = new Numbering<>("state", states);
        this.actions = new Numbering<>("action", actions).members;
        this.initialBelief = this.states.numbered(initialBelief);
        this.transitions = transitions;
        this.observations = Optional.ofNullable(sensor)
                .map(function -> new ListedObservations(new Numbering<>("observation", observations), function));
    }

    @Override
    public int stateCount() {
        return states.members.size();
    }

    @Override
    public S state(int index) {
        return states.members.get(index);
    }

    @Override
    public int indexOf(S state) {
        return states.indexOf(state);
    }

    @Override
    public List<A> actions() {
        return actions;
    }

    @Override
    public SparseDistribution initialBelief() {
        return initialBelief;
    }

    @Override
    public SparseDistribution transitions(int state, int action) {
        return states.numbered(transitions.apply(state(state), actions.get(action)));
    }

    @Override
    public Optional<Observations<O>> observations() {
        return observations;
    }

    private final class ListedObservations implements Observations<O> {
        private final Numbering<O> listed;
        private final BiFunction<A, S, Belief<O>> sensor;

        ListedObservations(Numbering<O> listed, BiFunction<A, S, Belief<O>> sensor) {
            this.listed = listed;
            this.sensor = sensor;
        }

        @Override
        public int count() {
            return listed.members.size();
        }

        @Override
        public int indexOf(O observation) {
            return listed.indexOf(observation);
        }

        @Override
        public String name(int index) {
            return Text.show(listed.members.get(index));
        }

        @Override
        public SparseDistribution probabilities(int action, int nextState) {
            return listed.numbered(sensor.apply(actions.get(action), state(nextState)));
        }
    }
}
