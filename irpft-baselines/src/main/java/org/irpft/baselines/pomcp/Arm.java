package org.irpft.baselines.pomcp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.irpft.baselines.internal.Outline;
import org.irpft.core.parts.ActionStats;
import org.irpft.core.toolkit.TreeView;

/** An action after a history, with the returns of the simulations that took it. */
final class Arm<A> implements ActionStats<A>, Outline {
    final Map<Object, History<A>> children = new LinkedHashMap<>(2);
    private final A action;
    private long visits;
    private double value;
    private double squaredDeviations;
    private double inverseRootVisits;

    Arm(A action) {
        this.action = action;
    }

    void record(double earned) {
        double gap = earned - value;
        value += gap / (double) ++visits;
        squaredDeviations += gap * (earned - value);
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
    public List<History<A>> branches() {
        return List.copyOf(children.values());
    }

    @Override
    public TreeView view(List<TreeView> below, int omitted) {
        return new TreeView(TreeView.labelOf(action), visits, value, null, false, null, below, omitted);
    }
}
