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
    /** What it was taken to be worth when it was new. */
    final double firstValue;
    /** The latest belief that fell into the cell; null if it is known from a file alone. */
    @Nullable
    Belief<S> belief;
    /** The action that its value rests on. */
    @Nullable
    Edge<S, A> best;
    /** Its actions in a file, until a trial needs them. */
    @Nullable
    StoredCell unread;
    /** The latest trial that passed through it or reached it; negative once it is dropped. */
    long used;
    /** The latest search that passed through it. */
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

    Edge<S, A> edgeOf(A action) {
        return (Edge<S, A>) nodeOf(action);
    }

    void count(Edge<S, A> taken, long trials) {
        selections += trials;
        taken.visits += trials;
        taken.countAs(taken.visits);
    }
}
