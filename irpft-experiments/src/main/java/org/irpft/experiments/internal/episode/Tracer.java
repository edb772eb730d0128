package org.irpft.experiments.internal.episode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Decision;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.AxisNoise;
import org.irpft.api.internal.Text;
import org.irpft.core.internal.tree.BeliefLabels;
import org.irpft.core.toolkit.Beliefs;
import org.irpft.core.toolkit.GraphView;
import org.irpft.core.toolkit.TreeView;
import org.jspecify.annotations.Nullable;

/** Records an episode as a {@link Trace}. It draws no random numbers, so the episode goes as it would without a tracer. */
public final class Tracer<S, A, O> implements Watcher<S, A, O> {
    private static final int MOST_PARTICLES = 100;
    private static final int LEAST_PARTICLES = 20;

    /** A state with many axes keeps fewer particles, so that a frame holds about this many numbers. */
    private static final int NUMBERS_PER_FRAME = 2000;

    private static final int STATES_NAMED = 12;

    private final Pomdp<S, A, O> problem;

    /** The indices of the coordinates that have a place on a map, which categories do not. */
    private final int[] axes;

    private final List<String> axisNames;
    private final List<Body> bodies;
    private final int mostSteps;
    private final int treeNodes;
    private final List<Trace.Frame> frames = new ArrayList<>();
    private @Nullable Decision<A> decision;
    private List<TreeView> tree = List.of();
    private @Nullable String choiceRule;
    private @Nullable GraphView graph;
    private double @Nullable [] previousPosition;

    /** Records the first {@code mostSteps} steps, with about {@code treeNodes} nodes of each search tree. */
    public Tracer(Pomdp<S, A, O> problem, int mostSteps, int treeNodes) {
        this.problem = problem;
        axes = problem.coordinates().map(AxisNoise::noisyAxes).orElse(new int[0]);
        axisNames = Arrays.stream(axes)
                .mapToObj(axis -> problem.coordinates().orElseThrow().axes().get(axis))
                .toList();
        bodies = Body.among(axisNames);
        this.mostSteps = mostSteps;
        this.treeNodes = treeNodes;
    }

    @Override
    public void planned(S state, Belief<S> belief, Decision<A> made, Planner<S, A> planner) {
        if (frames.isEmpty()) {
            frames.add(frame(state, Optional.of(belief), null));
        }
        decision = frames.size() <= mostSteps ? made : null;
        if (decision == null || treeNodes == 0) {
            return;
        }
        graph = planner instanceof GraphView.Source cells ? cells.graph(treeNodes) : null;
        if (planner instanceof TreeView.Source search) {
            tree = search.tree(treeNodes);
            choiceRule = search.explainChoice().orElse(null);
        } else {
            tree = made.values().stream().map(Tracer::leafOf).toList();
        }
    }

    private static TreeView leafOf(Decision.ActionValue<?> value) {
        return new TreeView(Text.show(value.action()), value.visits(), value.value(), null, false, null, List.of(), 0);
    }

    @Override
    public void moved(Transition<S, O> step) {
        if (decision == null) {
            return;
        }
        Trace.Move move = new Trace.Move(
                Text.show(decision.action()),
                Text.show(step.observation()),
                step.beliefReward(),
                decision.simulations(),
                decision.reusedSimulations(),
                decision.beliefUpdates(),
                tree,
                indexInTree(decision),
                choiceRule,
                graph);
        frames.add(frames.remove(frames.size() - 1).followedBy(move));
        // Only inspect keeps trees and shows the entropy, and a run should not pay for either.
        OptionalDouble entropy = treeNodes > 0 ? step.entropy().get() : OptionalDouble.empty();
        frames.add(frame(step.next(), step.belief(), entropy.isPresent() ? entropy.getAsDouble() : null));
    }

