package org.irpft.core.toolkit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.irpft.api.Belief;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.Text;
import org.jspecify.annotations.Nullable;

/**
 * A copy of a node for people to read.
 *
 * @param label the action, or what is known of the belief
 * @param value Q of an action; the mean return through a belief
 * @param reward of the step into a belief; null for an action
 * @param weight the share of its action's importance weight; null unless that action has reused children
 * @param omitted the children left out to keep the copy small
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
        /** The root's actions, with about this many of the most visited nodes under them. */
        List<TreeView> tree(int nodes);
    }

    /** A belief in a few words; null stands for the end of the episode. */
    public static <S> String labelOf(@Nullable Belief<S> belief, Pomdp<S, ?, ?> problem) {
        if (belief == null) {
            return "terminal";
        }
        return problem.coordinates()
                .map(axes -> Arrays.stream(belief.mean(axes))
                        .mapToObj(mean -> String.format(Locale.ROOT, "%.2f", mean))
                        .collect(Collectors.joining(", ", "mean (", ")")))
                .orElseGet(() -> belief.size() + " entries, first " + labelOf(belief.state(0)));
    }

    /** An action or an observation as text. The page finds the chosen action by it. */
    public static String labelOf(Object value) {
        return Text.show(value);
    }
}
