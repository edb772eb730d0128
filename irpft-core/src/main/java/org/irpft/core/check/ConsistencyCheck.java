package org.irpft.core.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Decision;
import org.irpft.api.Gaussian;
import org.irpft.api.GaussianModel;
import org.irpft.api.Objective;
import org.irpft.api.Policy;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.AxisNoise;
import org.irpft.core.Agent;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.Streams;
import org.irpft.core.toolkit.Policies;

/**
 * Measures a filter's normalised estimation error squared (NEES), eᵀP⁻¹e / n, where e is the true state minus the belief's
 * mean and P is the belief's covariance. For a correct filter its expected value is 1.
 */
final class ConsistencyCheck<S, A, O> {
    private static final int EPISODES = 50;
    private static final int STEPS = 20;
    private static final int PARTICLES = 100;
    /** Even if each episode gave only one independent error, a correct filter would pass this factor 998 times in 1000. */
    private static final double TOLERATED_FACTOR = 2;

    private final Objective<S, A, O> objective;
    private final Pomdp<S, A, O> problem;
    private final Coordinates<S> coordinates;
    private final String name;

    private ConsistencyCheck(Objective<S, A, O> objective, Coordinates<S> coordinates, String name) {
        this.objective = objective;
        this.coordinates = coordinates;
        this.name = name;
        problem = objective.problem();
    }

    /** Returns a check for each approximate filter that the problem can use, apart from the built-in particle filter. */
    static <S, A, O> List<ConsistencyCheck<S, A, O>> of(Pomdp<S, A, O> problem, ClassLoader providers) {
        Optional<Coordinates<S>> coordinates =
                problem.gaussianModel().map(GaussianModel::coordinates).or(problem::coordinates);
        List<ConsistencyCheck<S, A, O>> checks = new ArrayList<>();
        Usability.filters(Objective.of(problem), providers)
                .forEach((name, objective) -> objective
                        .newFilter()
                        .map(filter -> filter.initialBelief(PARTICLES, Streams.of(0)))
                        .filter(belief ->
                                belief.isContinuous() || belief.exactEntropy().isEmpty())
                        .flatMap(belief -> coordinates)
                        .ifPresent(axes -> checks.add(new ConsistencyCheck<>(objective, axes, name))));
        return checks;
    }

    /** Returns the finding. An inconsistent filter is a warning and not a failure, because the model itself may be right. */
    Optional<Finding> run(long seed, Consumer<String> warnings) {
        double[] scores = IntStream.range(0, EPISODES)
                .mapToObj(episode -> meanError(Streams.derive(seed, episode)))
                .flatMapToDouble(OptionalDouble::stream)
                .toArray();
        String claim = "the filter " + name + " is consistent";
        if (scores.length < EPISODES / 2) {
            return Optional.of(
                    new Finding(claim, Finding.Verdict.SKIPPED, "its covariance is singular, or episodes end at once"));
        }
        double mean = Arrays.stream(scores).average().orElseThrow();
        boolean high = mean > TOLERATED_FACTOR;
        String measured = String.format(
                Locale.ROOT,
                "its normalised estimation error squared is %.2f for each dimension, where 1 is ideal",
                mean);
        if (high || mean < 1 / TOLERATED_FACTOR) {
            warnings.accept("the filter " + name + " is " + (high ? "overconfident" : "underconfident")
                    + " on this problem: " + measured + ". Its covariances and entropies are too "
                    + (high ? "small" : "large") + "; compare its results with those of the filter particles");
            return Optional.empty();
        }
        return Optional.of(new Finding(claim + ": " + measured, Finding.Verdict.PASSED, ""));
    }

    private OptionalDouble meanError(long seed) {
        UniformRandomProvider random = Streams.of(seed, 2);
        Policy<S, A> policy = Policies.rollout(problem);
        Agent<S, A, O> agent = Agent.<S, A, O>builder(
                        objective, (belief, deadline, source) -> Decision.of(policy.action(belief, source)))
                .particles(PARTICLES)
                .seed(seed)
                .build();
        DoubleStream.Builder errors = DoubleStream.builder();
        S state = Model.initialState(problem, random);
        for (int step = 0; step < STEPS && !problem.isTerminal(state); step++) {
            A action = agent.plan().action();
            state = Model.nextState(problem, state, action, random);
            if (!problem.isTerminal(state)) {
                agent.update(action, Model.observe(problem, action, state, random));
                normalisedError(state, agent.belief()).ifPresent(errors::add);
            }
        }
        return errors.build().average();
    }

    private OptionalDouble normalisedError(S state, Belief<S> belief) {
        double[] truth = coordinates.toArray(state);
        double[] mean = belief.mean(coordinates);
        double[][] covariance = belief.covariance(coordinates);
        int[] axes = Arrays.stream(AxisNoise.noisyAxes(coordinates))
                .filter(axis -> covariance[axis][axis] > 0)
                .toArray();
        double[] error = Arrays.stream(axes)
                .mapToDouble(axis -> coordinates.kindOf(axis).difference(truth[axis], mean[axis]))
                .toArray();
        try {
            Gaussian gaussian = Gaussian.withCovariance(Arrays.stream(axes)
                    .mapToObj(row -> Arrays.stream(axes)
                            .mapToDouble(column -> covariance[row][column])
                            .toArray())
                    .toArray(double[][]::new));
            return OptionalDouble.of(2
                    * (gaussian.logPeakDensity() - gaussian.logDensity(error, new double[axes.length]))
                    / axes.length);
        } catch (IllegalArgumentException singular) {
            return OptionalDouble.empty();
        }
    }

    String name() {
        return name;
    }
}
