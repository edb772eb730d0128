package org.irpft.core.toolkit;

import java.util.List;
import java.util.Optional;
import org.irpft.api.Belief;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.Text;
import org.irpft.core.internal.tree.BeliefLabels;
import org.jspecify.annotations.Nullable;

/**
 * A copy of a node of a search tree, as {@code irpft inspect} shows it. Action nodes and belief nodes alternate.
 *
 * @param label the action, or a description of the belief; the page folds sibling beliefs that have equal labels
 * @param visits the number of simulations that passed through the node
 * @param value Q for an action; for a belief, the mean return of the simulations that passed through it
 * @param reward the reward of the step into a belief; for an action, its mean immediate reward or null
 * @param reused whether the node comes from the search of an earlier step
 * @param weight a belief's share of its action's weight: the normalised importance weight where the action has reused
 *     children, the probability of the outcome in a belief graph, and otherwise null
 * @param children the beliefs under an action, or the actions under a belief
 * @param omitted the number of children that were left out to keep the copy small
 */
public record TreeView(
        String label,
        long visits,
        double value,
        @Nullable Double reward,
        boolean reused,
        @Nullable Double weight,
        List<TreeView> children,
        int omitted) {
    /** A planner that can show the tree behind its latest decision, until it is told to advance. */
    public interface Source {
        /** Returns the root's actions, with about {@code nodes} of the most visited nodes under them. */
        List<TreeView> tree(int nodes);

        /**
         * Says in a sentence or two by which rule the latest action was chosen. The page shows the text when another
         * action has a higher Q.
         *
         * @since 0.3.0
         */
        default Optional<String> explainChoice() {
            return Optional.empty();
        }
    }

    /**
     * Describes a belief in a few words: by its mean, or by its most probable states where the problem has no numeric
     * coordinates. A null belief stands for the end of the episode.
     */
    public static <S> String labelOf(@Nullable Belief<S> belief, Pomdp<S, ?, ?> problem) {
        return belief == null ? "terminal" : BeliefLabels.of(belief, problem);
    }

    /**
     * Describes a belief, after the observation that led to it. A null observation is left out.
     *
     * @since 0.3.0
     */
    public static <S> String labelOf(@Nullable Object observation, @Nullable Belief<S> belief, Pomdp<S, ?, ?> problem) {
        return (observation == null ? "" : "observed " + labelOf(observation) + " → ") + labelOf(belief, problem);
    }

    /** Returns an action or an observation as text. Label each action with this method, so that the chosen action is marked. */
    public static String labelOf(Object value) {
        return Text.show(value);
    }
}
