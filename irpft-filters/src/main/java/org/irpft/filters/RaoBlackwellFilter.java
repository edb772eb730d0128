package org.irpft.filters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.BeliefUpdater;
import org.irpft.api.Correction;
import org.irpft.api.GaussianModel;
import org.irpft.api.Measurement;
import org.irpft.api.Pomdp;
import org.irpft.core.toolkit.Beliefs;

/**
 * Particles, each with an extended Kalman filter. A particle is weighted by the likelihood of the observation under its own
 * prediction. Its sampled axes are drawn from its posterior, which is the proposal of FastSLAM 2.0. That draw is made at the
 * start of the next prediction, so that a belief is always a mixture of proper Gaussians.
 */
final class RaoBlackwellFilter<S, A, O> implements BeliefUpdater<S, A, O> {
    private final GaussianModel<S, A, O> model;
    private final StateSpace<S> space;
    private final ExtendedSteps<A> steps;
    private final int[] sampledAxes;

    /** Beliefs set this flag, and other threads may read those beliefs. */
    private volatile boolean gaveEntropyBound;

    RaoBlackwellFilter(Pomdp<S, A, O> problem, GaussianModel<S, A, O> model, int[] sampledAxes) {
        this.model = model;
        this.sampledAxes = sampledAxes;
        space = new StateSpace<>(problem, model);
        steps = new ExtendedSteps<>(model);
    }

    private MixtureBelief<S> mixture(Belief<Moments> components, int particles, boolean nonTerminal) {
        return new MixtureBelief<>(space, components, particles, nonTerminal, () -> gaveEntropyBound = true);
    }

    @Override
    public Belief<S> initialBelief(int particles, UniformRandomProvider random) {
        return mixture(Belief.certain(space.initialMoments()), particles, false);
    }

    @Override
    public Belief<S> convert(Belief<S> belief, int particles, UniformRandomProvider random) {
        return mixture(componentsOf(belief), particles, true);
    }

    /** Plain particles become one Gaussian, because particles without variance could never learn their static axes. */
    private Belief<Moments> componentsOf(Belief<S> belief) {
        return belief instanceof MixtureBelief<S> given ? given.components : Belief.certain(space.momentsOf(belief));
    }

    private MixtureBelief<S> own(Belief<S> belief) {
        if (belief instanceof MixtureBelief<S> given) {
            return given;
        }
        throw new IllegalArgumentException(
                "the filter rao-blackwell was given another kind of belief; convert it first");
    }

    @Override
    public Belief<S> predict(Belief<S> belief, A action, UniformRandomProvider random) {
        MixtureBelief<S> prior = own(belief);
        Belief<Moments> parents = prior.components;
        // Resampling loses paths, so it waits until the effective sample size has halved.
        if (parents.size() != prior.particles || 2 * effectiveSampleSize(parents) < prior.particles) {
            parents = Belief.of(Beliefs.draws(parents, prior.particles, random));
        }
        List<Moments> predicted = new ArrayList<>(parents.size());
        for (int i = 0; i < parents.size(); i++) {
            Moments particle = parents.state(i).copy();
            double[] draw = particle.sample(1, random);
            for (int axis : sampledAxes) {
                particle.fix(axis, draw[axis]);
            }
            predicted.add(steps.predict(particle, action));
        }
        return mixture(Belief.weighted(predicted, Beliefs.weights(parents)), prior.particles, false);
    }

    @Override
    public Optional<Correction<S>> correct(Belief<S> belief, A action, O observation, UniformRandomProvider random) {
        MixtureBelief<S> predicted = own(belief);
        List<Measurement> measurements = model.measurements(action, observation);
        List<Moments> posteriors = new ArrayList<>();
        double[] weights = new double[predicted.components.size()];
        for (int i = 0; i < weights.length; i++) {
            KalmanSteps.Corrected corrected = steps.correct(predicted.components.state(i), measurements);
            posteriors.add(corrected.posterior());
            weights[i] = Math.log(predicted.components.weight(i))
                    + corrected.innovation().logDensity();
        }
        double largest = Arrays.stream(weights).max().orElseThrow();
        if (largest == Double.NEGATIVE_INFINITY) {
            return Optional.empty();
        }
        Arrays.setAll(weights, i -> Math.exp(weights[i] - largest));
        Belief<Moments> components = Belief.weighted(posteriors, weights);
        double logEvidence = largest + Math.log(Arrays.stream(weights).sum());
        return Optional.of(Correction.<S>of(mixture(components, predicted.particles, false), logEvidence)
                .withEffectiveSampleSize(effectiveSampleSize(components)));
    }

    private static double effectiveSampleSize(Belief<?> components) {
        return 1
                / Arrays.stream(Beliefs.weights(components))
                        .map(weight -> weight * weight)
                        .sum();
    }

    @Override
    public List<String> warnings() {
        return gaveEntropyBound
                ? List.of(
                        "a mixture of Gaussians has no entropy in closed form, so the filter rao-blackwell gives that of"
                                + " the Gaussian with the same mean and covariance, which is an upper bound")
                : List.of();
    }
}
