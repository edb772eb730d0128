package org.irpft.baselines.pomcp;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.irpft.baselines.internal.Outline;
import org.irpft.core.toolkit.TreeView;
import org.jspecify.annotations.Nullable;

/** The node of a history that ends in an observation. */
final class History<A> implements Outline {
    final List<Arm<A>> arms = new ArrayList<>(0);
    long selections;

    /** The list of actions that the arms follow one for one; null once the node has met another. */
    @Nullable
    List<A> listed;

    private final Object observation;

    History(Object observation) {
        this.observation = observation;
    }

    /** The action's arm, which is added if it has none. */
    Arm<A> armOf(A action) {
        for (Arm<A> arm : arms) {
            if (Objects.deepEquals(arm.action(), action)) {
                return arm;
            }
        }
        return add(action);
    }

    Arm<A> add(A action) {
        Arm<A> arm = new Arm<>(action);
        arms.add(arm);
        return arm;
    }

    @Override
    public List<Arm<A>> branches() {
        return arms.stream().filter(arm -> arm.visits() > 0).toList();
    }

    @Override
    public long visits() {
        return selections + 1;
    }

    @Override
    public TreeView view(List<TreeView> children, int omitted) {
        return new TreeView(
                "observed " + TreeView.labelOf(observation),
                visits(),
                branches().stream().mapToDouble(Arm::value).max().orElse(0),
                null,
                false,
                null,
                children,
                omitted);
    }
}
