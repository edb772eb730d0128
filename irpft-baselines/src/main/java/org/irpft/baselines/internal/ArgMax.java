package org.irpft.baselines.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Finds the first member with the largest score, and scores each only once. */
public final class ArgMax {
    private ArgMax() {}

    public static <T> T of(List<T> members, ToDoubleFunction<T> score) {
        T best = members.get(0);
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < members.size(); i++) {
            double scored = score.applyAsDouble(members.get(i));
            if (scored > most) {
                best = members.get(i);
                most = scored;
            }
        }
        return best;
    }
}
