package org.irpft.core.toolkit;

import org.irpft.api.Coordinates;
import org.irpft.api.Gaussian;
import org.irpft.api.internal.AxisNoise;
import org.irpft.core.internal.kernel.Arithmetic;
import org.irpft.core.internal.kernel.GaussianKernel;
import org.irpft.core.internal.kernel.WrappedSum;

/**
 * Computes Σᵢ vᵢ ln Σⱼ wⱼ N(pᵢ; cⱼ, Σ) over points p and centres c, on the fastest kernel that this JVM has. Hundreds of particles or more, in up
 * to three dimensions, are summed on a grid in linear time, to within 1e-6 of the exact sum.
 *
 * <p>It is working memory for one thread: call a {@code begin}, add the centres and then the points, and read the result.
 * The Gaussian wraps around an angle. It has no dimension for a category, on which point and centre must be equal.
 */
public interface GaussianSum {
    /** A sum over positions on these axes. */
    static GaussianSum over(Coordinates<?> coordinates) {
        return AxisNoise.isPlain(coordinates)
                ? new GaussianKernel(coordinates.dimension(), Arithmetic.best())
                : new WrappedSum(coordinates);
    }

    /** Starts a sum with this Gaussian's covariance, and at most so many points and centres. */
    void begin(Gaussian shape, int pointCount, int centreCount);

    /** Starts a sum with independent axes of these standard deviations. */
    void begin(double[] deviations, int pointCount, int centreCount);

    /** Adds a centre, and does not keep the array. The centres' weights are positive, and sum to at most 1. */
    void addCentre(double[] position, double weight);

    /** Adds a point, and does not keep the array. */
    void addPoint(double[] position, double weight);

    /** The sum; negative infinity if a point has categories that no centre has. */
    double weightedLogDensity();
}
