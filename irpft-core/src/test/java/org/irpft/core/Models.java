package org.irpft.core;

import java.util.List;
import java.util.stream.IntStream;
import org.irpft.api.Belief;
import org.irpft.api.BeliefUpdate;
import org.irpft.api.Coordinates;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.EntropyEstimator;
import org.irpft.api.Gaussian;
import org.irpft.api.GaussianMotion;
import org.irpft.api.Normal;
import org.irpft.api.Pomdp;
import org.irpft.api.PomdpBuilder;
import org.irpft.core.internal.Streams;

/** Small problems whose answers are known. */
public final class Models {
    public static final Coordinates<Double> LINE = Coordinates.of("x", x -> x);

    private Models() {}

    /** x' ~ N(x + a, 1), o ~ N(x', 1), with the actions −1, 0 and 1, and a reward of −|x' − 3|. */
    public static PomdpBuilder<Double, Double, Double> walk() {
        return Pomdp.<Double, Double, Double>builder()
                .initialState(random -> Normal.sample(0, 1, random))
                .motion(motion(1))
                .observe((step, x, random) -> Normal.sample(x, 1, random))
                .logObservationDensity((step, x, seen) -> Normal.logDensity(seen, x, 1))
                .reward((x, step, next) -> -Math.abs(next - 3))
                .actions(List.of(-1.0, 0.0, 1.0))
                .discount(0.9);
    }

    public static GaussianMotion<Double, Double> motion(double variance) {
        return GaussianMotion.of(LINE, x -> x[0], (x, step) -> x + step, Gaussian.isotropic(1, variance));
    }

    /** The state counts the steps, nothing is observed, and the one action pays the count reached. */
    public static PomdpBuilder<Integer, Integer, Integer> counter() {
        return Pomdp.<Integer, Integer, Integer>builder()
                .initialState(random -> 0)
                .nextState((count, action, random) -> count + 1)
                .logTransitionDensity((count, action, next) -> next == count + 1 ? 0 : Double.NEGATIVE_INFINITY)
                .coordinates(Coordinates.of("count", count -> count))
                .observe((action, count, random) -> 0)
                .logObservationDensity((action, count, seen) -> 0)
                .reward((count, action, next) -> next)
                .actions(List.of(0))
                .discount(0.5);
    }

    /** The counter's return over so many steps from a count. */
    public static double counterReturn(int from, int steps) {
        return IntStream.range(0, steps)
                .mapToDouble(step -> Math.pow(0.5, step) * (from + step + 1))
                .sum();
    }

    /** An "entropy" that is the posterior's mean, so that rewards with entropy terms have closed forms. */
    public static <S extends Number, A> EntropyEstimator<S, A> meanAsEntropy(Pomdp<S, A, ?> unused) {
        return new EntropyEstimator<>() {
            @Override
            public double entropy(BeliefUpdate<S, A> update) {
                return update.posterior().expectation(Number::doubleValue);
            }

            @Override
            public double initialEntropy(Belief<S> belief, int particles) {
                return belief.expectation(Number::doubleValue);
            }
        };
    }

    public static <S, A> Decision<A> plan(TreeSearch<S, A, ?> search, Belief<S> belief) {
        return search.build().plan(belief, Deadline.none(), Streams.of(1));
    }

    public static <S, A> double firstValue(TreeSearch<S, A, ?> search, S state) {
        return plan(search, Belief.certain(state)).values().get(0).value();
    }
}