    /** Different actions may print alike. The n-th action with a label in the decision is the n-th with it in the tree. */
    private @Nullable Integer indexInTree(Decision<A> made) {
        String label = Text.show(made.action());
        List<Integer> candidates = IntStream.range(0, tree.size())
                .filter(index -> tree.get(index).label().equals(label))
                .boxed()
                .toList();
        if (candidates.size() < 2) {
            return candidates.isEmpty() ? null : candidates.get(0);
        }
        long rank = made.values().stream()
                .map(Decision.ActionValue::action)
                .filter(action -> Text.show(action).equals(label))
                .takeWhile(action -> !Objects.deepEquals(action, made.action()))
                .count();
        return rank < candidates.size() ? candidates.get((int) rank) : null;
    }

    private Trace.Frame frame(S state, Optional<Belief<S>> belief, @Nullable Double entropy) {
        String name = Text.show(state);
        if (axes.length == 0) {
            Map<String, Double> probabilities =
                    belief.map(known -> mostProbable(known, name)).orElse(Map.of());
            return new Trace.Frame(name, List.of(), List.of(), List.of(), List.of(), probabilities, entropy, null);
        }
        Coordinates<S> coordinates = problem.coordinates().orElseThrow();
        double[] truth = coordinates.toArray(state);
        previousPosition = previousPosition == null ? truth : unwrapped(truth, previousPosition);
        if (belief.isEmpty()) {
            return new Trace.Frame(name, shown(truth), List.of(), List.of(), List.of(), Map.of(), entropy, null);
        }
        Belief<S> known = belief.get();
        double[] mean = unwrapped(known.mean(coordinates), truth);
        return new Trace.Frame(
                name,
                shown(truth),
                shown(mean),
                known.isContinuous() ? List.of() : particles(known, coordinates, mean),
                known.isContinuous() ? blocksOfBodies(known.covariance(coordinates)) : List.of(),
                Map.of(),
                entropy,
                null);
    }

    private List<List<Double>> particles(Belief<S> belief, Coordinates<S> coordinates, double[] mean) {
        int count = Math.max(LEAST_PARTICLES, Math.min(MOST_PARTICLES, NUMBERS_PER_FRAME / axes.length));
        return Beliefs.evenDraws(belief, count).stream()
                .map(particle -> shown(unwrapped(coordinates.toArray(particle), mean)))
                .toList();
    }

    private List<List<List<Double>>> blocksOfBodies(double[][] covariance) {
        return bodies.stream()
                .map(body -> body.axes().stream()
                        .map(row -> body.axes().stream()
                                .map(column -> covariance[axes[row]][axes[column]])
                                .toList())
                        .toList())
                .toList();
    }

    /** Moves each angle, in place, to within π of the reference, so that no track or cloud is cut at ±π. */
    private double[] unwrapped(double[] position, double[] reference) {
        Coordinates<S> coordinates = problem.coordinates().orElseThrow();
        for (int axis : axes) {
            if (coordinates.kindOf(axis) == Coordinates.Kind.ANGLE) {
                position[axis] = reference[axis] + Coordinates.Kind.ANGLE.difference(position[axis], reference[axis]);
            }
        }
        return position;
    }

    private List<Double> shown(double[] position) {
        return Arrays.stream(axes).mapToObj(axis -> position[axis]).toList();
    }

    /** The true state is always included, with probability 0 if the belief has lost it. */
    private static <S> Map<String, Double> mostProbable(Belief<S> belief, String truth) {
        Map<String, Double> kept = new LinkedHashMap<>();
        for (Map.Entry<String, Double> state : BeliefLabels.probabilities(belief)) {
            if (kept.size() < STATES_NAMED || state.getKey().equals(truth)) {
                kept.put(state.getKey(), state.getValue());
            }
        }
        kept.putIfAbsent(truth, 0.0);
        return kept;
    }

    public Trace trace() {
        List<Trace.Feature> landmarks = problem.landmarks().stream()
                .map(landmark -> new Trace.Feature(
                        landmark.name(),
                        landmark.outline().stream()
                                .map(vertex -> List.of(vertex.x(), vertex.y()))
                                .toList()))
                .toList();
        return new Trace(Trace.VERSION, axisNames, bodies, landmarks, frames);
    }
}
