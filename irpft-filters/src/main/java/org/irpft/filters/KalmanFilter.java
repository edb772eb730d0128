package org.irpft.filters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.BeliefUpdater;
import org.irpft.api.Correction;
import org.irpft.api.GaussianModel;
import org.irpft.api.Pomdp;

/** What the extended and the unscented filter share: Gaussian beliefs, and a watch on whether they can be trusted. */
final class KalmanFilter<S, A, O> implements BeliefUpdater<S, A, O> {
    /** A consistent filter's normalised innovations have a mean square of 1. */
    private static final double LARGEST_MEAN_SQUARED_ERROR = 3;

    /** With this many components, a consistent filter exceeds that limit with a probability below 1e-7. */
    private static final int FEWEST_COMPONENTS = 30;

    /** At this standard deviation in radians, 4 % of a Gaussian lies more than half a turn from its mean. */
    private static final double WIDEST_ANGLE = 1.5;

    private final GaussianModel<S, A, O> model;
    private final StateSpace<S> space;
    private final KalmanSteps<A> steps;
    private double squaredErrors;
    private long components;
    private long updates;
    private long updatesWithWideAngle;

    KalmanFilter(Pomdp<S, A, O> problem, GaussianModel<S, A, O> model, KalmanSteps<A> steps) {
        this.model = model;
        this.steps = steps;
        space = new StateSpace<>(problem, model);
    }

    @Override
    public Belief<S> initialBelief(int particles, UniformRandomProvider random) {
        return new GaussianBelief<>(space, space.initialMoments(), false);
    }

    @Override
    public Belief<S> convert(Belief<S> belief, int particles, UniformRandomProvider random) {
        return new GaussianBelief<>(space, space.momentsOf(belief), true);
    }

    @Override
    public Belief<S> predict(Belief<S> belief, A action, UniformRandomProvider random) {
        Moments predicted = steps.predict(space.momentsOf(belief), action);
        space.wrap(predicted.mean);
        return new GaussianBelief<>(space, predicted, false);
    }

    @Override
    public Optional<Correction<S>> correct(Belief<S> predicted, A action, O observation, UniformRandomProvider random) {
        KalmanSteps.Corrected corrected =
                steps.correct(space.momentsOf(predicted), model.measurements(action, observation));
        if (corrected.innovation().logDensity() == Double.NEGATIVE_INFINITY) {
            return Optional.empty();
        }
        watch(corrected);
        return Optional.of(Correction.of(
                new GaussianBelief<>(space, corrected.posterior(), false),
                corrected.innovation().logDensity()));
    }

    private void watch(KalmanSteps.Corrected corrected) {
        squaredErrors += corrected.innovation().squaredError();
        components += corrected.innovation().dimension();
        updates++;
        for (int axis : space.angles()) {
            if (corrected.posterior().factor.covariance(axis, axis) > WIDEST_ANGLE * WIDEST_ANGLE) {
                updatesWithWideAngle++;
                break;
            }
        }
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (components >= FEWEST_COMPONENTS && squaredErrors > LARGEST_MEAN_SQUARED_ERROR * components) {
            warnings.add(
                    "the Kalman filter is overconfident: its normalised innovations have a mean square above 3, where 1"
                            + " is expected. Its covariances and entropies are too small. Run irpft check on the problem, and try"
                            + " the filter ukf or particles");
        }
        if (10 * updatesWithWideAngle > updates) {
            warnings.add("the standard deviation of an angle is often above 1.5 radians, where a Gaussian describes it"
                    + " badly and overstates its entropy; try the filter rao-blackwell or particles");
        }
        return warnings;
    }
}
