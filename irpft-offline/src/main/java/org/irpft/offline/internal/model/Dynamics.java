package org.irpft.offline.internal.model;

/**
 * What one action does at one visible value. A <em>target</em> is a visible value that can follow. A <em>branch</em> is what
 * the agent learns from the step: with |O| observations, branch t·|O| + o is the t-th target with the observation o.
 */
public final class Dynamics {
    /** The visible values that can follow. */
    public final int[] targets;

    /** A row for each hidden value. With m hidden values, column t·m + y′ is the t-th target with the hidden value y′. Terminal states are left out. */
    public final SparseRows transitions;

    /** The expected reward of each hidden value. */
    public final double[] rewards;

    Dynamics(int[] targets, SparseRows transitions, double[] rewards) {
        this.targets = targets;
        this.transitions = transitions;
        this.rewards = rewards;
    }
}
