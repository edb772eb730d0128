package org.irpft.filters;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.irpft.api.ModelException;

/** Finds square roots of the covariance matrices that a problem gives. They may be singular. */
final class SquareRoots {
    /** Correlations that differ by less than this, or eigenvalues less negative than this, are put down to rounding. */
    private static final double ROUNDING = 1e-9;

    private SquareRoots() {}

    /**
     * Returns vectors v for which Σ v·vᵀ is the matrix.
     *
     * @param name what the matrix is, for an error message
     * @throws ModelException if the matrix is not symmetric and positive semi-definite
     */
    static double[][] columns(String name, double[][] covariance) {
        int size = covariance.length;
        double[] deviations = new double[size];
        Arrays.setAll(deviations, axis -> Math.sqrt(covariance[axis][axis]));
        // The correlation matrix has no units, so one tolerance serves every axis.
        DMatrixRMaj correlations = new DMatrixRMaj(size, size);
        boolean diagonal = true;
        for (int row = 0; row < size; row++) {
            correlations.unsafe_set(row, row, 1);
            for (int column = 0; column <= row; column++) {
                double scale = deviations[row] * deviations[column];
                if (!(Math.abs(covariance[row][column] - covariance[column][row]) <= ROUNDING * scale
                        && Math.abs(covariance[row][column]) <= (1 + ROUNDING) * scale)) {
                    throw refusal(name, covariance);
                }
                if (column < row && covariance[row][column] != 0) {
                    diagonal = false;
                    correlations.unsafe_set(row, column, covariance[row][column] / scale);
                    correlations.unsafe_set(column, row, covariance[row][column] / scale);
                }
            }
        }
        DMatrixRMaj root = diagonal ? correlations : rootOf(correlations).orElseThrow(() -> refusal(name, covariance));
        double[][] columns = new double[size][size];
        for (int column = 0; column < size; column++) {
            for (int row = 0; row < size; row++) {
                columns[column][row] = deviations[row] * root.unsafe_get(row, column);
            }
        }
        return columns;
    }

    static CovarianceFactor factor(String name, double[][] covariance) {
        return CovarianceFactor.ofColumns(covariance.length, columns(name, covariance));
    }

    /** Tries Cholesky's method, and falls back to the eigenvectors for a singular matrix. */
    private static Optional<DMatrixRMaj> rootOf(DMatrixRMaj matrix) {
        int size = matrix.numRows;
        CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(size, true);
        if (cholesky.decompose(matrix.copy())) {
            return Optional.of(cholesky.getT(new DMatrixRMaj(size, size)));
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
        if (!eigen.decompose(matrix.copy())) {
            return Optional.empty();
        }
        DMatrixRMaj root = new DMatrixRMaj(size, size);
        for (int column = 0; column < size; column++) {
            double eigenvalue = eigen.getEigenvalue(column).real;
            if (eigenvalue < -ROUNDING * size) {
                return Optional.empty();
            }
            DMatrixRMaj vector = eigen.getEigenVector(column);
            double scale = Math.sqrt(Math.max(0, eigenvalue) / CommonOps_DDRM.dot(vector, vector));
            for (int row = 0; row < size; row++) {
                root.set(row, column, scale * vector.get(row));
            }
        }
        return Optional.of(root);
    }

    private static ModelException refusal(String name, double[][] covariance) {
        return new ModelException(
                name + " must be symmetric and positive semi-definite, but is " + Arrays.deepToString(covariance));
    }
}
