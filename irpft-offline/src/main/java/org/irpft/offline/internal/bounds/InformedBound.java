package org.irpft.offline.internal.bounds;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.irpft.offline.internal.model.Dynamics;
import org.irpft.offline.internal.model.SparseBelief;
import org.irpft.offline.internal.model.SparseModel;
import org.irpft.offline.internal.model.SparseRows;

/**
 * The first upper bound: Hauskrecht's fast informed bound, which is the value of an agent that learns the state one step late.
 * It is the fixed point of Q(s, a) = R(s, a) + γ Σ_o max_a′ Σ_s′ T(s′ | s, a) Z(o | a, s′) Q(s′, a′). The iteration starts from the
 * values of the fully observed problem and falls, so every sweep is valid. Immutable once it is made.
 */
public final class InformedBound {
    /** The informed sweeps end after about so many multiplications. On a dense model, trials are then a better use of the time. */
    private static final long MOST_WORK = 1_000_000_000;

    private final SparseModel model;

    /** Q by visible value, action and hidden value. */
    private final double[][][] actionValues;

    /** The largest Q, by visible and hidden value. */
    private final double[][] stateValues;

    /** Computes the bound. If it is told to stop early, the bound is looser. */
    public InformedBound(SparseModel model, BooleanSupplier stop) {
        this.model = model;
        stateValues = new double[model.visibleCount][model.hiddenCount];
        actionValues = new double[model.visibleCount][model.actionCount][model.hiddenCount];
        solveFullyObserved(stop);
        Sweep sweep = new Sweep();
        Convergence convergence = new Convergence(model);
        while (convergence.needsSweep()) {
            for (int step = 0; step < model.visibleCount && !stop.getAsBoolean(); step++) {
                sweep.tighten(convergence.order(step, model.visibleCount), convergence);
            }
        }
    }

    /** Returns an upper bound on the value of each state, by visible and hidden value. The caller must not change it. */
    public double[][] corners() {
        return stateValues;
    }

    /** Returns an upper bound on the value of taking an action at a belief. */
    public double value(SparseBelief belief, int action) {
        return belief.dot(actionValues[belief.visible][action]) + belief.mass * model.roundingMargin;
    }

    /** Returns an upper bound on the value of a belief. */
    public double value(SparseBelief belief) {
        double best = Double.NEGATIVE_INFINITY;
        double[][] values = actionValues[belief.visible];
        int action = 0;
        for (; action + 4 <= values.length; action += 4) {
            best = Math.max(
                    best,
                    bestOfFour(belief, values[action], values[action + 1], values[action + 2], values[action + 3]));
        }
        for (; action < values.length; action++) {
            best = Math.max(best, belief.dot(values[action]));
        }
        return best + belief.mass * model.roundingMargin;
    }

    /** One pass over the belief serves four actions. */
    private static double bestOfFour(
            SparseBelief belief, double[] first, double[] second, double[] third, double[] fourth) {
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        for (int k = 0; k < belief.size; k++) {
            int state = belief.states[k];
            double weight = belief.weights[k];
            sum0 += weight * first[state];
            sum1 += weight * second[state];
            sum2 += weight * third[state];
            sum3 += weight * fourth[state];
        }
        return Math.max(Math.max(sum0, sum1), Math.max(sum2, sum3));
    }

    /**
     * Value iteration from 0, which is much quicker than from above where rewards end. For any V, with r the largest amount by
     * which a backup raises it, V + r / (1 − γ) is an upper bound.
     */
    private void solveFullyObserved(BooleanSupplier stop) {
        Convergence convergence = new Convergence(model);
        double[] best = new double[model.hiddenCount];
        while (!stop.getAsBoolean() && convergence.needsSweep()) {
            for (int step = 0; step < model.visibleCount; step++) {
                int visible = convergence.order(step, model.visibleCount);
                backUpFullyObserved(visible, best);
                for (int hidden = 0; hidden < best.length; hidden++) {
                    convergence.note(stateValues[visible][hidden], best[hidden]);
                    stateValues[visible][hidden] = best[hidden];
                }
            }
        }
        double residual = 0;
        for (int visible = 0; visible < model.visibleCount; visible++) {
            backUpFullyObserved(visible, best);
            for (int hidden = 0; hidden < best.length; hidden++) {
                residual = Math.max(residual, best[hidden] - stateValues[visible][hidden]);
            }
        }
        double shift = (residual + 2 * model.roundingMargin) / (1 - model.discount);
        for (int visible = 0; visible < model.visibleCount; visible++) {
            for (double[] values : actionValues[visible]) {
                raise(values, shift);
            }
            raise(stateValues[visible], shift);
        }
    }

