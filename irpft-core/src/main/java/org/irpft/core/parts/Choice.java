package org.irpft.core.parts;

import java.util.List;

/**
 * The rule by which a finished search chooses the action to execute from the actions at its root.
 *
 * <p>To name your own rule in a study file, extend {@link ChoiceProvider}.
 */
@FunctionalInterface
public interface Choice {
    /** Returns the rule that chooses the action with the highest Q. */
    static Choice bestValue() {
        return actions -> Selection.largest(actions, ActionStats::value);
    }

    /**
     * Returns the rule that chooses the action with the most visits, and breaks ties by the highest
     * Q.
     */
    static Choice mostVisited() {
        return actions -> {
            long most = actions.stream().mapToLong(ActionStats::visits).max().orElseThrow();
            return Selection.largest(
                    actions, action -> action.visits() == most ? action.value() : Double.NEGATIVE_INFINITY);
        };
    }

    /** Returns the index, in the given list of the root's actions, of the action to execute. */
    int choose(List<? extends ActionStats<?>> actions);
}
