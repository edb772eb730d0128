package org.irpft.core.parts;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.internal.ContractViolation;
import org.irpft.core.internal.Require;
import org.irpft.core.internal.SqrtLog;

/**
 * The tree policy: the rule that selects one of a node's existing actions when no new action is
 * added.
 *
 * <p>In the formulas, Q is an action's estimated value, n is the action's number of visits, N is
 * the sum of n over the node's actions, and c is the exploration constant. To name your own rule in
 * a study file, extend {@link SelectionProvider}.
 */
@FunctionalInterface
public interface Selection {
    /** Returns the UCB1 rule, which selects the action with the largest Q + c·√(ln N / n). */
    static Selection ucb() {
        return (actions, visits, exploration, random) -> largestBound(actions, exploration * SqrtLog.of(visits));
    }

    /**
     * Returns the rule that selects the action with the largest Q + c·N^β / √n.
     *
     * @param beta the exponent β, which must be finite and not negative
     */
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

    /**
     * Returns the index of the action with the largest score, or of the first such action if there
     * is a tie. Use this method to write a rule that scores each action.
     *
     * @throws org.irpft.api.ModelException if a score is NaN
     */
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
     * Returns the index, in the given list, of the action that the simulation takes.
     *
     * @param actions the actions to select from; there is at least one
     * @param visits N, the sum of the visits of the node's actions
     * @param exploration c, the exploration constant
     */
    int select(List<? extends ActionStats<?>> actions, long visits, double exploration, UniformRandomProvider random);
}
