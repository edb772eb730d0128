package org.irpft.filters;

import java.util.Arrays;
import org.irpft.api.Measurement;
import org.irpft.api.ModelException;

/** A linearised measurement y = H·(x − μ) + v with v ~ N(0, R), where y is the measured value minus its prediction. */
final class LinearMeasurement {
    private final double[][] jacobian;
    private final double[][] residuals;
    private final CovarianceFactor noise;

    /** Takes ownership of H, and of the factor of R. */
    LinearMeasurement(double[] residuals, double[][] jacobian, CovarianceFactor noise) {
        this.jacobian = jacobian;
        this.residuals = new double[residuals.length][1];
        for (int component = 0; component < residuals.length; component++) {
            this.residuals[component][0] = residuals[component];
        }
        this.noise = noise;
    }

    /** Returns the components of a measurement that are not missing. */
    static int[] presentComponents(Measurement measurement) {
        int[] present = new int[measurement.dimension()];
        int count = 0;
        for (int component = 0; component < present.length; component++) {
            if (Double.isInfinite(measurement.value(component))) {
                throw new ModelException("a measured value is infinite; give NaN for a value that is missing");
            }
            present[count] = component;
            count += Double.isNaN(measurement.value(component)) ? 0 : 1;
        }
        return count == present.length ? present : Arrays.copyOf(present, count);
    }

    /** Returns the rows and the columns of a covariance that belong to these components. */
    static double[][] select(double[][] covariance, int[] components) {
        double[][] selected = new double[components.length][components.length];
        for (int row = 0; row < components.length; row++) {
            for (int column = 0; column < components.length; column++) {
                selected[row][column] = covariance[components[row]][components[column]];
            }
        }
        return selected;
    }

    /** Changes the units so that R is the identity, and returns ½ ln det R from before. */
    double whiten() {
        double halfLogDeterminant = noise.logDiagonalFrom(0);
        if (halfLogDeterminant == Double.NEGATIVE_INFINITY) {
            throw new ModelException("the covariance of a measurement is singular, so the observation has no density;"
                    + " give each component a variance above 0, however small");
        }
        noise.solveInPlace(jacobian);
        noise.solveInPlace(residuals);
        return halfLogDeterminant;
    }

    int dimension() {
        return residuals.length;
    }

    double[] jacobianRow(int component) {
        return jacobian[component];
    }

    double residual(int component) {
        return residuals[component][0];
    }
}
