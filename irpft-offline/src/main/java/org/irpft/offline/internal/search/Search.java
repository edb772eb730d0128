package org.irpft.offline.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.offline.internal.bounds.AlphaVector;
import org.irpft.offline.internal.bounds.BeliefPoint;
import org.irpft.offline.internal.bounds.InformedBound;
import org.irpft.offline.internal.bounds.LowerBound;
import org.irpft.offline.internal.bounds.Plans;
import org.irpft.offline.internal.bounds.Solution;
import org.irpft.offline.internal.bounds.UpperBound;
import org.irpft.offline.internal.model.SparseBelief;
import org.irpft.offline.internal.model.SparseModel;

/**
 * Both bounds and the graph of beliefs, which the {@link Trials} of several threads improve together. The methods that are not
 * marked as safe for threads must be called while no trial is stepping.
 */
public final class Search {
    /** The fewest new vectors or points in a period, at whose end the unused are pruned. Periods grow with the sets. */
    private static final int SHORTEST_PERIOD = 500;

    /** After the graph has been dropped, the search goes on only if the rest takes less than this share of the memory. */
    private static final double USABLE_SHARE = 0.8;

    final SparseModel model;
    final InformedBound informed;
    final LowerBound lower;
    final UpperBound upper;
    final LongAdder backups = new LongAdder();

    /** The parts of the belief whose bounds are to be closed, and a node for each. */
    private volatile List<Root> roots = List.of();

    private final long memoryLimit;
    private final LongAdder bytes = new LongAdder();
    private final Backup backup;
    private NodeTable table = new NodeTable();
    private long nextVectorPruning;
    private long nextPointPruning;
    private boolean full;

    /** A part of the belief at the root, with its node. */
    private static final class Root {
        final SparseBelief part;
        final BeliefNode node;

        Root(SparseBelief part, BeliefNode node) {
            this.part = part;
            this.node = node;
        }
    }

    /** Goes on from a solution, which is not changed. The limit is in bytes. */
    Search(SparseModel model, InformedBound informed, Solution start, long memoryLimit) {
        this.model = model;
        this.informed = informed;
        this.memoryLimit = memoryLimit;
        List<AlphaVector> vectors = Plans.copy(start.vectors());
        lower = new LowerBound(model, informed.corners(), vectors.subList(0, start.searched()));
        upper = start.upperBound(model);
        backup = new Backup(this);
        bytes.add(countBytes());
        nextVectorPruning = lower.clock() + period(lower.size() / 2);
        nextPointPruning = upper.clock() + period(upper.size());
    }

    /** Makes later trials start from this belief. */
    public void moveRoot(List<SparseBelief> parts) {
        List<Root> moved = new ArrayList<>();
        for (SparseBelief part : parts) {
            BeliefNode node = nodeOf(part.normalised(), backup.bestVector(part));
            node.point.upper = Math.min(node.point.upper, backup.upperValue(node.belief));
            backup.refreshLower(node);
            moved.add(new Root(part, node));
        }
        roots = moved;
    }

    BeliefNode nodeOf(SparseBelief belief, AlphaVector best) {
        return table.nodeOf(belief, unused -> {
            BeliefNode node = new BeliefNode(
                    new BeliefPoint(belief, Double.POSITIVE_INFINITY), best, informed, model.actionCount);
            allocated(node.bytes());
            return node;
        });
    }

    /** Returns the lower bound at the root. */
    public double lowerValue() {
        double sum = 0;
        for (Root root : roots) {
            sum += root.part.dot(root.node.best.values) - root.part.mass * model.roundingMargin;
        }
        return sum;
    }

    /** Returns the upper bound at the root. */
    public double upperValue() {
        double sum = 0;
        for (Root root : roots) {
            sum += backup.upperThrough(root.node, root.part);
        }
        return sum;
    }

    /** Returns the gap at the root, without the margins for rounding. Safe for threads. */
    private double gap() {
        double sum = 0;
        for (Root root : roots) {
            sum += root.part.mass * root.node.gap();
        }
        return sum;
    }

