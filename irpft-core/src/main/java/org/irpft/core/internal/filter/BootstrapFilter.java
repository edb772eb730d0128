package org.irpft.core.internal.filter;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.BeliefUpdater;
import org.irpft.api.Correction;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.FilterProvider;
import org.irpft.core.internal.Model;

/** The filter {@code particles} as a plain updater. Agents and searches replace it by the fused {@link FilterStep}. */
public final class BootstrapFilter<S, A, O> implements BeliefUpdater<S, A, O> {
    /** The filter {@code particles}. */
    public static final class Provider extends FilterProvider<org.irpft.api.spi.Provider.NoParameters> {
        public Provider() {
            super(
                    "particles",
                    "the bootstrap particle filter, which needs only the problem's samplers",
                    new NoParameters());
        }

        @Override
        public <S, A, O> BeliefUpdater<S, A, O> create(NoParameters parameters, Objective<S, A, O> objective) {
            return new BootstrapFilter<>(objective.problem());
        }
    }

    private final Pomdp<S, A, O> problem;

    public BootstrapFilter(Pomdp<S, A, O> problem) {
        this.problem = problem;
    }

    @Override
    public Belief<S> initialBelief(int particles, UniformRandomProvider random) {
        return Particles.of(Stream.generate(() -> Model.initialState(problem, random))
                .limit(particles)
                .toList());
    }

    @Override
    public Belief<S> convert(Belief<S> belief, int particles, UniformRandomProvider random) {
        return new LiveBelief<>(belief, 1).draw(particles, random);
    }

    @Override
    public Belief<S> predict(Belief<S> belief, A action, UniformRandomProvider random) {
        return Particles.of(((Particles<S>) belief)
                .toList().stream()
                        .map(state -> Model.nextState(problem, state, action, random))
                        .toList());
    }

    @Override
    public Optional<Correction<S>> correct(Belief<S> predicted, A action, O observation, UniformRandomProvider random) {
        List<S> states = ((Particles<S>) predicted).toList();
        double[] weights = states.stream()
                .mapToDouble(state -> Model.logLikelihood(problem, action, state, observation))
                .toArray();
        double largest = Arrays.stream(weights).max().orElseThrow();
        if (largest == Double.NEGATIVE_INFINITY) {
            return Optional.empty();
        }
        Arrays.setAll(weights, i -> Math.exp(weights[i] - largest));
        return Optional.of(Correction.of(
                Belief.weighted(states, weights),
                largest + Math.log(Arrays.stream(weights).average().orElseThrow())));
    }
}
