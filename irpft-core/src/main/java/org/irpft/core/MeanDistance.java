package org.irpft.core;

import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.GaussianMotion;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.AxisMean;
import org.irpft.core.internal.Model;
import org.jspecify.annotations.Nullable;

/**
 * Implements {@link CandidateDistance#betweenMeans}, the default distance for a problem that has
 * coordinates.
 */
final class MeanDistance<S, A> implements CandidateDistance<S, A> {
    private final Pomdp<S, A, ?> problem;
    private final @Nullable GaussianMotion<S, A> motion;
    private final Coordinates<S> coordinates;

    MeanDistance(Pomdp<S, A, ?> problem) {
        this.problem = problem;
        motion = problem.transitionDensity().orElse(null) instanceof GaussianMotion<S, A> gaussian ? gaussian : null;
        coordinates = motion != null
                ? motion.coordinates()
                : Model.coordinates(problem, "the distance between means", ", or use the distance by likelihood");
    }

    @Override
    public ToDoubleFunction<Belief<S>> from(Belief<S> belief, A action, UniformRandomProvider random) {
        AxisMean[] means = AxisMean.of(coordinates);
        double[] position = new double[means.length];
        for (int i = 0; i < belief.size(); i++) {
            if (motion == null) {
                coordinates.read(Model.nextState(problem, belief.state(i), action, random), position);
            } else {
                motion.mean(belief.state(i), action, position);
            }
            AxisMean.add(means, position, belief.weight(i));
        }
        double[] predicted = AxisMean.values(means);
        return candidate -> {
            double[] mean = candidate.mean(coordinates);
            double sum = 0;
            for (int axis = 0; axis < mean.length; axis++) {
                double gap = coordinates.kindOf(axis).difference(mean[axis], predicted[axis]);
                sum += gap * gap;
            }
            return sum;
        };
    }
}
