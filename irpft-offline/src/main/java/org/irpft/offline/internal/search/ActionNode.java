package org.irpft.offline.internal.search;

import java.util.Arrays;
import org.irpft.offline.internal.bounds.AlphaVector;
import org.irpft.offline.internal.model.Successors;
import org.jspecify.annotations.Nullable;

/**
 * The latest bounds of the beliefs that follow an action, each multiplied by the belief's probability. The beliefs are not
 * stored, because computing them again is cheap beside their memory. The stamps say which vectors and points are accounted for.
 */
final class ActionNode {
    static final long NEVER = -1;

    final double reward;
    final int[] branches;
    final double[] lower;
    final double[] upper;
    final @Nullable AlphaVector[] best;
    long vectorsSeen = NEVER;
    long pointsSeen = NEVER;

    ActionNode(double reward, Successors successors) {
        this.reward = reward;
        branches = new int[successors.count()];
        for (int place = 0; place < branches.length; place++) {
            branches[place] = successors.branch(place);
        }
        lower = new double[branches.length];
        upper = new double[branches.length];
        best = new AlphaVector[branches.length];
        Arrays.fill(lower, Double.NEGATIVE_INFINITY);
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
    }

    /** Returns the reward plus the discounted sum of {@link #lower} or {@link #upper}. */
    double value(double[] bounds, double discount) {
        double sum = 0;
        for (double bound : bounds) {
            sum += bound;
        }
        return reward + discount * sum;
    }

    long bytes() {
        return 128 + 24L * branches.length;
    }
}
