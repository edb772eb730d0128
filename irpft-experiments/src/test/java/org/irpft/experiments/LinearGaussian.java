package org.irpft.experiments;

import java.util.List;
import org.irpft.api.Coordinates;
import org.irpft.api.Gaussian;
import org.irpft.api.GaussianMotion;
import org.irpft.api.Pomdp;
import org.irpft.api.PomdpBuilder;

/** Independent axes that start as N(0, 1), move by Gaussian noise, and are all read with Gaussian noise. */
final class LinearGaussian {
    private LinearGaussian() {}

    static Coordinates<double[]> axes(int dimension) {
        Coordinates<double[]> axes = Coordinates.of("0", state -> state[0]);
        for (int axis = 1; axis < dimension; axis++) {
            int index = axis;
            axes = axes.and(Integer.toString(axis), state -> state[index]);
        }
        return axes;
    }

    /** With a motion variance of 0, the state stays as it is. */
    static PomdpBuilder<double[], Integer, double[]> of(int dimension, double motionVariance, double sensorVariance) {
        Gaussian start = Gaussian.isotropic(dimension, 1);
        Gaussian sensor = Gaussian.isotropic(dimension, sensorVariance);
        PomdpBuilder<double[], Integer, double[]> model = Pomdp.<double[], Integer, double[]>builder()
                .initialState(random -> start.sample(new double[dimension], random))
                .observe((action, state, random) -> sensor.sample(state, random))
                .logObservationDensity((action, state, seen) -> sensor.logDensity(seen, state))
                .reward((state, action, next) -> 0)
                .actions(List.of(0))
                .discount(0.9);
        return motionVariance == 0
                ? model.nextState((state, action, random) -> state).coordinates(axes(dimension))
                : model.motion(GaussianMotion.of(
                        axes(dimension),
                        double[]::clone,
                        (state, action) -> state,
                        Gaussian.isotropic(dimension, motionVariance)));
    }
}
