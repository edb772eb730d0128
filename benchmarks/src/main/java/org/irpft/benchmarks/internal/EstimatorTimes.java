package org.irpft.benchmarks.internal;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Deadline;
import org.irpft.api.EntropyEstimator;
import org.irpft.api.Gaussian;
import org.irpft.api.GaussianMotion;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.TransitionDensity;
import org.irpft.core.internal.Streams;
import org.irpft.core.toolkit.Simulator;
import org.irpft.estimators.Boers;
import org.irpft.estimators.Kde;
import org.irpft.problems.unicycle.Unicycle;

/**
 * Times two kinds of belief update in alternation, and prints the milliseconds of each. The
 * arguments are either {@code varying}, or an estimator ({@code boers} or {@code kde}) and a
 * dimension.
 */
public final class EstimatorTimes {
    private static final int TURNS = 5;
    private static final Duration TURN = Duration.ofMillis(600);

    private EstimatorTimes() {}

    public static void main(String[] arguments) {
        List<Runnable> pair = arguments[0].equals("varying")
                ? varyingNoise()
                : Stream.of(20_000, 2000)
                        .map(particles ->
                                gaussian(arguments[0].equals("kde"), Integer.parseInt(arguments[1]), particles))
                        .toList();
        double[] best = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        for (int turn = 0; turn < 2 * TURNS; turn++) {
            long start = System.nanoTime();
            int count = 0;
            for (Deadline end = Deadline.after(TURN); !end.hasPassed(); count++) {
                pair.get(turn % 2).run();
            }
            best[turn % 2] = Math.min(best[turn % 2], (System.nanoTime() - start) / 1e6 / count);
        }
        System.out.println(best[0] + " " + best[1]);
    }

    private static <S, A, O> Runnable update(
            Pomdp<S, A, O> problem, Function<Pomdp<S, A, O>, EntropyEstimator<S, A>> estimator, int particles) {
        UniformRandomProvider random = Streams.of(1);
        Simulator<S, A> simulator =
                Simulator.of(Objective.of(problem).withEstimator(estimator).withEntropyWeight(1));
        Belief<S> start = simulator.start(
                Belief.of(Stream.generate(() -> problem.initialState(random))
                        .limit(particles)
                        .toList()),
                particles,
                random);
        return () -> simulator.step(start, problem.actions().sample(start, random), random);
    }

    /**
     * Returns updates of the unicycle with its {@code VaryingMotion}, and with the same density
     * wrapped in a lambda, which disables the fast sum.
     */
    private static List<Runnable> varyingNoise() {
        Unicycle unicycle = new Unicycle();
        TransitionDensity<Unicycle.Pose, Unicycle.Control> density =
                unicycle.transitionDensity().orElseThrow();
        Pomdp<Unicycle.Pose, Unicycle.Control, double[]> general =
                Pomdp.<Unicycle.Pose, Unicycle.Control, double[]>builder()
                        .initialState(unicycle::initialState)
                        .nextState(unicycle::nextState)
                        .logTransitionDensity((state, action, next) -> density.logDensity(state, action, next))
                        .observe(unicycle::observe)
                        .logObservationDensity(unicycle::logObservationDensity)
                        .reward(unicycle::reward)
                        .actions(unicycle.actions())
                        .discount(1)
                        .build();
        return List.of(update(unicycle, Boers::new, 100), update(general, Boers::new, 100));
    }

    /**
     * Returns an update with prior and observation variance 1 and transition variance 0.2. The
     * entropy estimate uses all the particles.
     */
    private static Runnable gaussian(boolean kde, int dimension, int particles) {
        Coordinates<double[]> axes = Coordinates.of("0", state -> state[0]);
        for (int index = 1; index < dimension; index++) {
            int axis = index;
            axes = axes.and(Integer.toString(axis), state -> state[axis]);
        }
        Gaussian unit = Gaussian.isotropic(dimension, 1);
        Pomdp<double[], Integer, double[]> problem = Pomdp.<double[], Integer, double[]>builder()
                .initialState(random -> unit.sample(new double[dimension], random))
                .motion(GaussianMotion.of(
                        axes, double[]::clone, (state, action) -> state, Gaussian.isotropic(dimension, 0.2)))
                .observe((action, state, random) -> unit.sample(state, random))
                .logObservationDensity((action, state, seen) -> unit.logDensity(seen, state))
                .reward((state, action, next) -> 0)
                .actions(List.of(0))
                .discount(1)
                .build();
        Kde.Parameters whole =
                new Kde.Parameters(OptionalDouble.empty(), Kde.Covariance.DIAGONAL, 1e-3, Kde.Over.WEIGHTED, particles);
        return update(problem, model -> kde ? new Kde<>(model, whole) : new Boers<>(model, particles), particles);
    }
}
