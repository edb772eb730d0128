package org.irpft.core.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An action at a node, with the statistics of the trajectories that took it. */
public final class ActionNode<A, C> {
    public final A action;
    public final List<C> children = new ArrayList<>(2);
    public long visits;
    public double sumOfReturns;
    /** Q: the mean return, unless reuse has weighted it. */
    public double value;

    double inverseRootVisits;

    /** POMCPOW: a child for each observation drawn, repeats included; null while none has repeated. */
    public @Nullable List<C> drawn;

    public @Nullable Lookup<C> lookup;

    ActionNode(A action) {
        this.action = action;
    }
}
