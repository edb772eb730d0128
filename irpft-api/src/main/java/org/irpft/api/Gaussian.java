package org.irpft.api;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;

/** Multivariate Gaussian noise with a given covariance. It is immutable, and the mean is an argument of each call. */
public final class Gaussian {
    private static final double SYMMETRY_TOLERANCE = 1e-9;

    /** In a singular matrix, rounding leaves about 1e-15 of one axis's variance unexplained by the other axes. */
    private static final double LEAST_UNEXPLAINED_SHARE = 1e-12;

    private final int dimension;
    private final double[] factor;
    private final double[] inverseFactor;
    private final double logPeak;

    private Gaussian(DMatrixRMaj lower) {
        dimension = lower.numRows;
        factor = lower.data.clone();
        inverseFactor = lower.data.clone();
        TriangularSolver_DDRM.invertLower(inverseFactor, dimension);
        double logDeterminant = 0;
        for (int axis = 0; axis < dimension; axis++) {
            logDeterminant += Math.log(lower.get(axis, axis));
        }
        logPeak = -logDeterminant - 0.5 * dimension * Math.log(2 * Math.PI);
    }

    /** Returns noise whose axes are independent and have the same variance. */
    public static Gaussian isotropic(int dimension, double variance) {
        double[] variances = new double[Math.max(0, dimension)];
        Arrays.fill(variances, variance);
        return diagonal(variances);
    }

    /** Returns noise whose axes are independent and have these variances. */
    public static Gaussian diagonal(double... variances) {
        double[][] covariance = new double[variances.length][variances.length];
        for (int axis = 0; axis < variances.length; axis++) {
            covariance[axis][axis] = variances[axis];
        }
        return withCovariance(covariance);
    }

    /**
     * Returns noise with this covariance matrix.
     *
     * @throws IllegalArgumentException unless the matrix is square, finite, symmetric and positive definite beyond
     *     rounding error
     */
    public static Gaussian withCovariance(double[][] covariance) {
        int size = covariance.length;
        if (size == 0 || Arrays.stream(covariance).anyMatch(row -> row.length != size)) {
            throw refusal("square", covariance);
        }
        DMatrixRMaj matrix = new DMatrixRMaj(covariance);
        if (MatrixFeatures_DDRM.hasUncountable(matrix)) {
            throw refusal("finite", covariance);
        }
        // EJML's Cholesky reads one triangle only, so it would accept an asymmetric matrix in silence.
        if (CommonOps_DDRM.elementMaxAbs(matrix) > 0 && !MatrixFeatures_DDRM.isSymmetric(matrix, SYMMETRY_TOLERANCE)) {
            throw refusal("symmetric", covariance);
        }
        CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(size, true);
        Gaussian gaussian =
                cholesky.decompose(matrix) ? new Gaussian(cholesky.getT(new DMatrixRMaj(size, size))) : null;
        if (gaussian == null || gaussian.isSingular(covariance)) {
            throw new IllegalArgumentException(
                    refusal("positive definite", covariance).getMessage()
                            + "; noise that leaves a direction exact has no density, so add a small variance to the diagonal,"
                            + " or leave that direction out of the coordinates");
        }
        return gaussian;
    }

    /**
     * Returns this noise rotated counter-clockwise in the plane of its first two axes, by an angle in radians. This is
     * cheaper than a new factorisation.
     */
    public Gaussian turned(double angle) {
        if (dimension < 2 || !Double.isFinite(angle)) {
            throw new IllegalArgumentException("noise of " + dimension + " dimension(s) cannot be turned by " + angle);
        }
        double cosine = Math.cos(angle);
        double sine = Math.sin(angle);
        double[] lower = factor.clone();
        lower[0] = cosine * factor(0, 0) - sine * factor(1, 0);
        lower[1] = -sine * factor(1, 1);
        lower[dimension] = sine * factor(0, 0) + cosine * factor(1, 0);
        lower[dimension + 1] = cosine * factor(1, 1);
        // Turning the first two columns makes it triangular again, and leaves L·Lᵀ as it is.
        double length = Math.sqrt(lower[0] * lower[0] + lower[1] * lower[1]);
        double along = lower[0] / length;
        double across = lower[1] / length;
        for (int first = 0; first < lower.length; first += dimension) {
            double left = lower[first];
            lower[first] = along * left + across * lower[first + 1];
            lower[first + 1] = first == 0 ? 0 : along * lower[first + 1] - across * left;
        }
        return new Gaussian(DMatrixRMaj.wrap(dimension, dimension, lower));
    }

    /** Whether the other axes fix one of them up to rounding. The test does not depend on the axes' units. */
    private boolean isSingular(double[][] covariance) {
        for (int axis = 0; axis < dimension; axis++) {
            double inflation = 0;
            for (int row = axis; row < dimension; row++) {
                inflation += Math.pow(Math.sqrt(covariance[axis][axis]) * inverseFactor(row, axis), 2);
            }
            if (!(inflation * LEAST_UNEXPLAINED_SHARE < 1)) {
                return true;
            }
        }
        return false;
    }

    private static IllegalArgumentException refusal(String property, double[][] covariance) {
        return new IllegalArgumentException(
                "a covariance must be " + property + ", but is " + Arrays.deepToString(covariance));
    }

    /** Returns the number of axes. */
    public int dimension() {
        return dimension;
    }

    /** Returns an entry of the Cholesky factor L, the lower-triangular matrix for which the covariance is L·Lᵀ. */
    public double factor(int row, int column) {
        return factor[row * dimension + column];
    }

    /**
     * Returns the covariance matrix in a new array.
     *
     * @since 0.3.0
     */
    public double[][] covariance() {
        double[][] covariance = new double[dimension][dimension];
        for (int row = 0; row < dimension; row++) {
            for (int column = 0; column < dimension; column++) {
                for (int k = 0; k <= Math.min(row, column); k++) {
                    covariance[row][column] += factor(row, k) * factor(column, k);
                }
            }
        }
        return covariance;
    }

    /** Returns an entry of L⁻¹, which maps this noise to standard normal noise. */
    public double inverseFactor(int row, int column) {
        return inverseFactor[row * dimension + column];
    }

    /** Returns the natural logarithm of the density at the mean. */
    public double logPeakDensity() {
        return logPeak;
    }

    /** Returns the differential entropy ½ ln det(2πe Σ), in nats. */
    public double entropy() {
        return 0.5 * dimension - logPeak;
    }

    /** Draws a new point around the mean. */
    public double[] sample(double[] mean, UniformRandomProvider random) {
        requireDimension(mean);
        double[] point = mean.clone();
        for (int column = 0; column < dimension; column++) {
            double draw = Normal.sample(0, 1, random);
            for (int row = column; row < dimension; row++) {
                point[row] += factor(row, column) * draw;
            }
        }
        return point;
    }

    /** Returns the natural logarithm of the density at a point. */
    public double logDensity(double[] point, double[] mean) {
        requireDimension(point);
        requireDimension(mean);
        double squaredDistance = 0;
        for (int row = 0; row < dimension; row++) {
            double white = 0;
            for (int column = 0; column <= row; column++) {
                white += inverseFactor(row, column) * (point[column] - mean[column]);
            }
            squaredDistance += white * white;
        }
        return logPeak - 0.5 * squaredDistance;
    }

    private void requireDimension(double[] point) {
        if (point.length != dimension) {
            throw new IllegalArgumentException(
                    "the Gaussian has " + dimension + " dimensions, but the point has " + point.length);
        }
    }
}
