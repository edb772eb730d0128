package org.irpft.baselines.adaops;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Pomdp;
import org.irpft.core.toolkit.Beliefs;
import org.irpft.core.toolkit.Capabilities;
import org.jspecify.annotations.Nullable;

/** KLD-sampling: the number of particles after resampling grows with the number of grid cells that the belief occupies. */
final class AdaptiveResampler<S> {
    /** The normal distribution's quantile at 95 %. */
    private static final double QUANTILE = 1.64485;

    private final @Nullable Coordinates<S> coordinates;
    private final List<Double> widths;
    private final int least;
    private final int most;

    AdaptiveResampler(Pomdp<S, ?, ?> problem, AdaOpsProvider.Parameters keys) {
        widths = keys.grid();
        coordinates = widths.isEmpty() ? null : Capabilities.coordinates(problem, "the grid of adaops");
        if (coordinates != null && coordinates.dimension() != widths.size()) {
            throw new IllegalArgumentException(
                    "grid has " + widths.size() + " width(s), but the problem's axes are " + coordinates.axes());
        }
        least = keys.minParticles();
        most = Math.max(least, keys.maxParticles());
    }

    static int particlesFor(int cells, int least) {
        return (int) Math.ceil(least * (bound(cells) / bound(2)));
    }

    /** Returns half the 95 % quantile of χ² with cells − 1 degrees of freedom, by the Wilson–Hilferty approximation. */
    private static double bound(int cells) {
        double half = (Math.max(cells, 2) - 1) / 2.0;
        double variance = 1 / (9 * half);
        return half * Math.pow(1 - variance + QUANTILE * Math.sqrt(variance), 3);
    }

    Reweighted<S> resample(Belief<S> belief, UniformRandomProvider random) {
        double[] weights = new double
                [coordinates == null ? least : Math.min(most, particlesFor(occupied(belief, coordinates), least))];
        Arrays.fill(weights, 1.0 / weights.length);
        return new Reweighted<>(Beliefs.draws(belief, weights.length, random), weights);
    }

    private int occupied(Belief<S> belief, Coordinates<S> axes) {
        Set<Integer> cells = new HashSet<>();
        double[] position = new double[widths.size()];
        for (int i = 0; i < belief.size(); i++) {
            if (belief.weight(i) > 0) {
                axes.read(belief.state(i), position);
                int cell = 0;
                for (int axis = 0; axis < position.length; axis++) {
                    double value = axes.kindOf(axis) == Coordinates.Kind.ANGLE
                            ? Coordinates.Kind.ANGLE.difference(position[axis], 0)
                            : position[axis];
                    cell = 92_821 * cell + (widths.get(axis) == 0 ? 0 : (int) Math.floor(value / widths.get(axis)));
                }
                cells.add(cell);
            }
        }
        return cells.size();
    }
}
