package org.irpft.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.irpft.api.internal.Text;

/** The optimal values V and Q of a tabular model, by the indices of its states and actions. It is immutable. */
final class ValueTable<S, A> {
    private static final long MAX_PAIRS = 200_000_000;

    /** A longer row is often a uniform distribution or a reset, which many states share. */
    private static final int LONGEST_UNSHARED_ROW = 64;

    private static final int MAX_SHARED_ROWS = 1024;

    /** Finds the long rows that a model returns more than once as the same object, and gives each a node of its own. */
    private static final class SharedRows {
        final List<SparseDistribution> rows = new ArrayList<>();
        private final int firstNode;
        private final IdentityHashMap<SparseDistribution, SparseDistribution> shortcuts = new IdentityHashMap<>();
        private final Set<SparseDistribution> recent = Collections.newSetFromMap(new IdentityHashMap<>());

        SharedRows(int firstNode) {
            this.firstNode = firstNode;
        }

        /** Returns a certain step to the row's node if the row is shared, and otherwise the row. */
        SparseDistribution shorten(SparseDistribution row) {
            if (row.size() <= LONGEST_UNSHARED_ROW) {
                return row;
            }
            if (!shortcuts.containsKey(row) && !recent.add(row) && rows.size() < MAX_SHARED_ROWS) {
                shortcuts.put(row, SparseDistribution.certain(firstNode + rows.size()));
                rows.add(row);
            }
            if (recent.size() > MAX_SHARED_ROWS) {
                recent.clear();
            }
            return shortcuts.getOrDefault(row, row);
        }
    }

    private final IndexedMdp<S, A> model;
    private final double discount;
    private final int[] columns;
    private final double[] values;

    /** Q at state × actions + action, or NaN where the action is not allowed. */
    private final double[] actionValues;

    /**
     * Solves the model.
     *
     * @param columns the actions of the table, as indices into the model's actions
     * @param allowedIn gives for each non-terminal state a test of the places in {@code columns}
     */
    ValueTable(
            IndexedMdp<S, A> model,
            double discount,
            int[] columns,
            Function<S, IntPredicate> allowedIn,
            DoubleConsumer progress) {
        this.discount = discount;
        this.model = model;
        this.columns = columns;
        long pairs = (long) model.stateCount() * columns.length;
        if (pairs > MAX_PAIRS) {
            throw new ModelException("the tabular model has " + pairs + " pairs of a state and an action, but value"
                    + " iteration takes at most " + MAX_PAIRS);
        }
        actionValues = new double[(int) pairs];
        Arrays.fill(actionValues, Double.NaN);
        BellmanEquations equations = equations(allowedIn, fraction -> progress.accept(fraction / 2));
        values = BellmanSolver.solve(
                equations,
                discount,
                node -> Text.show(model.state(stateOf(node, equations))),
                fraction -> progress.accept((1 + fraction) / 2));
        int choice = 0;
        for (int pair = 0; pair < actionValues.length; pair++) {
            if (!Double.isNaN(actionValues[pair])) {
                actionValues[pair] = equations.backUp(choice++, values);
            }
        }
        // V is made exactly the largest Q, so that bounds from the two never cross by rounding.
        for (int state = 0; state < model.stateCount(); state++) {
            if (equations.firstChoice(state) < equations.firstChoice(state + 1)) {
                values[state] = Double.NEGATIVE_INFINITY;
                for (int pair = state * columns.length; pair < (state + 1) * columns.length; pair++) {
                    values[state] = actionValues[pair] > values[state] ? actionValues[pair] : values[state];
                }
            }
        }
    }

    /** Each state is a node. Each shared row is a further node, so that a sweep sums the row only once. */
    private BellmanEquations equations(Function<S, IntPredicate> allowedIn, DoubleConsumer progress) {
        int states = model.stateCount();
        BellmanEquations equations =
                new BellmanEquations(states + MAX_SHARED_ROWS, actionValues.length + MAX_SHARED_ROWS);
        SharedRows shared = new SharedRows(states);
        for (int index = 0; index < states; index++) {
            equations.addNode();
            IntPredicate allowed = model.isTerminal(index) ? column -> false : allowedIn.apply(model.state(index));
            for (int column = 0; column < columns.length; column++) {
                if (allowed.test(column)) {
                    IndexedMdp.Step step = model.step(index, columns[column]);
                    equations.addChoice(step.reward(), discount, shared.shorten(step.next()));
                    actionValues[index * columns.length + column] = 0;
                }
            }
            if (index % (1 + states / 100) == 0) {
                progress.accept((double) index / states);
            }
        }
        for (SparseDistribution row : shared.rows) {
            equations.addNode();
            equations.addChoice(0, 1, row);
        }
        return equations;
    }

    /** Returns the node's state, or for the node of a shared row, a state of that row. */
    private int stateOf(int node, BellmanEquations equations) {
        return node < model.stateCount() ? node : equations.target(equations.firstTerm(equations.firstChoice(node)));
    }

    int indexOf(S state) {
        return model.indexOf(state);
    }

    double value(int state) {
        return values[state];
    }

    /** Returns Q. An action that is not allowed in the state is evaluated only now, because its row may not be defined. */
    double actionValue(int state, int column) {
        double stored = actionValues[state * columns.length + column];
        return Double.isNaN(stored) ? backUp(state, columns[column]) : stored;
    }

    private double backUp(int state, int action) {
        if (model.isTerminal(state)) {
            return 0;
        }
        IndexedMdp.Step step = model.step(state, action);
        SparseDistribution next = step.next();
        double sum = step.reward();
        for (int entry = 0; entry < next.size(); entry++) {
            sum += discount * next.probability(entry) * values[next.index(entry)];
        }
        return sum;
    }
}
