package org.irpft.core.internal.filter;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.irpft.api.BeliefUpdater;
import org.irpft.api.EntropyEstimator;
import org.irpft.api.ModelException;
import org.irpft.api.Objective;
import org.irpft.api.spi.FilterProvider;
import org.irpft.api.spi.Part;
import org.irpft.core.internal.Streams;
import org.irpft.core.toolkit.Beliefs;

/** Joins a filter to an objective, and refuses the combinations of filter and estimator that cannot work. */
public final class Filters {
    private Filters() {}

    /** Returns the objective with the filter that an experiment file names. */
    public static <S, A, O> Objective<S, A, O> apply(Objective<S, A, O> objective, Part<FilterProvider<?>> filter) {
        Supplier<BeliefUpdater<S, A, O>> updaters = () -> filter.create(BeliefUpdater.class, objective);
        // The built-in particle filter has a fused implementation, which gives the same distribution and is faster.
        return updaters.get() instanceof BootstrapFilter
                ? objective.withParticleFilter()
                : objective.withFilter(problem -> updaters.get());
    }

    /** Returns whether the beliefs of the objective's filter have a formula for their entropy. */
    public static boolean hasExactEntropy(Objective<?, ?, ?> objective) {
        try {
            return objective
                    .newFilter()
                    .filter(updater -> updater.initialBelief(1, Streams.of(0))
                            .exactEntropy()
                            .isPresent())
                    .isPresent();
        } catch (ModelException singular) {
            // The formula exists, but gives minus infinity for a start that is known exactly.
            return true;
        }
    }

    /**
     * Refuses an estimator that does not suit the objective's filter.
     *
     * @throws IllegalArgumentException with the reason, and with what to set instead
     */
    public static void requireSuitableEstimator(Objective<?, ?, ?> objective) {
        EntropyEstimator<?, ?> estimator = objective.newEstimator().orElse(null);
        if (estimator == null) {
            return;
        }
        boolean exact = hasExactEntropy(objective);
        if (estimator.needsParticles() && exact) {
            throw new IllegalArgumentException("the entropy estimator needs particles, but this filter's beliefs are"
                    + " not particles; set reward.estimator to exact");
        }
        if (!estimator.needsParticles() && !exact) {
            throw new IllegalArgumentException("particles have no exact entropy; use the estimator kde or boers with"
                    + " them (a planner can have its own key reward), or use the filter exact, ekf or ukf");
        }
        if (!exact && objective.informationGain() != 0 && objective.newFilter().isPresent()) {
            throw new IllegalArgumentException("information gain needs the entropy of every belief, which this filter"
                    + " does not give; implement Belief.exactEntropy, or use reward.entropy-weight instead");
        }
    }

    /** Returns whether the objective's reward has an entropy term. */
    static boolean countsEntropy(Objective<?, ?, ?> objective) {
        return objective.entropyWeight() != 0 || objective.informationGain() != 0;
    }

    /**
     * Returns the objective that a search can use with its filter. A search often inherits the estimator of an agent that has
     * particles. If its own beliefs have an exact entropy, it uses that and says so.
     */
    static <S, A, O> Objective<S, A, O> forSearch(Objective<S, A, O> objective, Consumer<String> notes) {
        if (!countsEntropy(objective)) {
            return objective;
        }
        if (objective.newEstimator().orElseThrow().needsParticles() && hasExactEntropy(objective)) {
            notes.accept("the search's beliefs are not particles, so it plans with their exact entropy; the agent's"
                    + " reward still uses the estimator");
            return objective.withEstimator(problem -> Beliefs.exactEntropyEstimator());
        }
        requireSuitableEstimator(objective);
        return objective;
    }
}
