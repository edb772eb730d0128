package org.irpft.offline.internal.bounds;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.irpft.offline.internal.model.SparseBelief;
import org.irpft.offline.internal.model.SparseModel;

/** Finds the best of a fixed list of α-vectors at a belief. Threads may share it. */
public final class VectorIndex {
    private final VectorSet[] sets;

    /** Takes at least one vector for each visible value at which a belief will be looked up. */
    public VectorIndex(SparseModel model, InformedBound informed, List<AlphaVector> vectors) {
        sets = new VectorSet[model.visibleCount];
        Arrays.setAll(sets, visible -> new VectorSet(informed.corners()[visible], model.valueScale));
        vectors.forEach(vector -> sets[vector.visible].add(vector, 0));
    }

    public AlphaVector best(SparseBelief belief) {
        VectorQuery[] queries = {new VectorQuery()};
        queries[0].start(belief, null, 0);
        sets[belief.visible].search(queries, 0, 1, -1);
        return requireNonNull(queries[0].best);
    }
}
