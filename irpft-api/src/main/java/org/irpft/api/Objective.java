package org.irpft.api;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a planner maximises: a problem, the entropy terms that are added to its reward, and the filter that updates its
 * beliefs. An objective is immutable, and each {@code with} method returns a changed copy.
 *
 * <p>The reward of a belief update is r(b, a, b′) − w·H(b′) + λ·(H(b) − δ·H(b′)). Here r is the problem's belief reward, or
 * its expected state reward if it has no belief reward. H is entropy, w is the entropy weight, and λ is the weight of
 * information gain.
 */
public final class Objective<S, A, O> {
    private record Weights(double entropy, double informationGain, double informationDiscount) {}

    private final Pomdp<S, A, O> problem;
    private final @Nullable Function<Pomdp<S, A, O>, EntropyEstimator<S, A>> estimator;
    private final @Nullable Coordinates<S> entropyAxes;
    private final Weights weights;
    private final OptionalInt steps;
    private final @Nullable Function<Pomdp<S, A, O>, BeliefUpdater<S, A, O>> filter;

    private Objective(
            Pomdp<S, A, O> problem,
            @Nullable Function<Pomdp<S, A, O>, EntropyEstimator<S, A>> estimator,
            @Nullable Coordinates<S> entropyAxes,
            Weights weights,
            OptionalInt steps,
            @Nullable Function<Pomdp<S, A, O>, BeliefUpdater<S, A, O>> filter) {
        if (!Double.isFinite(weights.entropy()) || !Double.isFinite(weights.informationGain())) {
            throw new IllegalArgumentException("the weights of entropy and information gain must be finite");
        }
        if (estimator == null && (weights.entropy() != 0 || weights.informationGain() != 0 || entropyAxes != null)) {
            throw new IllegalStateException("an entropy term needs an estimator: call withEstimator first");
        }
        this.problem = problem;
        this.estimator = estimator;
        this.entropyAxes = entropyAxes;
        this.weights = weights;
        this.steps = steps;
        this.filter = filter;
    }

    /** Returns the objective that has the problem's own reward, no entropy term, and a particle filter. */
    public static <S, A, O> Objective<S, A, O> of(Pomdp<S, A, O> problem) {
        double discount = problem.discount();
        if (!(discount > 0 && discount <= 1)) {
            throw new ModelException("discount must be above 0 and at most 1, but is " + discount);
        }
        return new Objective<>(problem, null, null, new Weights(0, 0, 1), OptionalInt.empty(), null);
    }

    /**
     * Sets how entropy is estimated, for example with {@code Boers::new}.
     *
     * @throws MissingCapabilityException if the estimator cannot be used with the problem
     */
    public Objective<S, A, O> withEstimator(Function<Pomdp<S, A, O>, EntropyEstimator<S, A>> factory) {
        return new Objective<>(problem, requireNonNull(factory, "factory"), entropyAxes, weights, steps, filter)
                .withWorkingEstimator();
    }

    /**
     * Makes H the entropy of the marginal distribution on the named axes, such as the axes of a map. In a name, {@code *}
     * stands for any text. An empty list means the whole state.
     *
     * @throws IllegalArgumentException if a name matches no axis, or if the estimator can only treat the whole state
     * @since 0.3.0
     */
    public Objective<S, A, O> withEntropyAxes(List<String> names) {
        Coordinates<S> selected = names.isEmpty()
                ? null
                : problem.coordinates()
                        .orElseThrow(() -> new MissingCapabilityException(
                                "the entropy of chosen axes", "state coordinates", "implement Pomdp.coordinates()"))
                        .selectAxes(names);
        return new Objective<>(problem, estimator, selected, weights, steps, filter).withWorkingEstimator();
    }

    /** Makes an estimator once, so that a refusal comes now and not in the first episode. */
    private Objective<S, A, O> withWorkingEstimator() {
        newEstimator();
        return this;
    }

    /** Sets w, the cost of one nat of posterior entropy. */
    public Objective<S, A, O> withEntropyWeight(double weight) {
        return with(new Weights(weight, informationGain(), informationDiscount()));
    }

    /** Sets λ, the reward for one nat of information gained. */
    public Objective<S, A, O> withInformationGain(double weight) {
        return with(new Weights(entropyWeight(), weight, informationDiscount()));
    }

    /** Sets δ to the problem's discount instead of 1. Information gain is then a potential-based shaping term. */
    public Objective<S, A, O> withDiscountedInformation() {
        return with(new Weights(entropyWeight(), informationGain(), problem.discount()));
    }

    private Objective<S, A, O> with(Weights changed) {
        return new Objective<>(problem, estimator, entropyAxes, changed, steps, filter);
    }

    /** Sets the largest number of steps in an episode, for planners with a finite horizon. */
    public Objective<S, A, O> withSteps(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("an episode has at least one step, not " + count);
        }
        return new Objective<>(problem, estimator, entropyAxes, weights, OptionalInt.of(count), filter);
    }

    /**
     * Sets the filter, for example with {@code ExtendedKalmanFilter::new}. An agent or a search that is built on the result
     * keeps beliefs of that kind. To use different kinds in the two, build them on different objectives.
     *
     * @throws MissingCapabilityException if the filter cannot be used with the problem
     * @since 0.3.0
     */
    public Objective<S, A, O> withFilter(Function<Pomdp<S, A, O>, BeliefUpdater<S, A, O>> factory) {
        requireNonNull(factory.apply(problem), "the filter");
        return new Objective<>(problem, estimator, entropyAxes, weights, steps, factory);
    }

    /**
     * Sets the filter back to the built-in particle filter.
     *
     * @since 0.3.0
     */
    public Objective<S, A, O> withParticleFilter() {
        return new Objective<>(problem, estimator, entropyAxes, weights, steps, null);
    }

    /** Returns the largest number of steps in an episode, if it is known. */
    public OptionalInt steps() {
        return steps;
    }

    /** Returns the problem. */
    public Pomdp<S, A, O> problem() {
        return problem;
    }

    /** Returns a new estimator for one thread, if an estimator is set. */
    public Optional<EntropyEstimator<S, A>> newEstimator() {
        if (estimator == null) {
            return Optional.empty();
        }
        EntropyEstimator<S, A> whole = requireNonNull(estimator.apply(problem), "the estimator");
        return Optional.of(
                entropyAxes == null
                        ? whole
                        : whole.marginal(entropyAxes)
                                .orElseThrow(() -> new IllegalArgumentException(
                                        "this estimator gives only the entropy of the whole state; for chosen axes,"
                                                + " use the estimator kde or exact")));
    }

    /**
     * Returns a new filter for one thread. The result is empty if beliefs are kept by the built-in particle filter.
     *
     * @since 0.3.0
     */
    public Optional<BeliefUpdater<S, A, O>> newFilter() {
        return filter == null ? Optional.empty() : Optional.of(filter.apply(problem));
    }

    /** Returns w, the cost of one nat of posterior entropy. */
    public double entropyWeight() {
        return weights.entropy();
    }

    /** Returns λ, the reward for one nat of information gained. */
    public double informationGain() {
        return weights.informationGain();
    }

    /** Returns δ, the factor on the posterior's entropy in the information gain. */
    public double informationDiscount() {
        return weights.informationDiscount();
    }
}
