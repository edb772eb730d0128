package org.irpft.tutorial;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.BeliefUpdater;
import org.irpft.api.Correction;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.FilterProvider;
import org.irpft.api.spi.Parameter;
import org.irpft.core.toolkit.Beliefs;

/** A particle filter that resamples only when its effective sample size has fallen. */
public final class ThriftyFilter extends FilterProvider<ThriftyFilter.Parameters> {
    public record Parameters(
            @Parameter(doc = "resample below this fraction of effective particles", min = 0, max = 1)
            double threshold) {}

    public ThriftyFilter() {
        super("thrifty", "a particle filter that resamples only when it must", new Parameters(0.5));
    }

    @Override
    public <S, A, O> BeliefUpdater<S, A, O> create(Parameters keys, Objective<S, A, O> objective) {
        Pomdp<S, A, O> problem = objective.problem();
        return new BeliefUpdater<>() {
            @Override
            public Belief<S> initialBelief(int particles, UniformRandomProvider random) {
                return Belief.of(Stream.generate(() -> problem.initialState(random))
                        .limit(particles)
                        .toList());
            }

            @Override
            public Belief<S> convert(Belief<S> belief, int particles, UniformRandomProvider random) {
                double squares =
                        Arrays.stream(Beliefs.weights(belief)).map(w -> w * w).sum();
                boolean healthy = !belief.isContinuous()
                        && belief.size() == particles
                        && 1 / squares >= keys.threshold() * particles;
                return healthy ? belief : Belief.of(Beliefs.draws(belief, particles, random));
            }

            @Override
            public Belief<S> predict(Belief<S> belief, A action, UniformRandomProvider random) {
                List<S> moved = states(belief)
                        .map(state -> problem.nextState(state, action, random))
                        .toList();
                return Belief.weighted(moved, Beliefs.weights(belief));
            }

            @Override
            public Optional<Correction<S>> correct(
                    Belief<S> predicted, A action, O seen, UniformRandomProvider random) {
                double[] weights = Beliefs.weights(predicted);
                Arrays.setAll(
                        weights,
                        i -> weights[i] * Math.exp(problem.logObservationDensity(action, predicted.state(i), seen)));
                double evidence = Arrays.stream(weights).sum();
                return evidence == 0
                        ? Optional.empty()
                        : Optional.of(Correction.of(
                                Belief.weighted(states(predicted).toList(), weights), Math.log(evidence)));
            }
        };
    }

    private static <S> Stream<S> states(Belief<S> belief) {
        return IntStream.range(0, belief.size()).mapToObj(belief::state);
    }
}
