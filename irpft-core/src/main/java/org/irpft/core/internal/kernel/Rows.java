package org.irpft.core.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import org.irpft.api.Belief;
import org.irpft.core.internal.Require;

/** Which particles get a row of an m × m sum. */
public final class Rows {
    /** A row of less weight cannot change a sum of doubles. */
    public static final double NEGLIGIBLE_WEIGHT = 1e-16;

    private Rows() {}

    public static int requireLimit(int rows) {
        return Require.atLeast("exactUpTo", rows, 1);
    }

    /** The belief itself, or evenly spaced draws from it when it has more entries than the limit. */
    public static <S> Belief<S> atMost(int limit, Belief<S> belief) {
        return belief.size() <= limit ? belief : Belief.of(evenDraws(limit, belief));
    }

    /** So many states, evenly spaced by weight. */
    public static <S> List<S> evenDraws(int limit, Belief<S> belief) {
        List<S> drawn = new ArrayList<>();
        double covered = 0;
        for (int i = 0; i < belief.size(); i++) {
            covered += belief.weight(i) * limit;
            while (drawn.size() + 0.5 < covered) {
                drawn.add(belief.state(i));
            }
        }
        return drawn;
    }
}
