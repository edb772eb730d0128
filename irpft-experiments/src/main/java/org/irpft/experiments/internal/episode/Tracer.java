package org.irpft.experiments.internal.episode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Decision;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.AxisNoise;
import org.irpft.api.internal.Text;
import org.irpft.core.toolkit.Beliefs;
import org.irpft.core.toolkit.GraphView;
import org.irpft.core.toolkit.TreeView;
import org.jspecify.annotations.Nullable;

/** Writes down an episode. It draws nothing at random, so the episode goes as it would unwatched. */
public final class Tracer<S, A, O> implements Watcher<S, A, O> {
    private static final int PARTICLES_KEPT = 100;
    private static final int STATES_NAMED = 12;

    private final Pomdp<S, A, O> problem;
    private final int[] axes;
    private final int mostSteps;
    private final int treeNodes;
    private final List<Trace.Frame> frames = new ArrayList<>();
    private @Nullable Decision<A> decision;
    private List<TreeView> tree = List.of();
    private @Nullable GraphView graph;
    private double @Nullable [] previous;

    /** A tracer of the first steps, with about so many nodes of each tree. */
    public Tracer(Pomdp<S, A, O> problem, int mostSteps, int treeNodes) {
        this.problem = problem;
        // A category is no place on a map.
        axes = problem.coordinates().map(AxisNoise::noisyAxes).orElse(new int[0]);
        this.mostSteps = mostSteps;
        this.treeNodes = treeNodes;
    }

    @Override
    public void planned(S state, Belief<S> belief, Decision<A> made, Planner<S, A> planner) {
        if (frames.isEmpty()) {
            frames.add(frame(state, Optional.of(belief), null));
        }
        decision = frames.size() <= mostSteps ? made : null;
        if (decision != null && treeNodes > 0) {
            graph = planner instanceof GraphView.Source cells ? cells.graph(treeNodes) : null;
            tree = planner instanceof TreeView.Source search
                    ? search.tree(treeNodes)
                    : made.values().stream()
                            .map(value -> new TreeView(
                                    Text.show(value.action()),
                                    value.visits(),
                                    value.value(),
                                    null,
                                    false,
                                    null,
                                    List.of(),
                                    0))
                            .toList();
        }
    }

    @Override
    public void moved(Transition<S, O> step) {
        if (decision != null) {
            Trace.Frame before = frames.remove(frames.size() - 1);
            Trace.Move move = new Trace.Move(
                    Text.show(decision.action()),
                    Text.show(step.observation()),
                    step.beliefReward(),
                    decision.simulations(),
                    decision.reusedSimulations(),
                    decision.beliefUpdates(),
                    tree,
                    graph);
            frames.add(new Trace.Frame(
                    before.state(), before.position(), before.particles(), before.belief(), before.entropy(), move));
            // Only inspect keeps trees and shows entropy, and a run should not pay for either.
            OptionalDouble entropy = treeNodes > 0 ? step.entropy().get() : OptionalDouble.empty();
            frames.add(frame(step.next(), step.belief(), entropy.isPresent() ? entropy.getAsDouble() : null));
        }
    }

    private Trace.Frame frame(S state, Optional<Belief<S>> belief, @Nullable Double entropy) {
        if (axes.length == 0) {
            return new Trace.Frame(
                    Text.show(state),
                    List.of(),
                    List.of(),
                    belief.map(Tracer::likeliest).orElse(Map.of()),
                    entropy,
                    null);
        }
        Coordinates<S> coordinates = problem.coordinates().orElseThrow();
        double[] truth = near(coordinates.toArray(state), previous == null ? coordinates.toArray(state) : previous);
        previous = truth;
        List<List<Double>> particles = belief.map(known -> {
                    double[] mean = near(known.mean(coordinates), truth);
                    return Beliefs.evenDraws(known, PARTICLES_KEPT).stream()
                            .map(particle -> shown(near(coordinates.toArray(particle), mean)))
                            .toList();
                })
                .orElse(List.of());
        return new Trace.Frame(Text.show(state), shown(truth), particles, Map.of(), entropy, null);
    }

    /** Turns each angle to within half a turn of the other position's, so that no track or cloud is cut at the seam. */
    private double[] near(double[] position, double[] other) {
        for (int axis : axes) {
            if (problem.coordinates().orElseThrow().kindOf(axis) == Coordinates.Kind.ANGLE) {
                position[axis] = other[axis] + Coordinates.Kind.ANGLE.difference(position[axis], other[axis]);
            }
        }
        return position;
    }

    private List<Double> shown(double[] position) {
        return Arrays.stream(axes).mapToObj(axis -> position[axis]).toList();
    }

    private static <S> Map<String, Double> likeliest(Belief<S> belief) {
        Map<String, Double> weights = new TreeMap<>();
        for (int i = 0; i < belief.size(); i++) {
            weights.merge(Text.show(belief.state(i)), belief.weight(i), Double::sum);
        }
        return weights.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(STATES_NAMED)
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Double::sum, TreeMap::new));
    }

    public Trace trace() {
        List<Trace.Feature> landmarks = problem.landmarks().stream()
                .map(landmark -> new Trace.Feature(
                        landmark.name(),
                        landmark.outline().stream()
                                .map(vertex -> List.of(vertex.x(), vertex.y()))
                                .toList()))
                .toList();
        return new Trace(
                Trace.VERSION,
                Arrays.stream(axes)
                        .mapToObj(axis ->
                                problem.coordinates().orElseThrow().axes().get(axis))
                        .toList(),
                landmarks,
                frames);
    }
}
