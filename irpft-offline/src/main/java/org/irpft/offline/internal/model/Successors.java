package org.irpft.offline.internal.model;

import java.util.Arrays;

/**
 * Computes the beliefs that follow an action: b′(y′) = Z(o | a, x′, y′) Σ T(x′, y′ | x, y, a) b(y) for each branch (x′, o). They
 * are not normalised, so the mass of each is its probability. The buffers are reused by the next call, and belong to one thread.
 */
public final class Successors {
    private final SparseModel model;
    private double[] predicted = new double[0];
    private long[] reached = new long[0];

    /** For each branch, 1 more than its place among the successors, or 0. */
    private int[] places = new int[0];

    private SparseBelief[] beliefs = new SparseBelief[0];
    private int[] branches = new int[0];
    private int count;

    public Successors(SparseModel model) {
        this.model = model;
    }

    /** Returns the number of branches of positive probability. */
    public int count() {
        return count;
    }

    /** Returns a successor. Those with the same visible value are neighbours, and the order is the same in every call. */
    public SparseBelief belief(int place) {
        return beliefs[place];
    }

    /** Returns the branch that leads to a successor. */
    public int branch(int place) {
        return branches[place];
    }

    /** Replaces the successors by those of this belief and action. */
    public void compute(SparseBelief belief, int action) {
        Dynamics dynamics = model.dynamics(belief.visible, action);
        for (int place = 0; place < count; place++) {
            places[branches[place]] = 0;
        }
        count = 0;
        int columns = dynamics.targets.length * model.hiddenCount;
        if (predicted.length < columns) {
            predicted = new double[columns];
            reached = new long[(columns + 63) >> 6];
            places = new int[dynamics.targets.length * model.observationCount];
        }
        predict(belief, dynamics.transitions);
        for (int word = 0; word << 6 < columns; word++) {
            if (reached[word] != 0) {
                observe(word, dynamics.targets, action);
            }
        }
    }

    private void predict(SparseBelief belief, SparseRows transitions) {
        int[] starts = transitions.starts;
        int[] columns = transitions.columns;
        double[] probabilities = transitions.values;
        // Neighbouring states mostly reach the same word of the bit set, which is therefore kept in a local variable.
        int word = 0;
        long bits = 0;
        for (int k = 0; k < belief.size; k++) {
            int state = belief.states[k];
            double weight = belief.weights[k];
            int entry = starts[state];
            int end = starts[state + 1];
            // Rows are short, and this form of the loop keeps the compiler from unrolling it.
            while (entry != end) {
                int column = columns[entry];
                predicted[column] += weight * probabilities[entry++];
                if (column >> 6 != word) {
                    reached[word] |= bits;
                    word = column >> 6;
                    bits = 0;
                }
                bits |= 1L << column;
            }
        }
        if (bits != 0) {
            reached[word] |= bits;
        }
    }

    /** Distributes the predicted weights of 64 columns over the branches, and clears them. */
    private void observe(int word, int[] targets, int action) {
        int hiddenCount = model.hiddenCount;
        int target = (word << 6) / hiddenCount;
        SparseRows sensor = model.sensor(targets[target], action);
        for (long bits = reached[word]; bits != 0; bits &= bits - 1) {
            int column = (word << 6) + Long.numberOfTrailingZeros(bits);
            if (column - target * hiddenCount >= hiddenCount) {
                target = column / hiddenCount;
                sensor = model.sensor(targets[target], action);
            }
            int hidden = column - target * hiddenCount;
            double weight = predicted[column];
            predicted[column] = 0;
            int entry = sensor.starts[hidden];
            int end = sensor.starts[hidden + 1];
            while (entry != end) {
                int branch = target * model.observationCount + sensor.columns[entry];
                double joint = weight * sensor.values[entry++];
                if (joint >= Double.MIN_NORMAL) {
                    int place = places[branch];
                    belief(place == 0 ? open(branch, targets[target]) : place - 1)
                            .append(hidden, joint);
                }
            }
        }
        reached[word] = 0;
    }

    private int open(int branch, int visible) {
        if (count == beliefs.length) {
            beliefs = Arrays.copyOf(beliefs, 2 * count + 2);
            branches = Arrays.copyOf(branches, beliefs.length);
            for (int place = count; place < beliefs.length; place++) {
                beliefs[place] = new SparseBelief(0, 8);
            }
        }
        beliefs[count].clear(visible);
        branches[count] = branch;
        places[branch] = ++count;
        return count - 1;
    }
}
