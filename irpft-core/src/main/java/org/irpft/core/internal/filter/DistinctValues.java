package org.irpft.core.internal.filter;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.AxisNoise;
import org.irpft.api.internal.ValueKey;
import org.jspecify.annotations.Nullable;

/**
 * Measures sample impoverishment, by counting the different values that a filter's particles still have. Only
 * transitions create new values, so on an axis without transition noise each resampling leaves fewer, even if the
 * weights look even.
 */
public final class DistinctValues<S> {
    /** With fewer draws, all could differ by accident on a small discrete axis. */
    private static final int LEAST_DRAWS = 10;

    private static final int MOST_DRAWS = 1000;

    private final @Nullable Coordinates<S> coordinates;
    private final int[] axes;
    private final boolean wholeStates;

    /**
     * Watches the axes on which the initial particles all differ. Without coordinates, watches whole states if those
     * all differ.
     */
    public DistinctValues(Pomdp<S, ?, ?> problem, Belief<S> start) {
        Coordinates<S> known = problem.coordinates().orElse(null);
        List<S> draws = IntStream.range(0, Math.min(MOST_DRAWS, start.size()))
                .mapToObj(start::state)
                .toList();
        coordinates = known;
        wholeStates =
                known == null && allDiffer(draws.stream().map(ValueKey::new).toList());
        List<double[]> positions =
                known == null ? List.of() : draws.stream().map(known::toArray).toList();
        axes = known == null
                ? new int[0]
                : Arrays.stream(AxisNoise.noisyAxes(known))
                        .filter(axis -> allDiffer(positions.stream()
                                .map(position -> position[axis])
                                .toList()))
                        .toArray();
    }

    private static boolean allDiffer(List<?> values) {
        return values.size() >= LEAST_DRAWS && new HashSet<>(values).size() == values.size();
    }

    /**
     * Returns the least number of different values on a watched axis, or empty if none is watched. Copies of a particle
     * must be adjacent.
     */
    public OptionalInt count(List<S> particles) {
        if (coordinates == null) {
            return wholeStates
                    ? OptionalInt.of(1
                            + (int) IntStream.range(1, particles.size())
                                    .filter(i -> !Objects.deepEquals(particles.get(i), particles.get(i - 1)))
                                    .count())
                    : OptionalInt.empty();
        }
        return fewestValues(particles, coordinates, axes);
    }

    static <S> OptionalInt fewestValues(List<S> particles, Coordinates<S> coordinates, int[] axes) {
        int[] counts = new int[axes.length];
        double[] position = new double[coordinates.dimension()];
        double[] previous = new double[position.length];
        Arrays.fill(previous, Double.NaN);
        for (int i = 0; i < particles.size() && axes.length > 0; i++) {
            coordinates.read(particles.get(i), position);
            for (int k = 0; k < axes.length; k++) {
                counts[k] += position[axes[k]] == previous[axes[k]] ? 0 : 1;
                previous[axes[k]] = position[axes[k]];
            }
        }
        return Arrays.stream(counts).min();
    }
}
