package org.irpft.offline.internal.bounds;

import org.jspecify.annotations.Nullable;

/**
 * A conditional plan for one visible value, with a lower bound on its value in each hidden state. The plan takes an action,
 * and then follows the successor of the branch that occurs. Each value is at most the reward plus the discounted expected
 * value of the successors, which is what makes it a bound.
 */
public final class AlphaVector {
    private static final AlphaVector[] NONE = {};

    public final int visible;
    public final int action;
    public final double[] values;

    /** A plan for each branch. It is empty for a vector of another solver, whose values are only claimed. */
    public AlphaVector[] successors = NONE;

    /** A vector that is nowhere smaller, and so may stand in for this vector in every plan. */
    @Nullable
    AlphaVector dominator;

    /** Whether a {@link VectorSet} holds this vector. */
    boolean searched;

    /** The last period of the {@link LowerBound} in which this vector was the best at some belief. */
    int lastUse;

    public AlphaVector(int visible, int action, double[] values) {
        this.visible = visible;
        this.action = action;
        this.values = values;
    }

    /** Returns this vector, or the latest that is known to dominate it. */
    public AlphaVector current() {
        AlphaVector latest = this;
        for (AlphaVector next = dominator; next != null; next = next.dominator) {
            latest = next;
        }
        if (latest != this) {
            dominator = latest;
        }
        return latest;
    }

    boolean dominates(AlphaVector other) {
        for (int state = 0; state < values.length; state++) {
            if (values[state] < other.values[state]) {
                return false;
            }
        }
        return true;
    }
}