    /** Returns whether the bounds at the root differ by at most a precision, or by too little to improve. Safe for threads. */
    public boolean isWithin(double precision) {
        return gap() <= Math.max(precision - 8 * model.roundingMargin, smallestGap());
    }

    /** Draws a part of the root in proportion to its share of the gap. Safe for threads. */
    BeliefNode drawRoot(UniformRandomProvider random) {
        double remaining = random.nextDouble() * gap();
        for (Root root : roots) {
            remaining -= root.part.mass * root.node.gap();
            if (remaining < 0) {
                return root.node;
            }
        }
        return roots.get(0).node;
    }

    /** Backs up both bounds at the root, so that it gains from all the work below it. */
    public void backUpRoot() {
        for (Root root : roots) {
            backup.both(root.node, 4 * model.roundingMargin);
        }
    }

    /** Returns SARSOP's default precision, or a smaller one where all values are small. */
    public double defaultPrecision() {
        return Math.min(1e-3, 1e-4 * model.valueScale);
    }

    /** Returns the gap below which the margins for rounding leave nothing to gain. */
    public double smallestGap() {
        return 64 * model.roundingMargin / (1 - model.discount);
    }

    /** Returns the best vector at a belief. */
    public AlphaVector bestVector(SparseBelief belief) {
        return backup.bestVector(belief);
    }

    public long backups() {
        return backups.sum();
    }

    public int vectorCount() {
        return lower.size();
    }

    public int pointCount() {
        return upper.size();
    }

    public int nodeCount() {
        return table.nodes().size();
    }

    /** Returns both bounds as they stand. Later trials do not change the result. */
    public Start snapshot() {
        keepRoots();
        for (int visible = 0; visible < model.visibleCount; visible++) {
            Plans.markDominated(lower.at(visible));
        }
        lower.vectors().forEach(vector -> lower.include(vector.current()));
        List<AlphaVector> searched = lower.vectors().stream()
                .filter(vector -> vector.current() == vector)
                .toList();
        return new Start(
                model, informed, Solution.of(model, Plans.copy(Plans.closure(searched)), searched.size(), upper));
    }

    private void keepRoots() {
        for (Root root : roots) {
            lower.use(root.node.best.current());
            upper.publish(root.node.point);
        }
    }

    void allocated(long count) {
        bytes.add(count);
    }

    /** Returns whether {@link #maintain} has work to do. Safe for threads. */
    public boolean needsMaintenance() {
        return lower.clock() >= nextVectorPruning || upper.clock() >= nextPointPruning || bytes.sum() > memoryLimit;
    }

    /** Prunes both bounds if a period has ended, and keeps the memory within its limit. */
    public void maintain() {
        if (lower.clock() >= nextVectorPruning) {
            roots.forEach(root -> lower.use(root.node.best.current()));
            lower.prune();
            nextVectorPruning = lower.clock() + period(lower.size() / 2);
        }
        if (upper.clock() >= nextPointPruning) {
            upper.prune();
            nextPointPruning = upper.clock() + period(upper.size());
        }
        if (bytes.sum() > memoryLimit) {
            dropGraph();
        }
    }

    private static long period(int length) {
        return Math.max(SHORTEST_PERIOD, length);
    }

    /** The graph only saves work, so dropping it loses no vector or point that is searched. */
    private void dropGraph() {
        keepRoots();
        List<SparseBelief> parts = roots.stream().map(root -> root.part).toList();
        table = new NodeTable();
        bytes.reset();
        bytes.add(countBytes());
        moveRoot(parts);
        full = bytes.sum() > USABLE_SHARE * memoryLimit;
    }

    /** Returns whether the vectors and points alone fill the memory, so that the search must end. */
    public boolean isFull() {
        return full;
    }

    private long countBytes() {
        long total = lower.tileBytes();
        for (AlphaVector vector : Plans.closure(lower.vectors())) {
            total += bytes(vector);
        }
        for (BeliefPoint point : upper.points()) {
            total += point.bytes();
        }
        return total;
    }

    static long bytes(AlphaVector vector) {
        return 96 + (long) Double.BYTES * vector.values.length + 4L * vector.successors.length;
    }
}