    private void raise(double[] values, double shift) {
        double highest = model.valueScale + model.roundingMargin / (1 - model.discount);
        for (int hidden = 0; hidden < values.length; hidden++) {
            values[hidden] = Math.min(highest, values[hidden] + shift);
        }
    }

    private void backUpFullyObserved(int visible, double[] best) {
        Arrays.fill(best, Double.NEGATIVE_INFINITY);
        for (int action = 0; action < model.actionCount; action++) {
            backUpFullyObserved(model.dynamics(visible, action), actionValues[visible][action], best);
        }
    }

    private void backUpFullyObserved(Dynamics dynamics, double[] values, double[] best) {
        SparseRows rows = dynamics.transitions;
        int entry = 0;
        for (int hidden = 0; hidden < values.length; hidden++) {
            double sum = 0;
            int end = rows.starts[hidden + 1];
            while (entry != end) {
                sum += rows.values[entry] * stateValue(dynamics, rows.columns[entry++]);
            }
            values[hidden] = dynamics.rewards[hidden] + model.discount * sum;
            if (values[hidden] > best[hidden]) {
                best[hidden] = values[hidden];
            }
        }
    }

    private double stateValue(Dynamics dynamics, int column) {
        int place = column < model.hiddenCount ? 0 : column / model.hiddenCount;
        return stateValues[dynamics.targets[place]][column - place * model.hiddenCount];
    }

    /** The buffers of the informed backup. */
    private final class Sweep {
        private final int actions = model.actionCount;

        /** For each observation, the sums over the next states for each next action. */
        private final double[][] sums = new double[model.observationCount][actions];

        private final int[] observed = new int[model.observationCount];
        private final boolean[] isObserved = new boolean[model.observationCount];
        private final double[] nextValues = new double[actions];
        private int observedCount;
        private long work;

        void tighten(int visible, Convergence convergence) {
            for (int hidden = 0; hidden < model.hiddenCount && work < MOST_WORK; hidden++) {
                tighten(visible, hidden, convergence);
            }
        }

        private void tighten(int visible, int hidden, Convergence convergence) {
            double best = Double.NEGATIVE_INFINITY;
            for (int action = 0; action < actions; action++) {
                Dynamics dynamics = model.dynamics(visible, action);
                double[] values = actionValues[visible][action];
                double value = dynamics.rewards[hidden] + model.discount * future(dynamics, action, hidden);
                values[hidden] = Math.min(values[hidden], value + model.roundingMargin);
                best = Math.max(best, values[hidden]);
            }
            convergence.note(stateValues[visible][hidden], best);
            stateValues[visible][hidden] = best;
        }

        private double future(Dynamics dynamics, int action, int hidden) {
            SparseRows rows = dynamics.transitions;
            int start = rows.starts[hidden];
            int end = rows.starts[hidden + 1];
            if (end - start == 1) {
                return rows.values[start] * stateValue(dynamics, rows.columns[start]);
            }
            double total = 0;
            int lastPlace = -1;
            // The entries of one target are neighbours, because a row lists its states in increasing order.
            for (int entry = start; entry < end; entry++) {
                int place = rows.columns[entry] / model.hiddenCount;
                if (place != lastPlace) {
                    total += collect();
                    lastPlace = place;
                }
                add(dynamics.targets[place], rows.columns[entry] % model.hiddenCount, action, rows.values[entry]);
            }
            return total + collect();
        }

        private void add(int visible, int hidden, int action, double probability) {
            for (int next = 0; next < actions; next++) {
                nextValues[next] = probability * actionValues[visible][next][hidden];
            }
            SparseRows sensor = model.sensor(visible, action);
            work += (long) actions * (1 + sensor.starts[hidden + 1] - sensor.starts[hidden]);
            for (int entry = sensor.starts[hidden]; entry != sensor.starts[hidden + 1]; entry++) {
                int observation = sensor.columns[entry];
                if (!isObserved[observation]) {
                    isObserved[observation] = true;
                    observed[observedCount++] = observation;
                }
                double[] row = sums[observation];
                for (int next = 0; next < row.length; next++) {
                    row[next] += sensor.values[entry] * nextValues[next];
                }
            }
        }

        /** Returns the sum over the observations of the best next action's value, and clears the buffers. */
        private double collect() {
            double total = 0;
            while (observedCount > 0) {
                int observation = observed[--observedCount];
                double[] row = sums[observation];
                double best = row[0];
                for (int next = 0; next < row.length; next++) {
                    best = Math.max(best, row[next]);
                    row[next] = 0;
                }
                isObserved[observation] = false;
                total += best;
            }
            return total;
        }
    }
}
