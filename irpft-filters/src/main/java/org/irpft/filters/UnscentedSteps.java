package org.irpft.filters;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.api.GaussianModel;
import org.irpft.api.Measurement;

/** The steps of the unscented Kalman filter. The sigma points are drawn again for the correction. */
record UnscentedSteps<A>(GaussianModel<?, A, ?> model, double alpha, double beta, double kappa)
        implements KalmanSteps<A> {
    @Override
    public Moments predict(Moments prior, A action) {
        int dimension = prior.mean.length;
        int moving = model.movingAxes();
        UnscentedTransform transform = new UnscentedTransform(prior, alpha, beta, kappa);
        UnscentedTransform.Image image = transform.apply(x -> model.motionMean(x, action), model.coordinates()::kindOf);
        Moments next = new Moments(prior.mean.clone(), new CovarianceFactor(dimension));
        System.arraycopy(image.mean, 0, next.mean, 0, moving);
        for (int j = 0; j < dimension; j++) {
            double[] column = transform.column(j).clone();
            System.arraycopy(image.slopes[j], 0, column, 0, moving);
            next.factor.addOuterProduct(column);
        }
        double[][] noise = transform.meanCovariance(x -> model.motionCovariance(x, action));
        Stream.of(image.errors, SquareRoots.columns("the covariance of the motion", noise))
                .flatMap(Arrays::stream)
                .forEach(next.factor::addOuterProduct);
        return next;
    }

    /** Updates the standard normal ξ of x = μ + L·ξ by the linear measurement D·ξ, and maps the result back to x. */
    @Override
    public Corrected correct(Moments predicted, List<Measurement> measurements) {
        int dimension = predicted.mean.length;
        if (measurements.isEmpty()) {
            return new Corrected(predicted, new Moments.Innovation(0, 0, 0));
        }
        UnscentedTransform transform = new UnscentedTransform(predicted, alpha, beta, kappa);
        Moments standard = new Moments(new double[dimension], new CovarianceFactor(dimension));
        IntStream.range(0, dimension).forEach(axis -> standard.factor.set(axis, axis, 1));
        Moments.Innovation innovation = standard.correct(List.of(stack(measurements, transform, dimension)));
        double[] mean = times(transform, standard.mean);
        Arrays.setAll(mean, axis -> predicted.mean[axis] + mean[axis]);
        double[][] columns = new double[dimension][];
        Arrays.setAll(columns, column -> times(transform, standard.factor.column(column)));
        return new Corrected(new Moments(mean, CovarianceFactor.ofColumns(dimension, columns)), innovation);
    }

    /** Returns L·ξ. */
    private static double[] times(UnscentedTransform transform, double[] standard) {
        double[] product = new double[standard.length];
        for (int j = 0; j < standard.length; j++) {
            double[] column = transform.column(j);
            for (int axis = j; standard[j] != 0 && axis < standard.length; axis++) {
                product[axis] += standard[j] * column[axis];
            }
        }
        return product;
    }

    /** Joins all measurements into one, because their errors of linearisation are correlated. */
    private static LinearMeasurement stack(
            List<Measurement> measurements, UnscentedTransform transform, int dimension) {
        int total = measurements.stream()
                .mapToInt(measurement -> LinearMeasurement.presentComponents(measurement).length)
                .sum();
        double[] residuals = new double[total];
        double[][] slopes = new double[total][dimension];
        double[][] errors = new double[dimension + 1][total];
        CovarianceFactor noise = new CovarianceFactor(total);
        int offset = 0;
        for (Measurement measurement : measurements) {
            int[] present = LinearMeasurement.presentComponents(measurement);
            UnscentedTransform.Image image = transform.apply(measurement::mean, measurement::kindOf);
            CovarianceFactor own = SquareRoots.factor(
                    "the covariance of a measurement",
                    LinearMeasurement.select(transform.meanCovariance(measurement::covariance), present));
            for (int k = 0; k < present.length; k++) {
                int component = present[k];
                residuals[offset + k] =
                        measurement.kindOf(component).difference(measurement.value(component), image.mean[component]);
                Arrays.setAll(slopes[offset + k], j -> image.slopes[j][component]);
                for (int j = 0; j <= dimension; j++) {
                    errors[j][offset + k] = image.errors[j][component];
                }
                for (int column = k; column < present.length; column++) {
                    noise.set(offset + k, offset + column, own.get(k, column));
                }
            }
            offset += present.length;
        }
        Arrays.stream(errors).forEach(noise::addOuterProduct);
        return new LinearMeasurement(residuals, slopes, noise);
    }
}
