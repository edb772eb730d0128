package org.irpft.core.internal.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.AxisNoise;
import org.irpft.api.internal.Text;
import org.irpft.core.toolkit.GraphView;
import org.irpft.core.toolkit.TreeView;
import org.jspecify.annotations.Nullable;

/** Copies the most visited cells that a root leads to, as a graph or unrolled into a tree. */
public final class GraphCopier<S, A> {
    private static final int DEEPEST = 40;
    private static final int OUTCOMES_SHOWN = 4;

    /** Where a cell was first met. */
    private record Place<S, A>(Node<S, A> node, @Nullable Edge<S, A> under) {}

    private final Pomdp<S, A, ?> problem;
    private final List<Place<S, A>> places = new ArrayList<>();
    private final IdentityHashMap<Node<S, A>, Integer> indices = new IdentityHashMap<>();

    GraphCopier(Node<S, A> root, int most, Pomdp<S, A, ?> problem) {
        this.problem = problem;
        PriorityQueue<Place<S, A>> waiting =
                new PriorityQueue<>(Comparator.comparingLong(place -> -place.node().selections));
        waiting.add(new Place<>(root, null));
        while (places.size() < most && !waiting.isEmpty()) {
            Place<S, A> place = waiting.remove();
            if (indices.putIfAbsent(place.node(), places.size()) == null) {
                places.add(place);
                edges(place.node())
                        .forEach(edge -> edge.children.forEach(child -> waiting.add(new Place<>(child, edge))));
            }
        }
    }

    private Stream<Edge<S, A>> edges(Node<S, A> node) {
        return IntStream.range(0, node.actions.size()).mapToObj(node::edge);
    }

    public GraphView graph(int allCells) {
        List<GraphView.Link> links = new ArrayList<>();
        int[] steps = distances();
        for (int from = 0; from < places.size(); from++) {
            Edge<S, A> best = places.get(from).node().best;
            for (int i = 0; best != null && i < best.children.size(); i++) {
                Integer to = indices.get(best.children.get(i));
                if (to != null) {
                    links.add(new GraphView.Link(from, to, best.weights[i] / (double) best.samples));
                }
            }
        }
        return new GraphView(
                IntStream.range(0, places.size())
                        .mapToObj(index -> cell(places.get(index).node(), steps[index]))
                        .toList(),
                links,
                Math.max(0, allCells + 1 - places.size()));
    }

    private int[] distances() {
        int[] steps = new int[places.size()];
        Deque<Integer> waiting = new ArrayDeque<>(List.of(0));
        while (!waiting.isEmpty()) {
            int from = waiting.remove();
            edges(places.get(from).node())
                    .flatMap(edge -> edge.children.stream())
                    .map(child -> indices.getOrDefault(child, 0))
                    .forEach(to -> {
                        if (to > 0 && steps[to] == 0) {
                            steps[to] = steps[from] + 1;
                            waiting.add(to);
                        }
                    });
        }
        return steps;
    }

    private GraphView.Cell cell(Node<S, A> node, int steps) {
        Belief<S> belief = node.belief;
        Coordinates<S> axes = problem.coordinates().orElse(null);
        List<Double> shown = List.of();
        double spread = 0;
        if (belief != null && axes != null) {
            double[] mean = belief.mean(axes);
            int[] real = AxisNoise.noisyAxes(axes);
            shown = Arrays.stream(real).mapToObj(axis -> mean[axis]).toList();
            spread = Math.sqrt(belief.expectation(state -> {
                double[] at = axes.toArray(state);
                return Arrays.stream(real)
                        .mapToDouble(axis -> Math.pow(axes.kindOf(axis).difference(at[axis], mean[axis]), 2))
                        .sum();
            }));
        }
        return new GraphView.Cell(
                label(node),
                shown,
                spread,
                steps,
                node.selections,
                node.value,
                node.best == null ? "" : Text.show(node.best.action));
    }

    private String label(Node<S, A> node) {
        Integer index = indices.get(node);
        return (index == null ? "" : "cell " + index + ": ")
                + (node.belief == null ? "from stored knowledge" : TreeView.labelOf(node.belief, problem));
    }

    /** A cell's actions stand under the place where it was first met. */
    public List<TreeView> tree() {
        return actionsOf(places.get(0).node(), 0);
    }

    private List<TreeView> actionsOf(Node<S, A> node, int depth) {
        return edges(node)
                .map(edge -> new TreeView(
                        Text.show(edge.action),
                        edge.visits,
                        edge.value,
                        edge.samples == 0 ? null : (Double) (edge.rewards / (double) edge.samples),
                        false,
                        null,
                        IntStream.range(0, edge.children.size())
                                .boxed()
                                .sorted(Comparator.comparingDouble(i -> -edge.weights[i]))
                                .limit(OUTCOMES_SHOWN)
                                .map(i -> outcome(edge, edge.children.get(i), depth))
                                .toList(),
                        Math.max(0, edge.children.size() - OUTCOMES_SHOWN)))
                .toList();
    }

    private TreeView outcome(Edge<S, A> edge, Node<S, A> node, int depth) {
        Integer index = indices.get(node);
        boolean opens = index != null && edge.equals(places.get(index).under()) && depth < DEEPEST;
        return new TreeView(
                label(node),
                node.selections,
                node.value,
                null,
                false,
                null,
                opens ? actionsOf(node, depth + 1) : List.of(),
                opens ? 0 : node.actions.size());
    }
}
