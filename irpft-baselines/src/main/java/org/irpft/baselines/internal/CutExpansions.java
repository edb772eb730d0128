package org.irpft.baselines.internal;

import java.util.List;

/** Remembers whether time ever ran out before every action at the root had a value. */
public final class CutExpansions {
    private boolean anyCut;

    public void record(int evaluatedActions, int legalActions) {
        anyCut |= evaluatedActions < legalActions;
    }

    /** Returns a warning if any decision was cut, which names the keys that make an expansion cheaper. */
    public List<String> warnings(String planner, String keys) {
        return anyCut
                ? List.of(
                        planner + " ran out of time before it had evaluated every action in at least one decision, and"
                                + " chose without the remaining actions. Allow more time, or lower " + keys)
                : List.of();
    }
}
