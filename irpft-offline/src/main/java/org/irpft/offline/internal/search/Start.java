package org.irpft.offline.internal.search;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.irpft.offline.internal.bounds.AlphaVector;
import org.irpft.offline.internal.bounds.BlindPolicies;
import org.irpft.offline.internal.bounds.InformedBound;
import org.irpft.offline.internal.bounds.Solution;
import org.irpft.offline.internal.kernel.Kernel;
import org.irpft.offline.internal.model.SparseModel;

/** A model with bounds on its value, from which any number of searches can start. Threads may share it. */
public record Start(SparseModel model, InformedBound informed, Solution solution) {
    /** Computes the first bounds. If it is told to stop early, they are looser. */
    public static Start of(SparseModel model, BooleanSupplier stop) {
        List<AlphaVector> blind = BlindPolicies.of(model, stop);
        InformedBound informed = new InformedBound(model, stop);
        return new Start(model, informed, Solution.of(blind, informed));
    }

    public Start with(Solution better) {
        return new Start(model, informed, better);
    }

    /** Returns the memory of the model and the informed bound. */
    public long fixedBytes() {
        return model.bytes + (long) Double.BYTES * model.stateCount() * (model.actionCount + 1);
    }

    /** Returns the memory that a new search counts for the solution. */
    public long solutionBytes() {
        long tiles = (long) Float.BYTES
                * model.hiddenCount
                * (solution.searched() + (long) Kernel.TILE * model.visibleCount);
        return tiles
                + solution.vectors().stream().mapToLong(Search::bytes).sum()
                + solution.points().stream()
                        .mapToLong(point -> 240 + 16L * point.belief().size)
                        .sum();
    }

    /** Returns a new search, whose vectors, points and graph take at most about so many bytes. */
    public Search search(long memoryLimit) {
        return new Search(model, informed, solution, memoryLimit);
    }
}
