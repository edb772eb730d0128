package org.irpft.filters;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.irpft.api.ModelException;
import org.irpft.api.Pomdp;
import org.irpft.api.SparseDistribution;
import org.irpft.api.TabularModel;
import org.irpft.core.toolkit.ModelCalls;
import org.jspecify.annotations.Nullable;

/** Remembers the rows of a tabular model that one thread has asked for, each with the rewards of its transitions. */
final class TransitionRows<S, A> {
    /** T(· | s, a), and r(s, a, s′) for each of its entries. */
    static final class Row {
        private final SparseDistribution next;
        private final double[] rewards;

        Row(SparseDistribution next, double[] rewards) {
            this.next = next;
            this.rewards = rewards;
        }

        SparseDistribution next() {
            return next;
        }

        double reward(int entry) {
            return rewards[entry];
        }
    }

    /** The rows are forgotten when they hold this many transitions, which bounds their memory to some tens of megabytes. */
    private static final int MOST_TRANSITIONS = 500_000;

    private final TabularModel<S, A, ?> model;
    private final ModelCalls<S, A, ?> calls;
    private final List<A> actions;
    private final Map<Object, Integer> actionIndices = new HashMap<>();
    private final @Nullable Row[] @Nullable [] rowsByState;
    private long transitions;

    TransitionRows(Pomdp<S, A, ?> problem, TabularModel<S, A, ?> model) {
        this.model = model;
        calls = new ModelCalls<>(problem);
        actions = model.actions();
        for (int index = 0; index < actions.size(); index++) {
            actionIndices.putIfAbsent(ModelCalls.keyOf(actions.get(index)), index);
        }
        rowsByState = new Row[model.stateCount()][];
    }

    int indexOf(A action) {
        Integer index = actionIndices.get(ModelCalls.keyOf(action));
        if (index == null) {
            throw new ModelException("the tabular model does not list the action " + action);
        }
        return index;
    }

    Row row(int state, int action) {
        Row[] known = rowsByState[state];
        Row row = known == null ? null : known[action];
        return row == null ? compute(state, action) : row;
    }

    private Row compute(int state, int action) {
        SparseDistribution next = model.transitions(state, action);
        S from = model.state(state);
        double[] rewards = new double[next.size()];
        Arrays.setAll(rewards, entry -> calls.reward(from, actions.get(action), model.state(next.index(entry))));
        transitions += next.size();
        if (transitions > MOST_TRANSITIONS) {
            Arrays.fill(rowsByState, null);
            transitions = 0;
        }
        Row[] known = Objects.requireNonNullElseGet(rowsByState[state], () -> new Row[actions.size()]);
        rowsByState[state] = known;
        known[action] = new Row(next, rewards);
        return known[action];
    }
}
