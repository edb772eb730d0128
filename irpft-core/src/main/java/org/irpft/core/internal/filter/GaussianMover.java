package org.irpft.core.internal.filter;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.irpft.api.Gaussian;
import org.irpft.api.GaussianMotion;
import org.irpft.api.ModelException;
import org.irpft.api.internal.AxisNoise;
import org.irpft.api.internal.ContractViolation;

/** Moves particles under Gaussian motion on real axes, computing the mean once for all copies of a parent. */
final class GaussianMover<S, A> implements Mover<S, A> {
    private final GaussianMotion<S, A> motion;
    private final double[] position;
    private final double[] draws;
    private double[] means = new double[0];

    GaussianMover(GaussianMotion<S, A> motion) {
        this.motion = motion;
        position = new double[motion.coordinates().dimension()];
        draws = new double[position.length];
    }

    @Override
    public void move(Particles<S> prior, int[] parents, A action, UniformRandomProvider random, Object[] into) {
        int dimension = position.length;
        Gaussian noise = motion.noise(action);
        if (noise.dimension() != dimension) {
            throw new ModelException("GaussianMotion.noise has "
                    + AxisNoise.misfit(motion.coordinates(), noise).orElseThrow());
        }
        findMeans(prior, action);
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        // The first two axes are written out: loops of one or two turns cost more than their arithmetic.
        double xx = noise.factor(0, 0);
        double yx = dimension > 1 ? noise.factor(1, 0) : 0;
        double yy = dimension > 1 ? noise.factor(1, 1) : 0;
        for (int i = 0; i < into.length; i++) {
            int mean = parents[i] * dimension;
            draws[0] = normal.sample();
            position[0] = means[mean] + xx * draws[0];
            if (dimension > 1) {
                draws[1] = normal.sample();
                position[1] = means[mean + 1] + yx * draws[0] + yy * draws[1];
            }
            for (int row = 2; row < dimension; row++) {
                draws[row] = normal.sample();
                position[row] = means[mean + row];
                for (int column = 0; column <= row; column++) {
                    position[row] += noise.factor(row, column) * draws[column];
                }
            }
            into[i] = motion.stateAt(action, position);
        }
    }

    private void findMeans(Particles<S> prior, A action) {
        int dimension = position.length;
        if (means.length < prior.size() * dimension) {
            means = new double[prior.count() * dimension];
        }
        for (int entry = 0; entry < prior.size(); entry++) {
            motion.mean(prior.state(entry), action, position);
            int first = entry * dimension;
            means[first] = position[0];
            means[first + dimension - 1] = position[dimension - 1];
            double sum = position[0] + position[dimension - 1];
            for (int axis = 1; axis < dimension - 1; axis++) {
                means[first + axis] = position[axis];
                sum += position[axis];
            }
            if (!Double.isFinite(sum)) {
                throw ContractViolation.returned(
                        "GaussianMotion.mean", position, "state", prior.state(entry), "action", action);
            }
        }
    }
}
