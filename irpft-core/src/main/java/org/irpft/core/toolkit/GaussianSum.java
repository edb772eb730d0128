package org.irpft.core.toolkit;

import org.irpft.api.Coordinates;
import org.irpft.api.Gaussian;
import org.irpft.api.internal.AxisNoise;
import org.irpft.core.internal.kernel.Arithmetic;
import org.irpft.core.internal.kernel.GaussianKernel;
import org.irpft.core.internal.kernel.WrappedSum;

/**
 * Computes the weighted log density of a set of points under a Gaussian mixture: Σᵢ vᵢ ln Σⱼ wⱼ
 * N(pᵢ; cⱼ, Σ), with points pᵢ of weight vᵢ and centres cⱼ of weight wⱼ. This double sum is the
 * expensive part of particle-based entropy estimators, so use this class when you write such an
 * estimator.
 *
 * <p>Call one of the {@code begin} methods, add all the centres, add all the points, and then call
 * {@link #weightedLogDensity}. An instance can be used for many sums, but only by one thread.
 *
 * <p>The sum uses vector instructions if the JVM offers them. With hundreds of particles or more,
 * in up to three dimensions, the sum is computed on a grid in linear time, to within 1e-6 of the
 * exact result.
 *
 * <p>On an angle axis, the Gaussian wraps around the circle. The Gaussian has no dimension for a
 * category axis: a centre contributes only to the points that have the same categories.
 */
public interface GaussianSum {
    /** Returns a new instance for positions in the given coordinates. */
    static GaussianSum over(Coordinates<?> coordinates) {
        return AxisNoise.isPlain(coordinates)
                ? new GaussianKernel(coordinates.dimension(), Arithmetic.best())
                : new WrappedSum(coordinates);
    }

    /**
     * Starts a new sum.
     *
     * @param shape the Gaussian whose covariance is Σ
     * @param pointCount the maximum number of points that will be added
     * @param centreCount the maximum number of centres that will be added
     */
    void begin(Gaussian shape, int pointCount, int centreCount);

    /**
     * Starts a new sum with a diagonal covariance.
     *
     * @param deviations the standard deviation on each axis that is not a category
     * @param pointCount the maximum number of points that will be added
     * @param centreCount the maximum number of centres that will be added
     */
    void begin(double[] deviations, int pointCount, int centreCount);

    /**
     * Adds a centre cⱼ with the weight wⱼ. The weights of the centres must be positive, and must
     * sum to at most 1. The caller may reuse the array.
     */
    void addCentre(double[] position, double weight);

    /** Adds a point pᵢ with the weight vᵢ. The caller may reuse the array. */
    void addPoint(double[] position, double weight);

    /**
     * Returns the sum. The result is negative infinity if some point has a combination of
     * categories that no centre has.
     */
    double weightedLogDensity();
}
