package org.irpft.core.parts;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.internal.ContractViolation;
import org.irpft.core.internal.Require;
import org.irpft.core.internal.RootLog;

/** Which of a node's actions a simulation takes, when widening allows no new one. */
@FunctionalInterface
public interface Selection {
    /** The largest Q + c·√(ln N / n). */
    static Selection ucb() {
        return (actions, visits, exploration, random) -> largestBound(actions, exploration * RootLog.of(visits));
    }

    /** The largest Q + c·N^β / √n. */
    static Selection polynomial(double beta) {
        Require.notNegative("beta", beta);
        return (actions, visits, exploration, random) ->
                largestBound(actions, exploration * Math.pow((double) visits, beta));
    }

    private static int largestBound(List<? extends ActionStats<?>> actions, double bonus) {
        int best = 0;
        double bestBound = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < actions.size(); i++) {
            ActionStats<?> action = actions.get(i);
            double bound = action.value() + bonus * action.inverseRootVisits();
            if (bound > bestBound) {
                best = i;
                bestBound = bound;
            }
        }
        return best;
    }

    /** The index of the first action with the largest score, for a rule that scores each one. */
    static int largest(List<? extends ActionStats<?>> actions, ToDoubleFunction<ActionStats<?>> score) {
        int best = 0;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < actions.size(); i++) {
            double scored = score.applyAsDouble(actions.get(i));
            if (Double.isNaN(scored)) {
                throw ContractViolation.returned(
                        "the score of an action",
                        scored,
                        "action",
                        actions.get(i).action(),
                        "visits",
                        actions.get(i).visits());
            }
            if (scored > bestScore) {
                best = i;
                bestScore = scored;
            }
        }
        return best;
    }

    /**
     * The index of the action to take.
     *
     * @param visits N, the sum of the visits of the node's actions
     * @param exploration c, the search's scale of exploration
     */
    int select(List<? extends ActionStats<?>> actions, long visits, double exploration, UniformRandomProvider random);
}
