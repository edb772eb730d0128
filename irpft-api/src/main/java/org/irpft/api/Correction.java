package org.irpft.api;

import static java.util.Objects.requireNonNull;

import java.util.OptionalDouble;

/**
 * The result of {@link BeliefUpdater#correct}: the posterior, and what the filter learnt while computing it. It is
 * immutable.
 *
 * @since 0.3.0
 */
public final class Correction<S> {
    private final Belief<S> posterior;
    private final double logEvidence;
    private final OptionalDouble stateReward;
    private final OptionalDouble effectiveSampleSize;

    private Correction(
            Belief<S> posterior, double logEvidence, OptionalDouble stateReward, OptionalDouble effectiveSampleSize) {
        this.posterior = posterior;
        this.logEvidence = logEvidence;
        this.stateReward = stateReward;
        this.effectiveSampleSize = effectiveSampleSize;
    }

    /**
     * Returns a correction with this posterior.
     *
     * @param logEvidence ln p(o | b, a), the logarithm of the density of the observation before it was made
     */
    public static <S> Correction<S> of(Belief<S> posterior, double logEvidence) {
        if (Double.isNaN(logEvidence)) {
            throw new ModelException("the filter gave NaN as the log evidence of an observation");
        }
        return new Correction<>(
                requireNonNull(posterior, "posterior"), logEvidence, OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** Adds E[r(s, a, s′) | b, a, o]. Without this value, the expected reward is estimated from samples of the prior. */
    public Correction<S> withStateReward(double expected) {
        return new Correction<>(posterior, logEvidence, OptionalDouble.of(expected), effectiveSampleSize);
    }

    /** Adds 1 / Σw² of a filter that weights particles, so that reports can warn of weight degeneracy. */
    public Correction<S> withEffectiveSampleSize(double size) {
        return new Correction<>(posterior, logEvidence, stateReward, OptionalDouble.of(size));
    }

    /** Returns b′, including any probability on terminal states. */
    public Belief<S> posterior() {
        return posterior;
    }

    /** Returns ln p(o | b, a). */
    public double logEvidence() {
        return logEvidence;
    }

    /** Returns the expected state reward of the step, if the filter computed it. */
    public OptionalDouble stateReward() {
        return stateReward;
    }

    /** Returns the effective sample size, if the filter weights particles. */
    public OptionalDouble effectiveSampleSize() {
        return effectiveSampleSize;
    }
}
