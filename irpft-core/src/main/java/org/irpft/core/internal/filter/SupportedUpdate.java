package org.irpft.core.internal.filter;

import java.util.Arrays;
import org.irpft.api.Belief;
import org.irpft.api.BeliefUpdate;

/**
 * A view of a particle filter's step whose posterior has no entry of zero weight, so that a user's −Σ w ln w is defined. The
 * particles are reordered so that those of zero weight come last. An index therefore still means the same particle in the
 * propagated belief, in the posterior and in the likelihoods.
 */
public final class SupportedUpdate<S, A> implements BeliefUpdate<S, A> {
    private final FilterStep<S, A, ?> step;
    private final int[] order;
    private final int supported;

    private SupportedUpdate(FilterStep<S, A, ?> step) {
        this.step = step;
        Belief<S> all = step.posterior();
        order = new int[all.size()];
        int front = 0;
        int back = order.length;
        for (int i = 0; i < order.length; i++) {
            order[all.weight(i) > 0 ? front++ : --back] = i;
        }
        supported = front;
    }

    /** Returns the update itself, unless it is a particle filter's step with a zero weight. */
    public static <S, A> BeliefUpdate<S, A> of(BeliefUpdate<S, A> update) {
        return update instanceof FilterStep<S, A, ?> step && step.hasZeroWeight()
                ? new SupportedUpdate<>(step)
                : update;
    }

    @Override
    public Belief<S> prior() {
        return step.prior();
    }

    @Override
    public A action() {
        return step.action();
    }

    @Override
    public Belief<S> propagated() {
        return Particles.of(
                Arrays.stream(order).mapToObj(step.posterior()::state).toList());
    }

    @Override
    public Belief<S> posterior() {
        Belief<S> all = step.posterior();
        return new Belief<>() {
            @Override
            public int size() {
                return supported;
            }

            @Override
            public S state(int index) {
                return all.state(order[index]);
            }

            @Override
            public double weight(int index) {
                return all.weight(order[index]);
            }
        };
    }

    @Override
    public Belief<S> resampled() {
        return step.resampled();
    }

    @Override
    public double logLikelihood(int index) {
        return step.logLikelihood(order[index]);
    }

    @Override
    public double logEvidence() {
        return step.logEvidence();
    }

    @Override
    public double expectedStateReward() {
        return step.expectedStateReward();
    }
}
