package org.irpft.filters;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;

/** A Gaussian. Its entries are the 2n points μ ± √n·Uⱼ with equal weights, which have its mean and its covariance. */
final class GaussianBelief<S> extends ContinuousBelief<S> {
    private final Moments moments;

    GaussianBelief(StateSpace<S> space, Moments moments, boolean nonTerminal) {
        super(space, nonTerminal);
        this.moments = moments;
    }

    @Override
    Moments moments() {
        return moments;
    }

    @Override
    Moments sampleComponent(UniformRandomProvider random) {
        return moments;
    }

    @Override
    Belief<double[]> points() {
        int dimension = moments.mean.length;
        List<double[]> points = new ArrayList<>(2 * dimension);
        for (int k = 0; k < 2 * dimension; k++) {
            double[] point = moments.mean.clone();
            moments.factor.addColumnTo(point, k / 2, (k % 2 == 0 ? 1 : -1) * Math.sqrt(dimension));
            points.add(point);
        }
        return Belief.of(points);
    }
}
