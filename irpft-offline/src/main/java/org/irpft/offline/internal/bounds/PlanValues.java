package org.irpft.offline.internal.bounds;

import org.irpft.offline.internal.model.Dynamics;
import org.irpft.offline.internal.model.SparseModel;
import org.irpft.offline.internal.model.SparseRows;

/** Computes the values of a plan from those of its successors. It belongs to one thread. */
public final class PlanValues {
    private final SparseModel model;
    private double[] future = new double[0];

    public PlanValues(SparseModel model) {
        this.model = model;
    }

    /** Returns α(y) = R(y, a) + γ Σ T(x′, y′ | x, y, a) Σ Z(o | a, x′, y′) α_{x′,o}(y′), rounded down. */
    public double[] of(int visible, int action, AlphaVector[] successors) {
        Dynamics dynamics = model.dynamics(visible, action);
        int hiddenCount = model.hiddenCount;
        if (future.length < dynamics.targets.length * hiddenCount) {
            future = new double[dynamics.targets.length * hiddenCount];
        }
        for (int target = 0; target < dynamics.targets.length; target++) {
            averageOverObservations(model.sensor(dynamics.targets[target], action), successors, target);
        }
        double[] values = new double[hiddenCount];
        SparseRows transitions = dynamics.transitions;
        int entry = 0;
        for (int hidden = 0; hidden < hiddenCount; hidden++) {
            double sum = 0;
            int end = transitions.starts[hidden + 1];
            while (entry != end) {
                sum += transitions.values[entry] * future[transitions.columns[entry++]];
            }
            values[hidden] = dynamics.rewards[hidden] + model.discount * sum - model.roundingMargin;
        }
        return values;
    }

    private void averageOverObservations(SparseRows sensor, AlphaVector[] successors, int target) {
        int firstBranch = target * model.observationCount;
        int entry = 0;
        for (int hidden = 0; hidden < model.hiddenCount; hidden++) {
            double sum = 0;
            int end = sensor.starts[hidden + 1];
            while (entry != end) {
                sum += sensor.values[entry] * successors[firstBranch + sensor.columns[entry++]].values[hidden];
            }
            future[target * model.hiddenCount + hidden] = sum;
        }
    }
}
