package org.irpft.baselines.internal;

import java.util.List;

/** Counts the decisions in which time ran out before every action at the root had a value. */
public final class CutExpansions {
    private int decisions;
    private int cut;

    public void record(int evaluatedActions, int legalActions) {
        decisions++;
        cut += evaluatedActions < legalActions ? 1 : 0;
    }

    /** Returns a warning if any decision was cut, which names the keys that make an expansion cheaper. */
    public List<String> warnings(String planner, String keys) {
        return cut == 0
                ? List.of()
                : List.of(planner + " ran out of time before it had evaluated every action in " + cut + " of "
                        + decisions + " decisions, and chose without the remaining actions. Allow more time, or lower "
                        + keys);
    }
}
