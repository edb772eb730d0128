package org.irpft.filters;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.irpft.api.Coordinates;

/**
 * The scaled unscented transform of a function g, in square-root form. With P = L·Lᵀ and x = μ + L·ξ, it approximates
 * g(x) ≈ ḡ + D·ξ + e, where ξ is standard normal and the error e is uncorrelated with ξ.
 *
 * <p>The sigma points are μ and μ ± c·Lⱼ, with c² = α²(n + κ) and the lower Cholesky factor L. The covariance D·Dᵀ + Cov(e)
 * equals the usual weighted sum over the sigma points. Written as here, it is a sum of squares whenever β ≥ α².
 */
final class UnscentedTransform {
    /**
     * The approximation of one function.
     *
     * <p>Entry j of {@code slopes} is column j of D. Cov(e) is Σ v·vᵀ over {@code errors}.
     */
    static final class Image {
        final double[] mean;
        final double[][] slopes;
        final double[][] errors;

        Image(int outputs, int dimension) {
            mean = new double[outputs];
            slopes = new double[dimension][outputs];
            errors = new double[dimension + 1][outputs];
        }
    }

    private final double[] centre;
    private final double[][] columns;
    private final double spread;
    private final double centralWeight;

    UnscentedTransform(Moments moments, double alpha, double beta, double kappa) {
        centre = moments.mean;
        columns = lowerColumns(moments.factor);
        spread = alpha * Math.sqrt(centre.length + kappa);
        centralWeight = Math.sqrt(beta - alpha * alpha);
    }

    /** A lower-triangular factor is an upper-triangular one with the axes in reverse order. */
    private static double[][] lowerColumns(CovarianceFactor upper) {
        int size = upper.dimension();
        CovarianceFactor mirrored = new CovarianceFactor(size);
        for (int column = 0; column < size; column++) {
            mirrored.addOuterProduct(reversed(upper.column(column)));
        }
        double[][] lower = new double[size][];
        Arrays.setAll(lower, column -> reversed(mirrored.column(size - 1 - column)));
        return lower;
    }

    private static double[] reversed(double[] vector) {
        double[] result = new double[vector.length];
        Arrays.setAll(result, index -> vector[vector.length - 1 - index]);
        return result;
    }

    /** Returns column j of L, which the caller must not change. */
    double[] column(int j) {
        return columns[j];
    }

    /** Transforms a function. Differences of its angles are wrapped. */
    Image apply(UnaryOperator<double[]> function, IntFunction<Coordinates.Kind> kinds) {
        double[] central = function.apply(centre);
        Image image = new Image(central.length, centre.length);
        double[] bias = new double[central.length];
        for (int j = 0; j < centre.length; j++) {
            double[] above = function.apply(point(j, spread));
            double[] below = function.apply(point(j, -spread));
            for (int output = 0; output < central.length; output++) {
                double up = kinds.apply(output).difference(above[output], central[output]);
                double down = kinds.apply(output).difference(below[output], central[output]);
                image.slopes[j][output] = (up - down) / (2 * spread);
                image.errors[j][output] = (up + down) / (2 * spread);
                bias[output] += image.errors[j][output] / spread;
            }
        }
        for (int output = 0; output < central.length; output++) {
            image.mean[output] = central[output] + bias[output];
            image.errors[centre.length][output] = centralWeight * bias[output];
        }
        return image;
    }

    /**
     * Returns the mean of a covariance that depends on the state. It uses the points μ ± √n·Lⱼ with equal weights, because a
     * negative central weight could make the mean indefinite.
     */
    double[][] meanCovariance(Function<double[], double[][]> covariance) {
        double[][] sum = new double[0][];
        for (int k = 0; k < 2 * centre.length; k++) {
            double[][] term = covariance.apply(point(k / 2, (k % 2 == 0 ? 1 : -1) * Math.sqrt(centre.length)));
            sum = k == 0 ? new double[term.length][term.length] : sum;
            for (int row = 0; row < term.length; row++) {
                for (int column = 0; column < term.length; column++) {
                    sum[row][column] += term[row][column] / (2 * centre.length);
                }
            }
        }
        return sum;
    }

    private double[] point(int j, double distance) {
        double[] point = new double[centre.length];
        Arrays.setAll(point, axis -> centre[axis] + distance * columns[j][axis]);
        return point;
    }
}
