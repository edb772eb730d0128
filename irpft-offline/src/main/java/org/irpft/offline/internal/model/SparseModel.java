package org.irpft.offline.internal.model;

import java.util.BitSet;
import java.util.List;

/**
 * A discounted POMDP with mixed observability, in sparse arrays. A state is a visible value x and a hidden value y, and has
 * the index x·m + y. A terminal state has no reward and no transitions, and no transition leads to it, so a row may sum to
 * less than 1. Immutable.
 */
public final class SparseModel {
    public final int visibleCount;
    public final int hiddenCount;
    public final int actionCount;
    public final int observationCount;
    public final double discount;

    /** No policy has a value of larger magnitude in any state. It is positive. */
    public final double valueScale;

    /** No policy has a lower value in any state. It is at most 0. */
    public final double lowestValue;

    /** Exceeds the rounding error of one backup, one interpolation or one inner product. Each moves its result outward by this much. */
    public final double roundingMargin;

    /** A hash of all tables, by which a policy for another model is recognised. */
    public final long fingerprint;

    /** The memory that the tables take. */
    public final long bytes;

    /** The initial belief, with a part for each visible value. The masses of the parts sum to the probability of a non-terminal start. */
    public final List<SparseBelief> initialBelief;

    private final Dynamics[] dynamics;
    private final SparseRows[] sensors;
    private final BitSet terminal;

    SparseModel(ModelCompiler<?, ?> compiled) {
        visibleCount = compiled.visibleCount;
        hiddenCount = compiled.hiddenCount;
        actionCount = compiled.actionCount;
        observationCount = compiled.observationCount;
        discount = compiled.discount;
        dynamics = compiled.dynamics;
        sensors = compiled.sensors;
        terminal = compiled.terminal;
        initialBelief = compiled.initialBelief();
        fingerprint = compiled.arrays.fingerprint();
        bytes = compiled.arrays.bytes();
        valueScale = Math.max(compiled.largestReward / (1 - discount), Double.MIN_NORMAL * 0x1p60);
        // A sum of n terms has an error below n·2⁻⁵³ times the sum of their magnitudes. The longest chain of sums runs
        // over
        // the hidden values twice (prediction and inner product), over a row of transitions and over the branches.
        double terms = 2.0 * hiddenCount + 2.0 * compiled.longestRow + compiled.mostBranches + 16;
        roundingMargin = 2 * terms * 0x1p-53 * valueScale;
        lowestValue = (Math.min(0, compiled.lowestReward) - 4 * roundingMargin) / (1 - discount);
    }

    /** Returns what an action does at a visible value. */
    public Dynamics dynamics(int visible, int action) {
        return dynamics[visible * actionCount + action];
    }

    /** Returns Z(o | a, x′, y′), with a row for each hidden value y′. */
    public SparseRows sensor(int nextVisible, int action) {
        return sensors[nextVisible * actionCount + action];
    }

    /** Returns the number of branches of an action at a visible value. */
    public int branchCount(int visible, int action) {
        return dynamics(visible, action).targets.length * observationCount;
    }

    /** Returns the visible value that a branch leads to. */
    public int target(int visible, int action, int branch) {
        return dynamics(visible, action).targets[branch / observationCount];
    }

    public int stateCount() {
        return visibleCount * hiddenCount;
    }

    public boolean isTerminal(int state) {
        return terminal.get(state);
    }
}
