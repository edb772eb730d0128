package org.irpft.api;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a planner maximises: a problem, and the entropy terms added to its reward. Immutable.
 *
 * <p>The reward of a belief update is r(b, a, b') − w·H(b') + λ·(H(b) − δ·H(b')), where r is the problem's belief
 * reward or else its expected state reward, w the entropy weight and λ the weight of information gain.
 */
public final class Objective<S, A, O> {
    private final Pomdp<S, A, O> problem;
    private final @Nullable Function<Pomdp<S, A, O>, EntropyEstimator<S, A>> estimator;
    private final double entropyWeight;
    private final double informationGain;
    private final double informationDiscount;
    private final OptionalInt steps;

    private Objective(
            Pomdp<S, A, O> problem,
            @Nullable Function<Pomdp<S, A, O>, EntropyEstimator<S, A>> estimator,
            double entropyWeight,
            double informationGain,
            double informationDiscount,
            OptionalInt steps) {
        if (!Double.isFinite(entropyWeight) || !Double.isFinite(informationGain)) {
            throw new IllegalArgumentException("the weights of entropy and information gain must be finite");
        }
        if (estimator == null && (entropyWeight != 0 || informationGain != 0)) {
            throw new IllegalStateException("an entropy term needs an estimator: call withEstimator first");
        }
        this.problem = problem;
        this.estimator = estimator;
        this.entropyWeight = entropyWeight;
        this.informationGain = informationGain;
        this.informationDiscount = informationDiscount;
        this.steps = steps;
    }

    /** The problem's own reward, with no entropy term. */
    public static <S, A, O> Objective<S, A, O> of(Pomdp<S, A, O> problem) {
        double discount = problem.discount();
        if (!(discount > 0 && discount <= 1)) {
            throw new ModelException("discount must be above 0 and at most 1, but is " + discount);
        }
        return new Objective<>(problem, null, 0, 0, 1, OptionalInt.empty());
    }

    /**
     * Sets how entropy is estimated, for example {@code Boers::new}.
     *
     * @throws MissingCapabilityException if the estimator cannot serve the problem
     */
    public Objective<S, A, O> withEstimator(Function<Pomdp<S, A, O>, EntropyEstimator<S, A>> factory) {
        requireNonNull(factory.apply(problem), "the estimator");
        return new Objective<>(problem, factory, entropyWeight, informationGain, informationDiscount, steps);
    }

    /** Sets w, the cost of a nat of posterior entropy. */
    public Objective<S, A, O> withEntropyWeight(double weight) {
        return new Objective<>(problem, estimator, weight, informationGain, informationDiscount, steps);
    }

    /** Sets λ, the pay for a nat of information gained. */
    public Objective<S, A, O> withInformationGain(double weight) {
        return new Objective<>(problem, estimator, entropyWeight, weight, informationDiscount, steps);
    }

    /** Sets δ to the problem's discount instead of 1, which makes information gain a potential-based shaping. */
    public Objective<S, A, O> withDiscountedInformation() {
        return new Objective<>(problem, estimator, entropyWeight, informationGain, problem.discount(), steps);
    }

    /** Says how many steps an episode has at most, for planners with a finite horizon. */
    public Objective<S, A, O> withSteps(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("an episode has at least one step, not " + count);
        }
        return new Objective<>(
                problem, estimator, entropyWeight, informationGain, informationDiscount, OptionalInt.of(count));
    }

    /** The most steps in an episode, if they are known. */
    public OptionalInt steps() {
        return steps;
    }

    /** The problem. */
    public Pomdp<S, A, O> problem() {
        return problem;
    }

    /** A new estimator for one thread, if one is set. */
    public Optional<EntropyEstimator<S, A>> newEstimator() {
        return estimator == null ? Optional.empty() : Optional.of(estimator.apply(problem));
    }

    /** w. */
    public double entropyWeight() {
        return entropyWeight;
    }

    /** λ. */
    public double informationGain() {
        return informationGain;
    }

    /** δ. */
    public double informationDiscount() {
        return informationDiscount;
    }
}
