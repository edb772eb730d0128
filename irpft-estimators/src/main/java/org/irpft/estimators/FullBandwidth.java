package org.irpft.estimators;

import static java.util.Objects.requireNonNull;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.irpft.api.Gaussian;
import org.irpft.api.ModelException;

/**
 * Builds a kernel whose covariance is proportional to the particles' covariance, with a minimum
 * standard deviation along each principal axis.
 */
final class FullBandwidth {
    /**
     * The smallest eigenvalue allowed, as a fraction of the trace. This bound keeps the matrix
     * positive definite after rounding.
     */
    private static final double LEAST_EIGENVALUE_RATIO = 1e-11;

    private FullBandwidth() {}

    static Gaussian of(WeightedPositions<?> cloud, double factor, double floor) {
        int dimension = cloud.dimension;
        DMatrixRMaj scaled = new DMatrixRMaj(dimension, dimension);
        double trace = 0;
        for (int row = 0; row < dimension; row++) {
            for (int column = 0; column <= row; column++) {
                scaled.set(row, column, factor * factor * cloud.covariance(row, column));
                scaled.set(column, row, scaled.get(row, column));
            }
            trace += scaled.get(row, row);
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(dimension, true, true);
        if (!Double.isFinite(trace) || !eigen.decompose(scaled)) {
            throw new ModelException(
                    "the covariance of the particles cannot be computed; check that their " + "coordinates are finite");
        }
        double[][] covariance = new double[dimension][dimension];
        for (int k = 0; k < dimension; k++) {
            double variance =
                    Math.max(eigen.getEigenvalue(k).real, Math.max(floor * floor, LEAST_EIGENVALUE_RATIO * trace));
            DMatrixRMaj direction = requireNonNull(eigen.getEigenVector(k)).copy();
            NormOps_DDRM.normalizeF(direction);
            for (int row = 0; row < dimension; row++) {
                for (int column = 0; column < dimension; column++) {
                    covariance[row][column] += variance * (direction.get(row) * direction.get(column));
                }
            }
        }
        return Gaussian.withCovariance(covariance);
    }
}
