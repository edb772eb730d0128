package org.irpft.core.check;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Health;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.AxisNoise;
import org.irpft.core.OnDepletion;
import org.irpft.core.ParticleFilter;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.Warnings;

/**
 * Follows random episodes with particle filters. This gives uncertain beliefs on which to try the model, and shows
 * whether the filters degenerate.
 */
final class FilterCheck<S, A, O> {
    private static final int SEARCH_PARTICLES = 20;
    private static final int SEARCH_EPISODES = 40;
    private static final int SEARCH_STEPS = 10;
    private static final int AGENT_PARTICLES = 200;
    private static final int AGENT_EPISODES = 5;
    private static final int AGENT_STEPS = 100;

    /** From this dimension on, an estimate of entropy needs thousands of particles. Below it, the study's filter decides. */
    private static final int MANY_DIMENSIONS = 7;

    private final Pomdp<S, A, O> problem;
    private final UniformRandomProvider random;

    private Health health = Health.UNKNOWN;

    FilterCheck(Pomdp<S, A, O> problem, UniformRandomProvider random) {
        this.problem = problem;
        this.random = random;
    }

    /**
     * Plays with as many particles as a search has by default, and passes each belief to the check before an action is
     * taken.
     */
    void walk(Consumer<Belief<S>> check) {
        for (int episode = 0; episode < SEARCH_EPISODES; episode++) {
            health = health.plus(play(SEARCH_PARTICLES, SEARCH_STEPS, check).health());
        }
    }

    List<String> warnings() {
        List<ParticleFilter<S, A, O>> filters = IntStream.range(0, AGENT_EPISODES)
                .mapToObj(episode -> play(AGENT_PARTICLES, AGENT_STEPS, belief -> {}))
                .toList();
        int[] counts = filters.stream()
                .flatMapToInt(filter -> filter.distinctParticles().stream())
                .sorted()
                .toArray();
        double distinct = counts.length == 0 ? Double.NaN : counts[counts.length / 2];
        Health agents = filters.stream().map(ParticleFilter::health).reduce(Health.UNKNOWN, Health::plus);
        return Stream.of(
                        Warnings.ofCollapse(
                                "a " + SEARCH_PARTICLES + "-particle filter's",
                                health.collapsedShare(),
                                health.effectiveParticles(),
                                "search.particles"),
                        Warnings.ofImpoverishment(
                                distinct,
                                AGENT_PARTICLES,
                                Warnings.Rejuvenating.of(problem.rejuvenation().isPresent(), false)),
                        // Any study may add an entropy term, so this does not depend on the problem's default reward.
                        problem.coordinates()
                                .map(axes -> AxisNoise.noisyAxes(axes).length)
                                .filter(dimensions -> dimensions > 0)
                                .flatMap(dimensions -> Warnings.ofEntropy(
                                        "with a particle filter, any score with an entropy term",
                                        new Warnings.FilterStatistics(
                                                AGENT_PARTICLES,
                                                dimensions >= MANY_DIMENSIONS ? dimensions : 0,
                                                agents.collapsedShare(),
                                                agents.effectiveParticles(),
                                                distinct))))
                .flatMap(Optional::stream)
                .toList();
    }

    private ParticleFilter<S, A, O> play(int particles, int steps, Consumer<Belief<S>> check) {
        ParticleFilter<S, A, O> filter =
                ParticleFilter.of(Objective.of(problem), particles, OnDepletion.RECOVER, random);
        for (int step = 0; step < steps; step++) {
            Belief<S> belief = filter.belief();
            check.accept(belief);
            A action = problem.actions().sample(belief, random);
            // As in a search, the observation is drawn from the belief itself, so a filter that has lost the true state
            // does not count as degenerate.
            S next = Model.nextState(problem, belief.sample(random), action, random);
            if (problem.isTerminal(next)) {
                break;
            }
            filter.update(action, Model.observe(problem, action, next, random));
        }
        return filter;
    }
}
