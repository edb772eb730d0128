package org.irpft.filters;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.irpft.api.Coordinates;
import org.irpft.api.GaussianModel;
import org.irpft.api.Measurement;

/** The steps of the extended Kalman filter, which linearises f and h at the mean. */
record ExtendedSteps<A>(GaussianModel<?, A, ?> model) implements KalmanSteps<A> {
    /** A difference is taken over at most this fraction of the axis's standard deviation, so that curvature does not show. */
    private static final double STEP_PER_DEVIATION = 1e-3;

    /** Near the cube root of the machine precision, the errors of truncation and of rounding are equal. */
    private static final double LARGEST_RELATIVE_STEP = 1e-5;

    /** A smaller step would be lost in the rounding of a large coordinate. */
    private static final double SMALLEST_RELATIVE_STEP = 1e-9;

    /** P′ = F·P·Fᵀ + Q. Only the rows of the moving axes change, so the copy costs more than the arithmetic. */
    @Override
    public Moments predict(Moments prior, A action) {
        int moving = model.movingAxes();
        double[][] jacobian = model.motionJacobian(prior.mean, action)
                .orElseGet(() ->
                        differentiate(x -> model.motionMean(x, action), moving, model.coordinates()::kindOf, prior));
        Moments next = prior.copy();
        System.arraycopy(model.motionMean(prior.mean, action), 0, next.mean, 0, moving);
        double[][] leadingColumns = new double[moving][moving];
        for (int row = 0; row < moving; row++) {
            double[] moved = prior.factor.transposeTimes(jacobian[row]);
            for (int column = 0; column < moving; column++) {
                leadingColumns[column][row] = moved[column];
            }
            for (int column = row; column < moved.length; column++) {
                next.factor.set(row, column, column < moving ? 0 : moved[column]);
            }
        }
        for (double[] column : leadingColumns) {
            next.factor.addOuterProduct(column);
        }
        for (double[] column :
                SquareRoots.columns("the covariance of the motion", model.motionCovariance(prior.mean, action))) {
            next.factor.addOuterProduct(column);
        }
        return next;
    }

    @Override
    public Corrected correct(Moments predicted, List<Measurement> measurements) {
        List<LinearMeasurement> blocks = new ArrayList<>(measurements.size());
        for (Measurement measurement : measurements) {
            blocks.add(linearise(measurement, predicted));
        }
        Moments posterior = blocks.isEmpty() ? predicted : predicted.copy();
        return new Corrected(posterior, posterior.correct(blocks));
    }

    private static LinearMeasurement linearise(Measurement measurement, Moments at) {
        int[] present = LinearMeasurement.presentComponents(measurement);
        double[] expected = measurement.mean(at.mean);
        double[][] jacobian = measurement
                .jacobian(at.mean)
                .orElseGet(() -> differentiate(measurement::mean, expected.length, measurement::kindOf, at));
        double[] residuals = new double[present.length];
        double[][] rows = new double[present.length][];
        for (int k = 0; k < present.length; k++) {
            int component = present[k];
            residuals[k] = measurement.kindOf(component).difference(measurement.value(component), expected[component]);
            rows[k] = jacobian[component].clone();
        }
        double[][] noise = LinearMeasurement.select(measurement.covariance(at.mean), present);
        return new LinearMeasurement(residuals, rows, SquareRoots.factor("the covariance of a measurement", noise));
    }

    /** Returns the Jacobian at the mean by central differences. An axis without variance needs no derivative. */
    private static double[][] differentiate(
            UnaryOperator<double[]> function, int outputs, IntFunction<Coordinates.Kind> kinds, Moments at) {
        double[][] jacobian = new double[outputs][at.mean.length];
        double[] x = at.mean.clone();
        for (int axis = 0; axis < x.length; axis++) {
            double deviation = Math.sqrt(at.factor.covariance(axis, axis));
            if (deviation > 0) {
                double centre = x[axis];
                double step = Math.max(
                        Math.min(STEP_PER_DEVIATION * deviation, LARGEST_RELATIVE_STEP * Math.max(1, Math.abs(centre))),
                        SMALLEST_RELATIVE_STEP * Math.abs(centre));
                x[axis] = centre + step;
                // The function may return its own argument, which is about to change.
                double[] above = function.apply(x).clone();
                x[axis] = centre - step;
                double[] below = function.apply(x);
                double width = (centre + step) - (centre - step);
                for (int output = 0; output < outputs; output++) {
                    jacobian[output][axis] = kinds.apply(output).difference(above[output], below[output]) / width;
                }
                x[axis] = centre;
            }
        }
        return jacobian;
    }
}
