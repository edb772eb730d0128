package org.irpft.offline.internal.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.irpft.offline.internal.bounds.AlphaVector;
import org.irpft.offline.internal.bounds.Plans;
import org.irpft.offline.internal.bounds.Solution;
import org.irpft.offline.internal.bounds.VectorIndex;
import org.irpft.offline.internal.model.SparseBelief;
import org.irpft.offline.internal.model.SparseModel;
import org.irpft.offline.internal.search.Start;

/** Chooses which vectors and points go into a file. A minute of search can make a gigabyte of them. */
public final class Exports {
    /** A text file with at most so many numbers, about 20 MB, is not worth shortening. */
    private static final long FEW_NUMBERS = 1_000_000;

    /** The points of a file have at most so many probabilities, which take 60 MB. */
    private static final long MOST_PROBABILITIES = 5_000_000;

    private Exports() {}

    /** Returns all vectors if they are few. Otherwise returns the plans of the initial belief, and a plan for each visible value. */
    public static List<AlphaVector> closed(Start start) {
        SparseModel model = start.model();
        Solution solution = start.solution();
        if (areFew(solution.vectors(), model)) {
            return solution.vectors();
        }
        VectorIndex index = solution.searchedIndex(model, start.informed());
        List<AlphaVector> roots = new ArrayList<>();
        model.initialBelief.forEach(part -> roots.add(index.best(part)));
        for (int visible = 0; visible < model.visibleCount; visible++) {
            SparseBelief uniform = new SparseBelief(visible, model.hiddenCount);
            for (int hidden = 0; hidden < model.hiddenCount; hidden++) {
                uniform.append(hidden, 1);
            }
            roots.add(index.best(uniform));
        }
        return Plans.closure(roots);
    }

    /**
     * Returns the {@link #closed} set, or the vectors that the search had not pruned if those are much fewer. SARSOP's own files
     * hold such a pruned set too.
     */
    public static List<AlphaVector> compact(Start start) {
        List<AlphaVector> closed = closed(start);
        Solution solution = start.solution();
        return areFew(closed, start.model()) || closed.size() <= 2L * solution.searched()
                ? closed
                : solution.vectors().subList(0, solution.searched());
    }

    private static boolean areFew(List<AlphaVector> vectors, SparseModel model) {
        return (long) vectors.size() * model.hiddenCount <= FEW_NUMBERS;
    }

    /** Leaves out points if they are too many. The initial belief's points stay, and then those that lie lowest beneath the corners for their size. */
    public static Start withinSizeLimit(Start start) {
        Solution solution = start.solution();
        if (solution.points().stream().mapToLong(point -> point.belief().size).sum() <= MOST_PROBABILITIES) {
            return start;
        }
        List<Long> initial = start.model().initialBelief.stream()
                .map(part -> part.normalised().roundedHash())
                .toList();
        List<Map.Entry<Solution.Point, Double>> ranked = new ArrayList<>();
        for (Solution.Point point : solution.points()) {
            SparseBelief belief = point.belief();
            double gain = belief.dot(solution.corners().get(belief.visible)) - point.upper();
            ranked.add(Map.entry(
                    point, initial.contains(belief.roundedHash()) ? Double.POSITIVE_INFINITY : gain / belief.size));
        }
        ranked.sort(Map.Entry.comparingByValue(Comparator.reverseOrder()));
        List<Solution.Point> kept = new ArrayList<>();
        long probabilities = 0;
        for (int place = 0; place < ranked.size() && probabilities < MOST_PROBABILITIES; place++) {
            kept.add(ranked.get(place).getKey());
            probabilities += ranked.get(place).getKey().belief().size;
        }
        return start.with(new Solution(solution.vectors(), solution.searched(), solution.corners(), kept));
    }
}
