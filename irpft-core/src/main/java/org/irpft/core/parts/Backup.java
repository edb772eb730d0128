package org.irpft.core.parts;

import java.util.List;

/** What a node is worth to the action above it. That action's Q is the mean over its children, by their visits. */
@FunctionalInterface
public interface Backup {
    /** The mean return, as in plain Monte Carlo tree search. */
    static Backup mean() {
        return (actions, mean) -> mean;
    }

    /** The largest Q. It does not pay for exploring, but a lucky action with few visits raises it. */
    static Backup max() {
        return (actions, mean) ->
                actions.get(Selection.largest(actions, ActionStats::value)).value();
    }

    /**
     * The value of a node that has at least one action.
     *
     * @param mean the mean of their Q, by their visits
     */
    double value(List<? extends ActionStats<?>> actions, double mean);
}
