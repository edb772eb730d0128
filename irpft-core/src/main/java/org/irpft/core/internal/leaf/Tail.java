package org.irpft.core.internal.leaf;

import org.irpft.core.internal.filter.Particles;
import org.jspecify.annotations.Nullable;

/**
 * The part of a trajectory beyond the tree.
 *
 * @param value its discounted return
 * @param tip the belief at which it stopped; null if it ended, or if it was never simulated
 * @param scale what a reward at the tip counts for: the discount so far, times the chance of getting there
 */
public record Tail<S>(double value, int steps, @Nullable Particles<S> tip, double scale) {
    /** A value that came from no single rollout. */
    static <S> Tail<S> estimated(double value, int steps) {
        return new Tail<>(value, steps, null, 0);
    }
}
