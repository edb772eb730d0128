package org.irpft.core.internal.tree;

import java.util.ArrayList;
import java.util.List;

/** An action at a node, with the statistics of the trajectories that took it. */
public final class ActionNode<A, C> {
    public final A action;
    public final List<C> children = new ArrayList<>(2);
    public long visits;
    public double sumOfReturns;
    /** Q: the mean return, unless reuse has weighted it. */
    public double value;

    double inverseRootVisits;

    ActionNode(A action) {
        this.action = action;
    }
}
