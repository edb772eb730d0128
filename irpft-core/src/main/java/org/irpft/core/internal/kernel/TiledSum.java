package org.irpft.core.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Computes the pairwise Gaussian sums of many particles in up to three dimensions.
 *
 * <p>Space is divided into tiles, so that distant pairs cost nothing. Each tile uses the direct sum
 * or a {@link GridSum}, whichever is cheaper. A sum that is too small compared with the grid's
 * error is computed again directly.
 */
final class TiledSum {
    /**
     * The side of a tile in standard deviations, by dimension. With these sides, the grid of a tile
     * has fewer than a million nodes.
     */
    private static final double[] SIDES = {2000, 120, 36};

    /** The number of bits for each axis in the index of a tile. */
    private static final int BITS = 21;

    /** The error that the approximation may add to the weighted sum of the logarithms. */
    private static final double TOLERANCE = 2e-7;

    private final Arithmetic arithmetic;
    private final int dimension;
    private final GridSum grid;
    private final double side;
    private final WeightedPoints inside;
    private final WeightedPoints near;
    private double[] sums = new double[0];

    TiledSum(int dimension, Arithmetic arithmetic) {
        this.arithmetic = arithmetic;
        this.dimension = dimension;
        grid = new GridSum(dimension, arithmetic);
        side = SIDES[dimension - 1] * GridSum.DEVIATION;
        inside = new WeightedPoints(dimension);
        near = new WeightedPoints(dimension);
    }

    static boolean serves(int dimension) {
        return dimension >= 1 && dimension <= SIDES.length;
    }

    /**
     * Computes the same sums as {@link Arithmetic#pairSums} and returns true. Returns false without
     * computing anything if the direct sum is faster, or if the particles span too large a region
     * to be tiled.
     */
    boolean pairSums(WeightedPoints points, WeightedPoints centres, double[] into) {
        if (1.2 * grid.cost(points.size, centres.size) > (double) points.size * centres.size) {
            return false;
        }
        BoundingBox all = new BoundingBox(points);
        if (!(all.longestSide() < side * ((1 << BITS) - 4)
                && new BoundingBox(centres).longestSide() < Double.POSITIVE_INFINITY)) {
            return false;
        }
        if (sums.length < points.weights.length) {
            sums = new double[points.weights.length];
        }
        inside.reset(points.size);
        near.reset(centres.size);
        if (all.longestSide() < side) {
            sumTile(
                    points,
                    IntStream.range(0, points.size).toArray(),
                    centres,
                    List.of(IntStream.range(0, centres.size).toArray()),
                    into);
        } else {
            Map<Long, int[]> centresByTile = byTile(centres, all);
            byTile(points, all)
                    .forEach((tile, members) -> sumTile(points, members, centres, around(tile, centresByTile), into));
        }
        redo(
                points,
                IntStream.range(0, points.size)
                        .filter(i -> Double.isNaN(into[i]))
                        .toArray(),
                centres,
                into);
        return true;
    }

    private Map<Long, int[]> byTile(WeightedPoints cloud, BoundingBox all) {
        Map<Long, IntStream.Builder> members = new HashMap<>();
        for (int i = 0; i < cloud.size; i++) {
            if (all.isNear(cloud, i, GridSum.REACH)) {
                long tile = 0;
                for (int axis = 0; axis < dimension; axis++) {
                    tile = (tile << BITS) + (long) ((cloud.axes[axis][i] - all.low[axis]) / side + 1);
                }
                members.computeIfAbsent(tile, unused -> IntStream.builder()).add(i);
            }
        }
        Map<Long, int[]> tiles = new HashMap<>();
        members.forEach((tile, indices) -> tiles.put(tile, indices.build().toArray()));
        return tiles;
    }

    private List<int[]> around(long tile, Map<Long, int[]> tiles) {
        List<int[]> found = new ArrayList<>();
        for (int choice = 0; choice < Math.pow(3, dimension); choice++) {
            long neighbour = tile;
            for (int axis = 0, rest = choice; axis < dimension; axis++, rest /= 3) {
                neighbour += (rest % 3 - 1L) << (BITS * axis);
            }
            Optional.ofNullable(tiles.get(neighbour)).ifPresent(found::add);
        }
        return found;
    }

    /**
     * Computes the sums for the points of one tile. Writes NaN for a point whose sum also needs the
     * distant centres.
     */
    private void sumTile(
            WeightedPoints points, int[] members, WeightedPoints centres, List<int[]> candidates, double[] into) {
        gather(points, members);
        BoundingBox box = new BoundingBox(inside);
        near.size = 0;
        double weight = 0;
        for (int[] indices : candidates) {
            for (int j : indices) {
                if (box.isNear(centres, j, GridSum.REACH)) {
                    near.add(centres, j);
                    weight += centres.weights[j];
                }
            }
        }
        double beyondReach = Math.pow(2, -GridSum.REACH * GridSum.REACH);
        int[] left = members;
        if (grid.cost(box, inside.size, near.size) < (double) inside.size * near.size) {
            grid.sum(box, inside, near, sums);
            left = accept(points, members, GridSum.ABSOLUTE_ERROR * weight + beyondReach, into);
            gather(points, left);
        }
        if (near.size > 0) {
            arithmetic.pairSums(inside, near, sums);
            left = accept(points, left, beyondReach, into);
        }
        Arrays.stream(left).forEach(i -> into[i] = Double.NaN);
    }

    /**
     * Stores the sums, and returns the indices of the points whose sums are not accurate enough.
     */
    private int[] accept(WeightedPoints points, int[] members, double error, double[] into) {
        IntStream.Builder refused = IntStream.builder();
        for (int k = 0; k < members.length; k++) {
            int i = members[k];
            into[i] = sums[k];
            if (!(sums[k] > 100 * error
                    && Math.min(1, Math.abs(points.weights[i]) * points.size) * error <= TOLERANCE * sums[k])) {
                refused.add(i);
            }
        }
        return refused.build().toArray();
    }

    private void redo(WeightedPoints points, int[] members, WeightedPoints centres, double[] into) {
        gather(points, members);
        arithmetic.pairSums(inside, centres, sums);
        for (int k = 0; k < members.length; k++) {
            into[members[k]] = sums[k];
        }
    }

    private void gather(WeightedPoints points, int[] members) {
        inside.size = 0;
        for (int i : members) {
            inside.add(points, i);
        }
    }
}
