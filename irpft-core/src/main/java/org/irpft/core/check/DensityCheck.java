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

/** Sets each sampler against its density, under conditions spread over the probes. */
record DensityCheck<S, A, O>(Pomdp<S, A, O> problem, List<Probe<S, A, O>> probes, UniformRandomProvider random) {
    private static final int CONDITIONS = 12;
    private static final int DRAWS = 8000;

    Optional<String> observations() {
        if (!problem.hasObservationDensity()) {
            return Optional.of("the problem has no observation density, so its agent filters by rejection");
        }
        return check(
                probe -> new Conditional<>(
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
        // Coordinates leave out the fields that merely repeat others, which would hide the state's true dimension.
        problem.coordinates()
                .ifPresent(axes -> DoubleStream.of(0, Math.PI)
                        .limit(AxisNoise.isPlain(axes) ? 1 : 2)
                        .forEach(middle -> views.add(
                                state -> new Contents(Contents.of(state).tokens(), unrolled(axes, state, middle)))));
        return check(
                probe -> new Conditional<>(
                        "nextState and the transition density disagree for " + probe,
                        () -> Model.nextState(problem, probe.state(), probe.action(), random),
                        next -> Model.logTransition(density, probe.state(), probe.action(), next)),
                views);
    }

    /** A cloud of angles that lies across the seam fills no box, so one of two cuts of the circle must serve. */
    private List<Double> unrolled(Coordinates<S> axes, S state, double middle) {
        double[] position = axes.toArray(state);
        return IntStream.range(0, position.length)
                .mapToObj(axis -> axes.kindOf(axis) == Coordinates.Kind.ANGLE
                        ? Coordinates.Kind.ANGLE.difference(position[axis], middle)
                        : position[axis])
                .toList();
    }

    private <X> Optional<String> check(
            Function<Probe<S, A, O>, Conditional<X>> conditionalAt, List<Function<X, Contents>> views) {
        boolean measured = false;
        for (Probe<S, A, O> probe : conditions()) {
            Conditional<X> conditional = conditionalAt.apply(probe);
            List<Conditional.Draw<X>> draws = conditional.draw(DRAWS);
            measured |= views.stream().anyMatch(view -> VolumeTest.run(conditional, draws, view));
            OddsTest.run(conditional, draws, conditionalAt.apply(neighbour(probe)));
        }
        return measured
                ? Optional.empty()
                : Optional.of(
                        "ratios of the density agree with the draws, but its normalising constant could not be tested: the draws fill no box of real numbers");
    }

    /** Random probes, with as many different actions among them as there is room for. */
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

    /** The same action from a state one step on, whose distributions are likely to overlap with the probe's. */
    private Probe<S, A, O> neighbour(Probe<S, A, O> probe) {
        S state = probe.next();
        if (problem.isTerminal(state) || !problem.actions().allows(Belief.certain(state), probe.action())) {
            return probe;
        }
        return new Probe<>(
                state, probe.action(), Model.nextState(problem, state, probe.action(), random), probe.observation());
    }
}
