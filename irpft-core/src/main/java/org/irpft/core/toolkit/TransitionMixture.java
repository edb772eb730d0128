package org.irpft.core.toolkit;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.GaussianMotion;
import org.irpft.api.TransitionDensity;
import org.irpft.api.VaryingMotion;
import org.irpft.api.internal.LogSum;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.kernel.VaryingSum;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the predicted density of a particle belief, p(s') = Σⱼ wⱼ T(s' | sⱼ, a), at many next
 * states. The Boers entropy estimator and the mixture likelihood are built on this density.
 *
 * <p>A {@link GaussianMotion} or a {@link VaryingMotion} is summed by a fast routine. Any other
 * transition density is called once for each pair of particles. Instances are not thread-safe.
 */
public final class TransitionMixture<S, A> {
    /** A next state with less weight than this cannot change a sum of doubles. */
    private static final double NEGLIGIBLE_WEIGHT = 1e-16;

    private final TransitionDensity<S, A> density;
    private final @Nullable GaussianSum sum;
    private final @Nullable VaryingSum<S, A> varying;
    private final double[] position;

    /** Creates an evaluator for the given transition density. */
    public TransitionMixture(TransitionDensity<S, A> density) {
        this.density = density;
        varying = density instanceof VaryingMotion<S, A> motion ? new VaryingSum<>(motion) : null;
        Coordinates<S> axes = density instanceof GaussianMotion<S, A> motion ? motion.coordinates() : null;
        position = new double[axes == null ? 0 : axes.dimension()];
        sum = axes == null ? null : GaussianSum.over(axes);
    }

    /**
     * Returns Σᵢ vᵢ ln p(s'ᵢ), the weighted mean of the log predicted density. Next states with a
     * weight below 1e-16 are ignored. The result is negative infinity if any other next state has
     * zero density.
     *
     * @param prior the belief before the action, with states sⱼ and weights wⱼ
     * @param arrivals the next states s'ᵢ, with weights vᵢ
     */
    public double meanLogDensity(Belief<S> prior, A action, Belief<S> arrivals) {
        if (density instanceof GaussianMotion<S, A> motion) {
            return onKernel(motion, prior, action, arrivals);
        }
        return varying != null && varying.begin(prior, action)
                ? arrivals.expectation(varying::logDensity)
                : pairByPair(prior, action, arrivals);
    }

    private double onKernel(GaussianMotion<S, A> motion, Belief<S> prior, A action, Belief<S> arrivals) {
        GaussianSum kernel = requireNonNull(sum);
        int parents = prior.size();
        int size = arrivals.size();
        kernel.begin(motion.noise(action), size, parents);
        for (int j = 0; j < parents; j++) {
            double weight = prior.weight(j);
            if (weight > 0) {
                motion.mean(prior.state(j), action, position);
                kernel.addCentre(position, weight);
            }
        }
        Coordinates<S> coordinates = motion.coordinates();
        for (int i = 0; i < size; i++) {
            double weight = arrivals.weight(i);
            if (weight >= NEGLIGIBLE_WEIGHT) {
                S arrival = arrivals.state(i);
                if (!motion.reaches(action, arrival)) {
                    return Double.NEGATIVE_INFINITY;
                }
                coordinates.read(arrival, position);
                kernel.addPoint(position, weight);
            }
        }
        return kernel.weightedLogDensity();
    }

    private double pairByPair(Belief<S> prior, A action, Belief<S> arrivals) {
        double[] logWeights = new double[prior.size()];
        Arrays.setAll(logWeights, j -> Math.log(prior.weight(j)));
        double total = 0;
        for (int i = 0; i < arrivals.size(); i++) {
            if (arrivals.weight(i) >= NEGLIGIBLE_WEIGHT) {
                LogSum row = new LogSum();
                for (int j = 0; j < logWeights.length; j++) {
                    if (prior.weight(j) > 0) {
                        row.add(logWeights[j]
                                + Model.logTransition(density, prior.state(j), action, arrivals.state(i)));
                    }
                }
                total += arrivals.weight(i) * row.value();
            }
        }
        return total;
    }
}
