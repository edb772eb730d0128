package org.irpft.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.irpft.api.internal.ValueKey;
import org.jspecify.annotations.Nullable;

/** Solves the fully observed version of a problem with few states, on first use. Safe to share between threads. */
public final class ValueIteration<S, A> implements StateValues<S, A> {
    private static final double TOLERANCE = 1e-10;
    private static final int MAX_SWEEPS = 100_000;

    /** Lists where an action can lead. */
    @FunctionalInterface
    public interface Transitions<S, A> {
        /** The distribution of the next state. */
        Belief<S> from(S state, A action);
    }

    private final Pomdp<S, A, ?> problem;
    private final Supplier<List<S>> states;
    private final List<A> actions;
    private final Map<ValueKey, Integer> columns = new HashMap<>();
    private final Transitions<S, A> transitions;
    private volatile @Nullable Map<S, double[]> table;

    /**
     * Prepares the solution without computing it.
     *
     * @param problem gives the reward, the discount and which states are terminal
     * @param states every state that is not terminal, with {@code equals} and {@code hashCode}
     */
    public ValueIteration(
            Pomdp<S, A, ?> problem, Supplier<List<S>> states, List<A> actions, Transitions<S, A> transitions) {
        this.problem = problem;
        this.states = states;
        this.actions = List.copyOf(actions);
        this.transitions = transitions;
        IntStream.range(0, actions.size()).forEach(a -> columns.putIfAbsent(new ValueKey(actions.get(a)), a));
    }

    @Override
    public double value(S state) {
        return row(state)[actions.size()];
    }

    @Override
    public double actionValue(S state, A action) {
        return row(state)[columnOf(action)];
    }

    @Override
    public void meanActionValues(Belief<S> belief, List<A> wanted, double[] into) {
        boolean inOrder = wanted.equals(actions);
        int count = wanted.size();
        Arrays.fill(into, 0, count, 0);
        for (int i = 0; i < belief.size(); i++) {
            double weight = belief.weight(i);
            if (weight > 0) {
                double[] row = row(belief.state(i));
                for (int a = 0; a < count; a++) {
                    into[a] += weight * row[inOrder ? a : columnOf(wanted.get(a))];
                }
            }
        }
    }

    private int columnOf(A action) {
        Integer column = columns.get(new ValueKey(action));
        // Without a hashCode to match its equals, an action is still found.
        for (int a = 0; column == null && a < actions.size(); a++) {
            column = Objects.deepEquals(actions.get(a), action) ? a : null;
        }
        if (column == null) {
            throw new ModelException("value iteration was not given the action " + action);
        }
        return column;
    }

    /** Q for each action, then V. */
    private double[] row(S state) {
        Map<S, double[]> solved = table;
        return lookUp(solved == null ? solve() : solved, state);
    }

    private double[] lookUp(Map<S, double[]> rows, S state) {
        double[] row = rows.get(state);
        if (row == null) {
            throw new ModelException("value iteration was not given the state " + state);
        }
        return row;
    }

    private synchronized Map<S, double[]> solve() {
        Map<S, double[]> known = table;
        if (known != null) {
            return known;
        }
        Map<S, double[]> rows = new LinkedHashMap<>();
        states.get().forEach(state -> rows.put(state, new double[actions.size() + 1]));
        List<Backup> backups = new ArrayList<>();
        rows.keySet().forEach(state -> actions.forEach(action -> backups.add(new Backup(rows, state, action))));
        for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
            if (sweep(rows.values(), backups.iterator()) < TOLERANCE) {
                table = rows;
                return rows;
            }
        }
        throw new ModelException("value iteration did not converge; use a discount below 1");
    }

    private double sweep(Collection<double[]> rows, Iterator<Backup> backups) {
        int valueIndex = actions.size();
        double change = 0;
        for (double[] row : rows) {
            double best = Double.NEGATIVE_INFINITY;
            for (int a = 0; a < valueIndex; a++) {
                row[a] = backups.next().value(valueIndex);
                best = Math.max(best, row[a]);
            }
            change = Math.max(change, Math.abs(best - row[valueIndex]) / Math.max(1, Math.abs(best)));
            row[valueIndex] = best;
        }
        return change;
    }

    /** The Bellman backup of one state and action. */
    private final class Backup {
        private final double[][] successors;
        private final double[] discountedChances;
        private final double reward;

        Backup(Map<S, double[]> rows, S state, A action) {
            Belief<S> next = transitions.from(state, action);
            reward = next.expectation(arrival -> problem.reward(state, action, arrival));
            int[] live = IntStream.range(0, next.size())
                    .filter(i -> !problem.isTerminal(next.state(i)))
                    .toArray();
            successors = Arrays.stream(live)
                    .mapToObj(i -> lookUp(rows, next.state(i)))
                    .toArray(double[][]::new);
            discountedChances = Arrays.stream(live)
                    .mapToDouble(i -> problem.discount() * next.weight(i))
                    .toArray();
        }

        double value(int valueIndex) {
            double sum = reward;
            for (int i = 0; i < successors.length; i++) {
                sum += discountedChances[i] * successors[i][valueIndex];
            }
            return sum;
        }
    }
}
