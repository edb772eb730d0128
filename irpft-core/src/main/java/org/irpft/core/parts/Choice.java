package org.irpft.core.parts;

import java.util.List;

/** Which of the root's actions a search answers with. */
@FunctionalInterface
public interface Choice {
    /** The one with the highest Q. */
    static Choice bestValue() {
        return actions -> Selection.largest(actions, ActionStats::value);
    }

    /** The one with the most visits, and among those the highest Q. */
    static Choice mostVisited() {
        return actions -> {
            long most = actions.stream().mapToLong(ActionStats::visits).max().orElseThrow();
            return Selection.largest(
                    actions, action -> action.visits() == most ? action.value() : Double.NEGATIVE_INFINITY);
        };
    }

    /** The index of the action to take. */
    int choose(List<? extends ActionStats<?>> actions);
}
