package org.irpft.filters;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The mean and the covariance of a Gaussian. An update changes a copy, and a belief never changes the one that it holds. */
final class Moments {
    private static final double LOG_TWO_PI = Math.log(2 * Math.PI);

    final double[] mean;
    final CovarianceFactor factor;

    Moments(double[] mean, CovarianceFactor factor) {
        this.mean = mean;
        this.factor = factor;
    }

    Moments copy() {
        return new Moments(mean.clone(), factor.copy());
    }

    /** Draws a point, with the standard deviations multiplied by a scale. */
    double[] sample(double scale, UniformRandomProvider random) {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        double[] point = mean.clone();
        for (int column = 0; column < point.length; column++) {
            factor.addColumnTo(point, column, scale * normal.sample());
        }
        return point;
    }

    /** Conditions on one axis having a known value. */
    void fix(int axis, double value) {
        double[] h = new double[mean.length];
        h[axis] = 1;
        double[] gain = new double[mean.length];
        double variance = factor.condition(h, 0, gain);
        if (variance > 0) {
            shift(gain, (value - mean[axis]) / variance);
        }
        // Rounding leaves a trace of variance on the axis.
        for (int column = axis; column < mean.length; column++) {
            factor.set(axis, column, 0);
        }
    }

    /**
     * Applies the Kalman update for the linear measurement y = H·(x − μ) + v with v ~ N(0, R), where μ is the mean before
     * this call. The measurement is first whitened, and its components are then applied one after another.
     *
     * @param blocks measurements whose noises are independent; their arrays are overwritten
     */
    Innovation correct(List<LinearMeasurement> blocks) {
        double[] before = mean.clone();
        double[] gain = new double[mean.length];
        double logDensity = 0;
        double squaredError = 0;
        int count = 0;
        for (LinearMeasurement block : blocks) {
            logDensity -= block.whiten();
            for (int component = 0; component < block.dimension(); component++, count++) {
                double[] h = block.jacobianRow(component);
                double innovation = block.residual(component);
                for (int axis = 0; axis < mean.length; axis++) {
                    innovation -= h[axis] * (mean[axis] - before[axis]);
                }
                Arrays.fill(gain, 0);
                double variance = factor.condition(h, 1, gain);
                shift(gain, innovation / variance);
                squaredError += innovation * innovation / variance;
                logDensity -= 0.5 * Math.log(variance);
            }
        }
        return new Innovation(logDensity - 0.5 * (squaredError + count * LOG_TWO_PI), squaredError, count);
    }

    private void shift(double[] direction, double amount) {
        for (int axis = 0; axis < mean.length; axis++) {
            mean[axis] += amount * direction[axis];
        }
    }

    /**
     * How far an observation was from its prediction.
     *
     * @param squaredError the normalised innovation squared, whose expected value is the dimension
     */
    record Innovation(double logDensity, double squaredError, int dimension) {}
}
