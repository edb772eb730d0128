package org.irpft.offline.internal.bounds;

import java.util.ArrayList;
import java.util.List;
import org.irpft.offline.internal.model.SparseBelief;
import org.irpft.offline.internal.model.SparseModel;

/**
 * Both bounds at one moment. Nothing changes it, so threads may share it.
 *
 * @param vectors a set that holds the successors of all its members
 * @param searched the number of vectors, from the first, that a search starts with; the rest only complete their plans
 * @param corners an upper bound on the value of each state, by visible and hidden value
 */
public record Solution(List<AlphaVector> vectors, int searched, List<double[]> corners, List<Point> points) {
    /** A belief whose weights sum to 1, and an upper bound on its value. */
    public record Point(SparseBelief belief, double upper) {}

    /** Returns the solution that has these vectors, and no upper bound but the informed bound. */
    public static Solution of(List<AlphaVector> vectors, InformedBound informed) {
        return new Solution(vectors, vectors.size(), List.of(informed.corners()), List.of());
    }

    /** Returns the solution that has these vectors, and the present corners and points of an upper bound. */
    public static Solution of(SparseModel model, List<AlphaVector> vectors, int searched, UpperBound upper) {
        List<double[]> corners = new ArrayList<>();
        for (int visible = 0; visible < model.visibleCount; visible++) {
            corners.add(upper.corners(visible));
        }
        List<Point> points = new ArrayList<>();
        for (BeliefPoint point : upper.points()) {
            points.add(new Point(point.belief, point.upper));
        }
        return new Solution(vectors, searched, corners, points);
    }

    /** Returns an index of the vectors that a search starts with. */
    public VectorIndex searchedIndex(SparseModel model, InformedBound informed) {
        return new VectorIndex(model, informed, vectors.subList(0, searched));
    }

    /** Returns a new upper bound with these corners and points. */
    public UpperBound upperBound(SparseModel model) {
        UpperBound bound = new UpperBound(model, corners.toArray(new double[0][]));
        for (Point point : points) {
            bound.publish(new BeliefPoint(point.belief(), point.upper()));
        }
        return bound;
    }
}
