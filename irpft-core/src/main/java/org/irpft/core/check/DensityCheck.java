package org.irpft.core.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Pomdp;
import org.irpft.api.TransitionDensity;
import org.irpft.api.internal.AxisNoise;
import org.irpft.api.internal.Text;
import org.irpft.core.internal.Model;

/**
 * Tests whether the observation and transition samplers agree with their densities, at several of
 * the probes.
 */
record DensityCheck<S, A, O>(Pomdp<S, A, O> problem, List<Probe<S, A, O>> probes, UniformRandomProvider random) {
    private static final int CONDITIONS = 12;
    private static final int DRAWS = 8000;

    Optional<String> observations() {
        if (!problem.hasObservationDensity()) {
            return Optional.of(
                    "the problem has no observation density, so the agent's filter uses rejection " + "sampling");
        }
        return check(
                probe -> new ConditionalDistribution<>(
                        "observe and logObservationDensity disagree for action " + Text.show(probe.action())
                                + " and state " + Text.show(probe.next()),
                        () -> Model.observe(problem, probe.action(), probe.next(), random),
                        observation -> Model.logLikelihood(problem, probe.action(), probe.next(), observation)),
                List.of(Contents::of));
    }

    Optional<String> transitions() {
        TransitionDensity<S, A> density = problem.transitionDensity().orElse(null);
        if (density == null) {
            return Optional.of("the problem has no transition density");
        }
        List<Function<S, Contents>> views = new ArrayList<>();
        views.add(Contents::of);
        // The coordinates omit fields that are derived from other fields. Such fields would hide
        // the true dimension of the state.
        problem.coordinates()
                .ifPresent(axes -> DoubleStream.of(0, Math.PI)
                        .limit(AxisNoise.isPlain(axes) ? 1 : 2)
                        .forEach(middle -> views.add(
                                state -> new Contents(Contents.of(state).tokens(), unrolled(axes, state, middle)))));
        return check(
                probe -> new ConditionalDistribution<>(
                        "nextState and the transition density disagree for " + probe,
                        () -> Model.nextState(problem, probe.state(), probe.action(), random),
                        next -> Model.logTransition(density, probe.state(), probe.action(), next)),
                views);
    }

    /**
     * Returns the coordinates with each angle measured from {@code middle}. Angles that straddle
     * the point of wrapping fill no box, so the caller tries two opposite values of {@code middle}.
     */
    private List<Double> unrolled(Coordinates<S> axes, S state, double middle) {
        double[] position = axes.toArray(state);
        return IntStream.range(0, position.length)
                .mapToObj(axis -> axes.kindOf(axis) == Coordinates.Kind.ANGLE
                        ? Coordinates.Kind.ANGLE.difference(position[axis], middle)
                        : position[axis])
                .toList();
    }

    private <X> Optional<String> check(
            Function<Probe<S, A, O>, ConditionalDistribution<X>> conditionalAt, List<Function<X, Contents>> views) {
        boolean measured = false;
        for (Probe<S, A, O> probe : conditions()) {
            ConditionalDistribution<X> conditional = conditionalAt.apply(probe);
            List<ConditionalDistribution.Draw<X>> draws = conditional.draw(DRAWS);
            measured |= views.stream().anyMatch(view -> VolumeTest.run(conditional, draws, view));
            OddsTest.run(conditional, draws, conditionalAt.apply(neighbour(probe)));
        }
        return measured
                ? Optional.empty()
                : Optional.of("ratios of the density agree with the draws, but its normalising constant could"
                        + " not be tested, because the draws do not fill a box-shaped region of their "
                        + "real-valued components");
    }

    /** Returns randomly chosen probes, with as many different actions as possible. */
    private List<Probe<S, A, O>> conditions() {
        Map<Contents, Probe<S, A, O>> byAction = new LinkedHashMap<>();
        List<Probe<S, A, O>> shuffled = random.ints(probes.size() + CONDITIONS, 0, probes.size())
                .mapToObj(probes::get)
                .toList();
        shuffled.forEach(probe -> byAction.putIfAbsent(Contents.of(probe.action()), probe));
        return Stream.concat(byAction.values().stream(), shuffled.stream().skip(probes.size()))
                .limit(CONDITIONS)
                .toList();
    }

    /**
     * Returns a probe with the same action from the next state. The distributions of the two probes
     * are likely to overlap.
     */
    private Probe<S, A, O> neighbour(Probe<S, A, O> probe) {
        S state = probe.next();
        if (problem.isTerminal(state) || !problem.actions().allows(Belief.certain(state), probe.action())) {
            return probe;
        }
        return new Probe<>(
                state, probe.action(), Model.nextState(problem, state, probe.action(), random), probe.observation());
    }
}
