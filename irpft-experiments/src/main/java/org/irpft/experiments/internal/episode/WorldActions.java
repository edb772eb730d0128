package org.irpft.experiments.internal.episode;

import java.util.List;
import java.util.Optional;
import org.irpft.api.Belief;
import org.irpft.api.ModelException;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.Text;
import org.irpft.experiments.internal.io.Names;

/**
 * Checks at each step that a world with keys of its own has the action taken. {@link WorldCheck} tries only short episodes
 * before a study, and so can miss an action that becomes available late or in few of the drawn problems.
 */
final class WorldActions {
    private WorldActions() {}

    /**
     * Throws a {@link ModelException} if the action is a name or an index that the world does not list. An action that the
     * world's rule of legality forbids at this belief passes, because such a rule binds only the planner.
     */
    static <S, A> void require(Pomdp<S, A, ?> world, Belief<S> belief, A action) {
        if (!(action instanceof Enum || action instanceof Integer || action instanceof String)) {
            return;
        }
        Optional<List<A>> listed;
        try {
            listed = world.actions().allows(belief, action) ? world.actions().list(belief) : Optional.empty();
        } catch (RuntimeException ruleCannotReadTheModelsStates) {
            return;
        }
        if (listed.isPresent() && !listed.get().contains(action)) {
            throw new ModelException("the world cannot take the model's action " + Text.show(action)
                    + ", because it has only " + Names.shorten(Text.show(listed.get()))
                    + "; give the world and the problem the same actions");
        }
    }
}
