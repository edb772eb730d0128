package org.irpft.problems.pomdpfile;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.irpft.api.Belief;
import org.irpft.api.ModelException;
import org.irpft.api.StateValues;
import org.irpft.api.ValueBounds;
import org.irpft.problems.pomdpfile.PomdpFile.Symbol;
import org.jspecify.annotations.Nullable;

/** The values of a table's fully observed problem, and the bounds that they and each fixed action give. They are computed on first use. */
final class TableValues implements StateValues<Symbol, Symbol>, ValueBounds<Symbol> {
    private static final double TOLERANCE = 1e-10;
    private static final int MOST_SWEEPS = 1_000_000;

    private final Tables tables;
    private final double discount;
    /** By row of the tables: Q, and the value of taking that action for ever. */
    private volatile double @Nullable [] optimal;

    private volatile double @Nullable [] blind;

    TableValues(Tables tables, double discount) {
        this.tables = tables;
        this.discount = discount;
    }

    private double[] optimal() {
        double[] known = optimal;
        if (known == null) {
            known = solve(true);
            optimal = known;
        }
        return known;
    }

    private double[] blind() {
        double[] known = blind;
        if (known == null) {
            known = solve(false);
            blind = known;
        }
        return known;
    }

    private double[] solve(boolean chooses) {
        int states = tables.states().size();
        double[] rewards = IntStream.range(0, tables.transitions().length)
                .mapToDouble(tables::meanReward)
                .toArray();
        double[] values = new double[rewards.length];
        double[] best = new double[states];
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            Map<Distribution, Double> shared = new HashMap<>();
            double change = 0;
            for (int row = 0; row < values.length; row++) {
                if (row % states == 0 && !chooses) {
                    shared.clear();
                    System.arraycopy(values, row, best, 0, states);
                }
                // Long rows are mostly uniform ones, which many states share.
                Distribution next = tables.transitions()[row];
                double value = rewards[row]
                        + discount
                                * (next.outcomes.length > 64
                                        ? shared.computeIfAbsent(next, unused -> mean(next, best))
                                        : mean(next, best));
                change = Math.max(change, Math.abs(value - values[row]) / Math.max(1, Math.abs(value)));
                values[row] = value;
            }
            if (change < TOLERANCE) {
                return values;
            }
            Arrays.setAll(best, state -> largest(values, state));
        }
        throw new ModelException("value iteration did not converge; use a smaller discount");
    }

    private static double mean(Distribution next, double[] values) {
        double sum = 0;
        for (int place = 0; place < next.outcomes.length; place++) {
            sum += next.chances[place] * values[next.outcomes[place]];
        }
        return sum;
    }

    private double largest(double[] values, int state) {
        double best = Double.NEGATIVE_INFINITY;
        for (int row = state; row < values.length; row += tables.states().size()) {
            best = Math.max(best, values[row]);
        }
        return best;
    }

    @Override
    public double value(Symbol state) {
        return largest(optimal(), state.index());
    }

    @Override
    public double actionValue(Symbol state, Symbol action) {
        return optimal()[tables.row(action.index(), state.index())];
    }

    @Override
    public double lower(Belief<Symbol> belief) {
        return bestMean(blind(), belief);
    }

    @Override
    public double upper(Belief<Symbol> belief) {
        return bestMean(optimal(), belief);
    }

    private double bestMean(double[] values, Belief<Symbol> belief) {
        double best = Double.NEGATIVE_INFINITY;
        for (int action = 0; action < tables.actions().size(); action++) {
            int first = tables.row(action, 0);
            best = Math.max(best, belief.expectation(state -> values[first + state.index()]));
        }
        return best;
    }
}
