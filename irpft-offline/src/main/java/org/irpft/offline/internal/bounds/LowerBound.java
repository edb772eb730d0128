package org.irpft.offline.internal.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.irpft.offline.internal.kernel.Kernel;
import org.irpft.offline.internal.model.SparseModel;
import org.jspecify.annotations.Nullable;

/**
 * The lower bound max α·b. Only the vectors that were lately the best at some belief are searched. A vector that has been
 * pruned lives on while a plan or a belief refers to it, and returns to the search when it is the best again.
 */
public final class LowerBound {
    private final SparseModel model;
    private final VectorSet[] sets;
    private final AlphaVector[] fallbacks;
    private volatile long clock;
    private int period;

    /** Starts from vectors that no other bound holds. There must be at least one for each visible value. */
    public LowerBound(SparseModel model, double[][] corners, List<AlphaVector> vectors) {
        this.model = model;
        sets = new VectorSet[model.visibleCount];
        fallbacks = new AlphaVector[model.visibleCount];
        Arrays.setAll(sets, visible -> new VectorSet(corners[visible], model.valueScale));
        for (AlphaVector vector : vectors) {
            if (sets[vector.visible].size() == 0) {
                fallbacks[vector.visible] = vector;
            }
            use(vector);
        }
    }

    /** Returns the stamp of the latest vector. */
    public long clock() {
        return clock;
    }

    public VectorSet at(int visible) {
        return sets[visible];
    }

    /** Notes that a vector is the best at some belief, and makes it part of the search. */
    public void use(AlphaVector vector) {
        if (vector.lastUse != period) {
            vector.lastUse = period;
        }
        include(vector);
    }

    /** Makes a vector part of the search, unless it is known to be dominated. */
    public void include(AlphaVector vector) {
        if (!vector.searched && vector.dominator == null) {
            add(vector);
        }
    }

    private synchronized void add(AlphaVector vector) {
        if (!vector.searched) {
            vector.searched = true;
            sets[vector.visible].add(vector, clock + 1);
            clock = clock + 1;
        }
    }

    /**
     * Adds the plan that takes an action and then follows the successors.
     *
     * @param chosen null at each branch that cannot occur at the belief for which the plan is made
     * @param previous the best vector at that belief so far, which the new vector often dominates
     */
    public AlphaVector addPlan(int action, @Nullable AlphaVector[] chosen, AlphaVector previous, PlanValues values) {
        AlphaVector[] successors = complete(previous.visible, action, chosen);
        AlphaVector vector = new AlphaVector(previous.visible, action, values.of(previous.visible, action, successors));
        vector.successors = successors;
        // The link always leads to a newer vector, and is set before other threads can see that vector, so links form
        // no cycle.
        if (vector.dominates(previous)) {
            previous.dominator = vector;
        }
        use(vector);
        return vector;
    }

    /** Gives each branch without a plan that of a sibling, or else any plan for its visible value. */
    public AlphaVector[] complete(int visible, int action, @Nullable AlphaVector[] chosen) {
        AlphaVector[] successors = new AlphaVector[chosen.length];
        for (int first = 0; first < chosen.length; first += model.observationCount) {
            AlphaVector substitute = null;
            for (int branch = first; branch < first + model.observationCount && substitute == null; branch++) {
                substitute = chosen[branch];
            }
            if (substitute == null) {
                substitute = fallbacks[model.target(visible, action, first)];
            }
            for (int branch = first; branch < first + model.observationCount; branch++) {
                AlphaVector plan = chosen[branch];
                successors[branch] = (plan == null ? substitute : plan).current();
            }
        }
        return successors;
    }

    /** Ends a period, and stops searching the vectors that were not used in it. No other thread may be at work. */
    public void prune() {
        for (int visible = 0; visible < sets.length; visible++) {
            fallbacks[visible] = fallbacks[visible].current();
            use(fallbacks[visible]);
            // Pruning within one tile would save no time.
            boolean small = sets[visible].size() <= Kernel.TILE;
            sets[visible].retain(vector -> {
                vector.searched = vector.dominator == null && (small || vector.lastUse == period);
                return vector.searched;
            });
        }
        period++;
    }

    /** Returns the vectors that are searched. */
    public List<AlphaVector> vectors() {
        List<AlphaVector> all = new ArrayList<>();
        for (VectorSet set : sets) {
            all.addAll(set.vectors());
        }
        return all;
    }

    public int size() {
        return Arrays.stream(sets).mapToInt(VectorSet::size).sum();
    }

    /** Returns the memory of the single-precision copies. */
    public long tileBytes() {
        return Arrays.stream(sets).mapToLong(VectorSet::tileBytes).sum();
    }
}
