package org.irpft.api;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One part of an observation, described for a Kalman filter: z = h(x) + v with v ~ N(0, R(x)). Here x is the state's
 * coordinates. The noises of different measurements are independent. A measurement is immutable.
 *
 * <p>A component of z that is NaN counts as missing, and the filter uses the other components.
 *
 * @see GaussianModel
 * @since 0.3.0
 */
public final class Measurement {
    private final double[] value;
    private final UnaryOperator<double[]> mean;
    private final Function<double[], double[][]> covariance;
    private final boolean[] angles;
    private final @Nullable Function<double[], double[][]> jacobian;

    private Measurement(
            double[] value,
            UnaryOperator<double[]> mean,
            Function<double[], double[][]> covariance,
            boolean[] angles,
            @Nullable Function<double[], double[][]> jacobian) {
        this.value = value;
        this.mean = mean;
        this.covariance = covariance;
        this.angles = angles;
        this.jacobian = jacobian;
    }

    /**
     * Returns a measurement of several numbers. The functions must not change or keep their argument.
     *
     * @param value z, the numbers that were measured
     * @param mean h, which gives the numbers that would be measured at x without noise
     * @param covariance R, which gives the positive definite covariance of the noise at x
     */
    public static Measurement of(
            double[] value, UnaryOperator<double[]> mean, Function<double[], double[][]> covariance) {
        return new Measurement(value.clone(), mean, covariance, new boolean[value.length], null);
    }

    /** Returns a measurement of one number, with h(x) and the variance R(x) of its noise. */
    public static Measurement of(double value, ToDoubleFunction<double[]> mean, ToDoubleFunction<double[]> variance) {
        return of(new double[] {value}, x -> new double[] {mean.applyAsDouble(x)}, x ->
                new double[][] {{variance.applyAsDouble(x)}});
    }

    /** Declares that a component of z, counted from 0, is an angle in radians. Its residual is then wrapped to [−π, π]. */
    public Measurement withAngle(int component) {
        boolean[] marked = angles.clone();
        marked[Objects.checkIndex(component, value.length)] = true;
        return new Measurement(value, mean, covariance, marked, jacobian);
    }

    /** Gives ∂h/∂x, with a row for each component of z and a column for each axis. Without it, differences are used. */
    public Measurement withJacobian(Function<double[], double[][]> derivative) {
        return new Measurement(value, mean, covariance, angles, requireNonNull(derivative, "derivative"));
    }

    /** Returns the number of components of z. */
    public int dimension() {
        return value.length;
    }

    /** Returns a component of z, which is NaN if it is missing. */
    public double value(int component) {
        return value[component];
    }

    /** Returns whether a component of z is a real number or an angle. */
    public Coordinates.Kind kindOf(int component) {
        return angles[component] ? Coordinates.Kind.ANGLE : Coordinates.Kind.REAL;
    }

    /** Returns h(x). */
    public double[] mean(double[] x) {
        return Shapes.vector("the mean of a measurement", mean.apply(x), value.length);
    }

    /** Returns R(x). */
    public double[][] covariance(double[] x) {
        return Shapes.matrix("the covariance of a measurement", covariance.apply(x), value.length, value.length);
    }

    /** Returns ∂h/∂x at x, if the problem gives it. */
    public Optional<double[][]> jacobian(double[] x) {
        return Optional.ofNullable(jacobian)
                .map(given -> Shapes.matrix("the Jacobian of a measurement", given.apply(x), value.length, x.length));
    }
}
