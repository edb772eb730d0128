package org.irpft.offline.internal.bounds;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.irpft.offline.internal.model.SparseBelief;
import org.irpft.offline.internal.model.SparseModel;
import org.irpft.offline.internal.model.Successors;
import org.jspecify.annotations.Nullable;

/**
 * The graph that a policy traces from the initial belief when it always follows its best α-vector. A node is a vector. Its
 * edges are those of the most probable belief at which the vector is the best; later beliefs only add the edges that are missing.
 */
public final class GreedyGraph {
    /** The beliefs that are explored for each node that the graph may have. */
    private static final int BELIEFS_PER_NODE = 20;

    private record Reached(SparseBelief belief, AlphaVector vector, double weight) {}

    private final SparseModel model;
    private final VectorIndex index;
    private final List<AlphaVector> nodes = new ArrayList<>();
    private final List<AlphaVector> starts = new ArrayList<>();
    private final IdentityHashMap<AlphaVector, @Nullable AlphaVector[]> edges = new IdentityHashMap<>();
    private final PriorityQueue<Reached> queue =
            new PriorityQueue<>(Comparator.comparingDouble(reached -> -reached.weight()));
    private final Set<Long> seen = new HashSet<>();

    /** Explores until the graph is complete, has more than {@code mostNodes} nodes, or is told to stop. */
    public GreedyGraph(SparseModel model, VectorIndex index, int mostNodes, BooleanSupplier stop) {
        this.model = model;
        this.index = index;
        for (SparseBelief part : model.initialBelief) {
            starts.add(reach(part, 1));
        }
        Successors successors = new Successors(model);
        long explored = 0;
        while (!queue.isEmpty() && nodes.size() <= mostNodes && !stop.getAsBoolean()) {
            Reached reached = queue.remove();
            // Past the limit, only the first belief of a new node is still explored.
            if (explored++ < (long) BELIEFS_PER_NODE * nodes.size() || hasNoEdges(reached.vector())) {
                expand(reached, successors);
            }
        }
    }

    private boolean hasNoEdges(AlphaVector node) {
        for (AlphaVector successor : edgesOf(node)) {
            if (successor != null) {
                return false;
            }
        }
        return true;
    }

    private void expand(Reached reached, Successors successors) {
        @Nullable AlphaVector[] known = edgesOf(reached.vector());
        successors.compute(reached.belief(), reached.vector().action);
        for (int place = 0; place < successors.count(); place++) {
            AlphaVector next = reach(successors.belief(place), model.discount * reached.weight());
            if (known[successors.branch(place)] == null) {
                known[successors.branch(place)] = next;
            }
        }
    }

    private AlphaVector reach(SparseBelief belief, double weight) {
        AlphaVector vector = index.best(belief);
        if (!edges.containsKey(vector)) {
            nodes.add(vector);
            edges.put(vector, new AlphaVector[model.branchCount(vector.visible, vector.action)]);
        }
        SparseBelief normalised = belief.normalised();
        if (seen.add(normalised.roundedHash())) {
            queue.add(new Reached(normalised, vector, weight * belief.mass));
        }
        return vector;
    }

    /** Returns the nodes in the order in which they were found. */
    public List<AlphaVector> nodes() {
        return nodes;
    }

    /** Returns the node of each part of the initial belief. */
    public List<AlphaVector> starts() {
        return starts;
    }

    /** Returns a node's successor for each branch, or null where the branch never occurred. */
    public @Nullable AlphaVector[] edgesOf(AlphaVector node) {
        return requireNonNull(edges.get(node));
    }
}
