package org.irpft.filters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.irpft.api.Belief;
import org.irpft.api.BeliefUpdater;
import org.irpft.api.Coordinates;
import org.irpft.api.Correction;
import org.irpft.api.Gaussian;
import org.irpft.api.GaussianModel;
import org.irpft.api.Measurement;
import org.irpft.api.Pomdp;
import org.irpft.api.PomdpBuilder;

/** Makes problems whose states and observations are arrays from their Gaussian models. */
final class Vectors {

    private Vectors() {}

    /** Returns the axes x0, x1 and so on. */
    static Coordinates<double[]> axes(int dimension) {
        Coordinates<double[]> axes = Coordinates.of("x0", x -> x[0]);
        for (int axis = 1; axis < dimension; axis++) {
            int index = axis;
            axes = axes.and("x" + axis, x -> x[index]);
        }
        return axes;
    }

    static GaussianModel.Builder<double[], Double, double[]> model(Coordinates<double[]> axes) {
        return GaussianModel.builder(axes, x -> x);
    }

    /** Returns a builder whose samplers follow the model. The one measurement is that of the given shape. */
    static PomdpBuilder<double[], Double, double[]> builder(
            GaussianModel<double[], Double, double[]> model, int measured) {
        return Pomdp.<double[], Double, double[]>builder()
                .initialState(random -> draw(model.initialMean(), model.initialCovariance(), random))
                .actions(List.of(0.0, 1.0))
                .nextState((x, action, random) -> {
                    double[] next = x.clone();
                    double[] moved = draw(model.motionMean(x, action), model.motionCovariance(x, action), random);
                    System.arraycopy(moved, 0, next, 0, moved.length);
                    return next;
                })
                .observe((action, x, random) -> {
                    Measurement shape =
                            model.measurements(action, new double[measured]).get(0);
                    return draw(shape.mean(x), shape.covariance(x), random);
                })
                .logObservationDensity((action, x, z) -> {
                    Measurement shape = model.measurements(action, z).get(0);
                    return Gaussian.withCovariance(shape.covariance(x)).logDensity(z, shape.mean(x));
                })
                .reward((x, action, next) -> -next[0] * next[0])
                .discount(0.9)
                .gaussianModel(model);
    }

    private static double[] draw(double[] mean, double[][] covariance, UniformRandomProvider random) {
        return new Moments(mean, SquareRoots.factor("a covariance", covariance)).sample(1, random);
    }

    static Correction<double[]> update(
            BeliefUpdater<double[], Double, double[]> filter, Belief<double[]> belief, double action, double... z) {
        UniformRandomProvider random = new SplitMix64((long) Arrays.hashCode(z));
        return filter.correct(filter.predict(belief, action, random), action, z, random)
                .orElseThrow();
    }

    static Belief<double[]> start(BeliefUpdater<double[], Double, double[]> filter) {
        return filter.initialBelief(20_000, new SplitMix64(0L));
    }

    static BeliefUpdater<double[], Double, double[]> filter(String name, Pomdp<double[], Double, double[]> problem) {
        return switch (name) {
            case "ekf" -> KalmanFilters.extended(problem);
            case "ukf" -> KalmanFilters.unscented(problem);
            default -> KalmanFilters.raoBlackwellised(problem);
        };
    }

    static void assertClose(double[][] found, double[][] expected, double tolerance) {
        for (int row = 0; row < expected.length; row++) {
            assertThat(found[row]).containsExactly(expected[row], within(tolerance));
        }
    }
}
