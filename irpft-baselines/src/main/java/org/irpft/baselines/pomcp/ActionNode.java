package org.irpft.baselines.pomcp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.irpft.baselines.internal.InspectableNode;
import org.irpft.core.parts.ActionStats;
import org.irpft.core.toolkit.TreeView;

/** An action after a history, with the running mean and variance of the returns of the simulations that took it. */
final class ActionNode<S, A> implements ActionStats<A>, InspectableNode {
    final Map<Object, HistoryNode<S, A>> children = new LinkedHashMap<>(2);
    private final A action;
    private long visits;
    private double value;
    private double squaredDeviations;
    private double inverseRootVisits;

    ActionNode(A action) {
        this.action = action;
    }

    void record(double sampledReturn) {
        double deviation = sampledReturn - value;
        value += deviation / (double) ++visits;
        squaredDeviations += deviation * (sampledReturn - value);
        inverseRootVisits = 1 / Math.sqrt((double) visits);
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
        return visits;
    }

    @Override
    public double variance() {
        return squaredDeviations / (double) visits;
    }

    @Override
    public double inverseRootVisits() {
        return inverseRootVisits;
    }

    @Override
    public List<HistoryNode<S, A>> branches() {
        return List.copyOf(children.values());
    }

    @Override
    public TreeView view(List<TreeView> below, int omitted) {
        return new TreeView(TreeView.labelOf(action), visits, value, null, false, null, below, omitted);
    }
}
