package org.irpft.core.parts;

import java.util.List;

/**
 * The rule that computes the value V(b) of a node from the statistics of the node's actions. The Q
 * of the parent action is the mean, weighted by visits, of the reward plus the discounted value of
 * each child.
 *
 * <p>To name your own rule in a study file, extend {@link BackupProvider}.
 */
@FunctionalInterface
public interface Backup {
    /**
     * Returns the backup of plain Monte Carlo tree search, the mean return: V(b) = Σₐ n(a) Q(b, a)
     * / Σₐ n(a).
     */
    static Backup mean() {
        return (actions, mean) -> mean;
    }

    /**
     * Returns the backup V(b) = maxₐ Q(b, a). Exploratory actions do not lower this value, but an
     * overestimated action with few visits raises it.
     */
    static Backup max() {
        return (actions, mean) ->
                actions.get(Selection.largest(actions, ActionStats::value)).value();
    }

    /**
     * Returns the value of a node, which must be finite.
     *
     * @param actions the actions that were tried at the node; there is at least one
     * @param mean the mean of the actions' Q, weighted by their visits
     */
    double value(List<? extends ActionStats<?>> actions, double mean);
}
