package org.irpft.offline.internal.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.irpft.offline.internal.model.Dynamics;
import org.irpft.offline.internal.model.SparseModel;
import org.irpft.offline.internal.model.SparseRows;

/** The first lower bound: the values of the policies that repeat one action for ever. They rise from below, so every sweep is valid. */
public final class BlindPolicies {
    private BlindPolicies() {}

    /** Returns a closed set with a vector for each visible value and action. */
    public static List<AlphaVector> of(SparseModel model, BooleanSupplier stop) {
        List<AlphaVector> all = new ArrayList<>();
        for (int action = 0; action < model.actionCount; action++) {
            AlphaVector[] vectors = start(model, action);
            Convergence convergence = new Convergence(model);
            while (!stop.getAsBoolean() && convergence.needsSweep()) {
                for (int step = 0; step < vectors.length; step++) {
                    sweep(model, vectors, convergence.order(step, vectors.length), convergence);
                }
            }
            all.addAll(List.of(vectors));
        }
        return all;
    }

    private static AlphaVector[] start(SparseModel model, int action) {
        double lowest = 0;
        for (int visible = 0; visible < model.visibleCount; visible++) {
            for (double reward : model.dynamics(visible, action).rewards) {
                lowest = Math.min(lowest, reward);
            }
        }
        AlphaVector[] vectors = new AlphaVector[model.visibleCount];
        for (int visible = 0; visible < vectors.length; visible++) {
            vectors[visible] = new AlphaVector(visible, action, new double[model.hiddenCount]);
            Arrays.fill(vectors[visible].values, (lowest - 2 * model.roundingMargin) / (1 - model.discount));
        }
        for (AlphaVector vector : vectors) {
            vector.successors = new AlphaVector[model.branchCount(vector.visible, action)];
            for (int branch = 0; branch < vector.successors.length; branch++) {
                vector.successors[branch] = vectors[model.target(vector.visible, action, branch)];
            }
        }
        return vectors;
    }

    private static void sweep(SparseModel model, AlphaVector[] vectors, int visible, Convergence convergence) {
        double[] values = vectors[visible].values;
        Dynamics dynamics = model.dynamics(visible, vectors[visible].action);
        SparseRows rows = dynamics.transitions;
        for (int hidden = 0; hidden < values.length; hidden++) {
            double elsewhere = 0;
            double staying = 0;
            for (int entry = rows.starts[hidden]; entry != rows.starts[hidden + 1]; entry++) {
                int column = rows.columns[entry];
                int place = column < values.length ? 0 : column / values.length;
                int next = column - place * values.length;
                if (next == hidden && dynamics.targets[place] == visible) {
                    staying = rows.values[entry];
                } else {
                    elsewhere += rows.values[entry] * vectors[dynamics.targets[place]].values[next];
                }
            }
            // Solving for the state's own value makes an absorbing state exact in one sweep.
            double value = (dynamics.rewards[hidden] + model.discount * elsewhere - 2 * model.roundingMargin)
                    / (1 - model.discount * staying);
            if (value > values[hidden]) {
                convergence.note(values[hidden], value);
                values[hidden] = value;
            }
        }
    }
}
