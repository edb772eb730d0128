package org.irpft.filters;

/**
 * A covariance P = U·Uᵀ, kept as its upper-triangular factor U. Rounding cannot make such a product indefinite.
 *
 * <p>With the factor in this orientation, the trailing rows and columns of U are the factor of the trailing axes' marginal
 * covariance. A motion of the leading axes therefore changes only the leading rows. A factor is mutable, and is copied
 * before an update.
 */
final class CovarianceFactor {
    private final int dimension;

    /** The columns one after another; column j has the rows 0 to j. */
    private final double[] packed;

    /** Creates the factor of the zero matrix. */
    CovarianceFactor(int dimension) {
        this(dimension, new double[start(dimension)]);
    }

    private CovarianceFactor(int dimension, double[] packed) {
        this.dimension = dimension;
        this.packed = packed;
    }

    /** Returns the factor of Σ v·vᵀ over these vectors, which it overwrites. */
    static CovarianceFactor ofColumns(int dimension, double[][] columns) {
        CovarianceFactor factor = new CovarianceFactor(dimension);
        for (double[] column : columns) {
            factor.addOuterProduct(column);
        }
        return factor;
    }

    private static int start(int column) {
        return column * (column + 1) / 2;
    }

    CovarianceFactor copy() {
        return new CovarianceFactor(dimension, packed.clone());
    }

    int dimension() {
        return dimension;
    }

    /** Returns an entry of U on or above the diagonal. */
    double get(int row, int column) {
        return packed[start(column) + row];
    }

    /** Sets an entry of U on or above the diagonal. */
    void set(int row, int column, double value) {
        packed[start(column) + row] = value;
    }

    /** Returns a column of U, with its zeros below the diagonal. */
    double[] column(int column) {
        double[] entries = new double[dimension];
        System.arraycopy(packed, start(column), entries, 0, column + 1);
        return entries;
    }

    /** Adds v·vᵀ to P by Givens rotations, and overwrites v. A shorter v stands for the leading axes. */
    void addOuterProduct(double[] v) {
        for (int column = v.length - 1; column >= 0; column--) {
            int first = start(column);
            double diagonal = packed[first + column];
            double length = v[column] == 0 ? 0 : Math.sqrt(diagonal * diagonal + v[column] * v[column]);
            if (length > 0) {
                double cosine = diagonal / length;
                double sine = v[column] / length;
                for (int row = 0; row < column; row++) {
                    double entry = packed[first + row];
                    packed[first + row] = cosine * entry + sine * v[row];
                    v[row] = cosine * v[row] - sine * entry;
                }
                packed[first + column] = length;
            }
        }
    }

    /** Returns Uᵀ·h. It skips the zeros of h, so a sparse h costs linear time. */
    double[] transposeTimes(double[] h) {
        double[] product = new double[dimension];
        for (int row = 0; row < dimension; row++) {
            if (h[row] != 0) {
                for (int column = row, at = start(row) + row; column < dimension; at += ++column) {
                    product[column] += h[row] * packed[at];
                }
            }
        }
        return product;
    }

    /** Adds a multiple of one column of U to a vector. */
    void addColumnTo(double[] vector, int column, double scale) {
        int first = start(column);
        for (int row = 0; row <= column; row++) {
            vector[row] += scale * packed[first + row];
        }
    }

    /**
     * Conditions P on the scalar measurement z = hᵀx + v with v ~ N(0, r), by Carlson's triangular update. This takes O(n²)
     * time. The variance r may be 0.
     *
     * @param gain receives P·h, with P from before the update; it must hold zeros
     * @return hᵀP·h + r, the variance of the innovation
     */
    double condition(double[] h, double r, double[] gain) {
        double[] f = transposeTimes(h);
        double variance = r;
        double deviation = Math.sqrt(r);
        for (int column = 0; column < dimension; column++) {
            double weight = f[column];
            if (weight != 0 && variance + weight * weight > 0) {
                variance += weight * weight;
                double next = Math.sqrt(variance);
                double inverse = deviation == 0 ? 0 : 1 / (deviation * next);
                double keep = deviation * deviation * inverse;
                double remove = weight * inverse;
                int first = start(column);
                for (int row = 0; row <= column; row++) {
                    double entry = packed[first + row];
                    packed[first + row] = keep * entry - remove * gain[row];
                    gain[row] += weight * entry;
                }
                deviation = next;
            }
        }
        return variance;
    }

    /** Returns one entry of P. */
    double covariance(int row, int other) {
        double sum = 0;
        for (int column = Math.max(row, other); column < dimension; column++) {
            sum += get(row, column) * get(other, column);
        }
        return sum;
    }

    /** Returns ½ ln det of the marginal covariance of these axes, which are in increasing order. */
    double halfLogDeterminant(int[] axes) {
        if (axes.length == 0 || axes[0] == dimension - axes.length) {
            return logDiagonalFrom(dimension - axes.length);
        }
        CovarianceFactor marginal = new CovarianceFactor(axes.length);
        double[] part = new double[axes.length];
        for (int column = axes[0]; column < dimension; column++) {
            for (int k = 0; k < axes.length; k++) {
                part[k] = axes[k] <= column ? get(axes[k], column) : 0;
            }
            marginal.addOuterProduct(part);
        }
        return marginal.logDiagonalFrom(0);
    }

    /** Returns Σ ln Uᵢᵢ from an axis on. It multiplies first, because logarithms would cost more than an update does. */
    double logDiagonalFrom(int firstAxis) {
        double logSum = 0;
        double product = 1;
        for (int axis = firstAxis; axis < dimension; axis++) {
            product *= get(axis, axis);
            if (product < 1e-100 || product > 1e100) {
                logSum += Math.log(product);
                product = 1;
            }
        }
        return logSum + Math.log(product);
    }

    /** Replaces the rows of a matrix M by those of U⁻¹·M. U must not be singular. */
    void solveInPlace(double[][] rows) {
        for (int row = dimension - 1; row >= 0; row--) {
            double[] target = rows[row];
            for (int later = row + 1; later < dimension; later++) {
                double entry = get(row, later);
                for (int k = 0; entry != 0 && k < target.length; k++) {
                    target[k] -= entry * rows[later][k];
                }
            }
            double inverse = 1 / get(row, row);
            for (int k = 0; k < target.length; k++) {
                target[k] *= inverse;
            }
        }
    }
}
