package org.irpft.core.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.irpft.core.parts.ActionStats;
import org.jspecify.annotations.Nullable;

/** An action at a node, with the statistics of the trajectories that took it. */
public class ActionNode<A, C> implements ActionStats<A> {
    public final A action;
    public final List<C> children = new ArrayList<>(2);
    public long visits;
    public double sumOfReturns;
    /**
     * The estimate of Q: the mean return, or the MIS estimate if the action has reused children.
     */
    public double value;

    /** The number of visits n that the selection rule sees. See {@link #countAs}. */
    private long counted;

    private double inverseRootVisits;
    private double squaredDeviations;
    private @Nullable ByObservation<C> byObservation;

    protected ActionNode(A action) {
        this.action = action;
    }

    void record(long trajectories, double sum) {
        double gap = visits == 0 ? 0 : sum / (double) trajectories - value;
        visits += trajectories;
        sumOfReturns += sum;
        value = sumOfReturns / (double) visits;
        squaredDeviations += gap * (sum - (double) trajectories * value);
        countAs(visits);
    }

    /**
     * Sets the number of visits that the selection rule sees, until the next trajectory is
     * recorded.
     */
    public void countAs(long seen) {
        counted = seen;
        inverseRootVisits = 1 / Math.sqrt((double) seen);
    }

    /**
     * Returns the index of the children by observation, for a search in which equal observations
     * share one child.
     */
    public ByObservation<C> byObservation(Function<C, Object> observationOf) {
        if (byObservation == null) {
            byObservation = new ByObservation<>(children, observationOf);
        }
        return byObservation;
    }

    @Override
    public A action() {
        return action;
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public long visits() {
        return counted;
    }

    @Override
    public double variance() {
        return Math.max(0, squaredDeviations) / (double) visits;
    }

    @Override
    public double inverseRootVisits() {
        return inverseRootVisits;
    }
}
