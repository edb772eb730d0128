package org.irpft.api;

import java.util.Set;

/**
 * Something that a problem may offer to make planning easier, and that does not change what the problem is. Hiding the
 * hints from a planner shows what the planner achieves alone.
 *
 * @since 0.3.0
 */
public enum Hint {
    /** {@link Pomdp#rolloutPolicy}. */
    ROLLOUT_POLICY,
    /** {@link Pomdp#stateValues}. */
    STATE_VALUES,
    /** {@link Pomdp#valueBounds}. */
    VALUE_BOUNDS,
    /** {@link Pomdp#tabularModel}. */
    TABULAR_MODEL,
    /** {@link ActionSpace#first}. */
    FIRST_ACTION;

    /**
     * Returns a view of a problem that lacks these hints and has everything else. With no hints to hide, it returns the
     * problem itself. Build the planner on the view, and the agent on the problem.
     */
    public static <S, A, O> Pomdp<S, A, O> hide(Pomdp<S, A, O> problem, Set<Hint> hints) {
        if (hints.isEmpty()) {
            return problem;
        }
        return problem instanceof GaussianPomdp<S, A, O> gaussian
                ? new WithoutHints.WithMotion<>(gaussian, hints)
                : new WithoutHints<>(problem, hints);
    }
}
