package org.irpft.core.internal.graph;

import org.irpft.api.Belief;
import org.irpft.core.internal.tree.DecisionNode;
import org.jspecify.annotations.Nullable;

/** The beliefs of one cell. */
public final class Node<S, A> extends DecisionNode<A, Node<S, A>> {
    final long key;
    double value;
    /** The variance of the value as an estimate. */
    double doubt;
    /** The deviation of the returns seen here, which is the scale of exploration. */
    double spread;

    double firstValue;
    /** The latest belief that fell into the cell. */
    @Nullable
    Belief<S> belief;
    /** The action that its value rests on. */
    @Nullable
    Edge<S, A> best;

    long region;
    /** The latest search that touched it. */
    long search = -1;

    Node(long key, double value) {
        this.key = key;
        this.value = value;
        firstValue = value;
    }

    @Override
    protected Edge<S, A> newAction(A action) {
        return new Edge<>(action);
    }

    Edge<S, A> edge(int index) {
        return (Edge<S, A>) actions.get(index);
    }
}
