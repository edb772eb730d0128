package org.irpft.offline.internal.bounds;

import java.util.Arrays;
import org.irpft.offline.internal.model.SparseBelief;
import org.irpft.offline.internal.model.SparseModel;

/**
 * What a solution proves about the episodes of a problem.
 *
 * @param lower a lower bound at the initial belief, for an agent that has not seen the visible value before its first action
 * @param lowestValue at most 0, and at most the optimal value of any belief
 * @param highestValue at least 0, and at least the optimal value of any belief
 */
public record Certificate(double lower, double upper, double lowestValue, double highestValue, double discount) {
    public static Certificate of(Solution solution, SparseModel model, InformedBound informed) {
        double lower = Choice.at(model.initialBelief, model, solution.searchedIndex(model, informed)::best)
                .value();
        Interpolation interpolation = new Interpolation(solution.upperBound(model));
        double upper = 0;
        for (SparseBelief part : model.initialBelief) {
            upper += interpolation.improve(part, informed.value(part), -1);
        }
        double[] guaranteed = new double[model.visibleCount];
        Arrays.fill(guaranteed, model.lowestValue);
        for (AlphaVector vector : solution.vectors().subList(0, solution.searched())) {
            guaranteed[vector.visible] = Math.max(guaranteed[vector.visible], least(vector.values, 1));
        }
        double highest = 0;
        for (double[] corners : solution.corners()) {
            highest = Math.max(highest, -least(corners, -1));
        }
        return new Certificate(lower, upper, Math.min(0, least(guaranteed, 1)), highest, model.discount);
    }

    private static double least(double[] values, int sign) {
        double least = Double.POSITIVE_INFINITY;
        for (double value : values) {
            if (sign * value < least) {
                least = sign * value;
            }
        }
        return least;
    }
}
