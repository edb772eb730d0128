package org.irpft.filters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.jspecify.annotations.Nullable;

/** A weighted sum of Gaussians, one for each particle of a Rao-Blackwellised filter. */
final class MixtureBelief<S> extends ContinuousBelief<S> {
    final Belief<Moments> components;

    /** The number of particles that the next prediction has. */
    final int particles;

    private final Runnable onEntropyBound;
    private volatile @Nullable Moments moments;

    /**
     * Creates a mixture.
     *
     * @param onEntropyBound is run when an upper bound is returned in place of the entropy
     */
    MixtureBelief(
            StateSpace<S> space,
            Belief<Moments> components,
            int particles,
            boolean nonTerminal,
            Runnable onEntropyBound) {
        super(space, nonTerminal);
        this.components = components;
        this.particles = particles;
        this.onEntropyBound = onEntropyBound;
    }

    @Override
    Moments moments() {
        Moments known = moments;
        if (known == null) {
            known = components.size() == 1 ? components.state(0) : matchMoments();
            moments = known;
        }
        return known;
    }

    /** P = Σ wᵢ (Pᵢ + dᵢ·dᵢᵀ), where dᵢ is the deviation of a component's mean from the mixture's mean. */
    private Moments matchMoments() {
        double[] mean = mixtureMean();
        double[][] covariance = new double[mean.length][mean.length];
        double[] deviation = new double[mean.length];
        for (int i = 0; i < components.size(); i++) {
            Moments component = components.state(i);
            Arrays.setAll(deviation, axis -> space.difference(axis, component.mean[axis], mean[axis]));
            addOuterProduct(covariance, deviation, mean.length, components.weight(i));
            for (int column = 0; column < mean.length; column++) {
                addOuterProduct(covariance, component.factor.column(column), column + 1, components.weight(i));
            }
        }
        for (int row = 0; row < mean.length; row++) {
            for (int column = 0; column < row; column++) {
                covariance[column][row] = covariance[row][column];
            }
        }
        return new Moments(mean, SquareRoots.factor("the belief's covariance", covariance));
    }

    /** Adds to the lower triangle. Most entries are 0, because landmarks are independent given the robot's path. */
    private static void addOuterProduct(double[][] sum, double[] vector, int length, double weight) {
        for (int row = 0; row < length; row++) {
            double scale = weight * vector[row];
            for (int column = 0; scale != 0 && column <= row; column++) {
                sum[row][column] += scale * vector[column];
            }
        }
    }

    private double[] mixtureMean() {
        double[] mean = new double[space.dimension()];
        Arrays.setAll(mean, axis -> components.expectation(component -> component.mean[axis]));
        for (int axis : space.angles()) {
            mean[axis] = components.mean(Coordinates.ofAngle("angle", component -> component.mean[axis]))[0];
        }
        return mean;
    }

    @Override
    public double[] mean(Coordinates<S> coordinates) {
        return space.isOwn(coordinates) ? mixtureMean() : super.mean(coordinates);
    }

    @Override
    Moments sampleComponent(UniformRandomProvider random) {
        return components.sample(random);
    }

    /** Each component gives a draw and its mirror image, so the points have the mixture's mean. */
    @Override
    Belief<double[]> points() {
        if (components.size() == 1) {
            return new GaussianBelief<>(space, components.state(0), nonTerminal).points();
        }
        UniformRandomProvider random = new SplitMix64(0L);
        List<double[]> points = new ArrayList<>();
        double[] weights = new double[2 * components.size()];
        Arrays.setAll(weights, k -> components.weight(k / 2));
        for (int i = 0; i < components.size(); i++) {
            double[] mean = components.state(i).mean;
            double[] point = components.state(i).sample(1, random);
            double[] mirrored = new double[point.length];
            Arrays.setAll(mirrored, axis -> 2 * mean[axis] - point[axis]);
            points.add(point);
            points.add(mirrored);
        }
        return Belief.weighted(points, weights);
    }

    @Override
    public OptionalDouble exactEntropy() {
        noteBound();
        return super.exactEntropy();
    }

    @Override
    public OptionalDouble exactEntropy(Coordinates<S> axes) {
        noteBound();
        return super.exactEntropy(axes);
    }

    private void noteBound() {
        if (components.size() > 1) {
            onEntropyBound.run();
        }
    }
}
