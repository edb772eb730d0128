package org.irpft.core.internal.graph;

import static java.util.Objects.requireNonNull;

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
import org.irpft.core.internal.tree.BeliefLabels;
import org.irpft.core.toolkit.GraphView;
import org.irpft.core.toolkit.TreeView;
import org.jspecify.annotations.Nullable;

/** Copies the most visited cells that the root leads to, as a graph or as a tree. A cell has the same number in both. */
public final class GraphCopier<S, A> {
    private static final int DEEPEST = 40;
    private static final int LEAST_OUTCOMES_LISTED = 4;
    private static final double ROUNDING_ERROR = 1e-9;

    /** A cell, with the edge by which it was first reached; the root has none. */
    private record Place<S, A>(Node<S, A> node, @Nullable Edge<S, A> under) {}

    private final Pomdp<S, A, ?> problem;
    private final int size;
    private final List<Place<S, A>> places = new ArrayList<>();
    private final IdentityHashMap<Node<S, A>, Integer> indices = new IdentityHashMap<>();

    GraphCopier(Node<S, A> root, int size, Pomdp<S, A, ?> problem) {
        this.problem = problem;
        this.size = size;
        PriorityQueue<Place<S, A>> waiting =
                new PriorityQueue<>(Comparator.comparingLong(place -> -place.node().selections));
        waiting.add(new Place<>(root, null));
        while (places.size() < size && !waiting.isEmpty()) {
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

    private Node<S, A> root() {
        return places.get(0).node();
    }

    private Edge<S, A> edgeOf(A rootAction) {
        return (Edge<S, A>) requireNonNull(root().find(rootAction));
    }

    /** The root's links are those of the action taken, which need not be the action that its value rests on. */
    public GraphView graph(int allCells, A taken) {
        List<GraphView.Link> links = new ArrayList<>();
        List<GraphView.Cell> cells = new ArrayList<>();
        int[] steps = distances();
        for (int from = 0; from < places.size(); from++) {
            Edge<S, A> best = from == 0 ? edgeOf(taken) : places.get(from).node().best;
            cells.add(cell(places.get(from).node(), best, steps[from]));
            for (int i = 0; best != null && i < best.children.size(); i++) {
                Integer to = indices.get(best.children.get(i));
                if (to != null) {
                    links.add(new GraphView.Link(from, to, best.weights[i] / (double) best.samples));
                }
            }
        }
        return new GraphView(cells, links, Math.max(0, allCells + 1 - places.size()));
    }

    /** Returns the fewest steps from the root to each cell, by breadth-first search. */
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

    private GraphView.Cell cell(Node<S, A> node, @Nullable Edge<S, A> best, int steps) {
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
                best == null ? "" : Text.show(best.action));
    }

    private String label(Node<S, A> node) {
        Integer index = indices.get(node);
        return (index == null ? "" : "cell " + index + ": ")
                + (node.belief == null ? "from stored knowledge" : TreeView.labelOf(node.belief, problem));
    }

    /**
     * Unrolls the graph into a tree of about as many rows as there are cells in the copy. A cell's actions stand under
     * the edge by which the cell was first reached.
     */
    public List<TreeView> tree() {
        int opened = 0;
        for (long rows = 0; opened < places.size() && rows < size; opened++) {
            Node<S, A> node = places.get(opened).node();
            int listed = outcomesListed(node);
            rows += edges(node)
                    .mapToLong(edge -> 1L + Math.min(listed + 1, edge.children.size()))
                    .sum();
        }
        return actionsOf(root(), opened, 0);
    }

    /** The root may fill half of the tree's rows, and any other cell a tenth. */
    private int outcomesListed(Node<S, A> node) {
        int rows = size / (node.equals(root()) ? 2 : 10);
        return Math.max(LEAST_OUTCOMES_LISTED, rows / Math.max(1, node.actions.size()));
    }

    private List<TreeView> actionsOf(Node<S, A> node, int opened, int depth) {
        return edges(node)
                .map(edge -> new TreeView(
                        Text.show(edge.action),
                        edge.visits,
                        edge.value,
                        edge.samples == 0 ? null : (Double) (edge.rewards / (double) edge.samples),
                        false,
                        null,
                        outcomesOf(edge, outcomesListed(node), opened, depth),
                        0))
                .toList();
    }

    /** Lists the most probable outcomes, then the others in one row, then termination. The probabilities sum to 1. */
    private List<TreeView> outcomesOf(Edge<S, A> edge, int listed, int opened, int depth) {
        List<TreeView> rows = new ArrayList<>();
        double samples = (double) edge.samples;
        double otherWeight = edge.closedWeight;
        double otherValue = edge.closedValue;
        long otherVisits = 0;
        double terminalWeight = samples - edge.closedWeight;
        for (int i : IntStream.range(0, edge.children.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -edge.weights[index]))
                .toList()) {
            Node<S, A> child = edge.children.get(i);
            int index = indices.getOrDefault(child, opened);
            boolean opens = index < opened && edge.equals(places.get(index).under()) && depth < DEEPEST;
            terminalWeight -= edge.weights[i];
            if (opens || rows.size() < listed) {
                rows.add(new TreeView(
                        label(child),
                        child.selections,
                        child.value,
                        null,
                        false,
                        edge.weights[i] / samples,
                        opens ? actionsOf(child, opened, depth + 1) : List.of(),
                        opens ? 0 : child.actions.size()));
            } else {
                otherWeight += edge.weights[i];
                otherValue += edge.weights[i] * child.value;
                otherVisits += child.selections;
            }
        }
        if (otherWeight > 0) {
            rows.add(remainder("other outcomes", otherVisits, otherValue / otherWeight, otherWeight / samples));
        }
        if (terminalWeight > ROUNDING_ERROR * samples) {
            rows.add(remainder("terminal", 0, 0, terminalWeight / samples));
        }
        return rows;
    }

    private static TreeView remainder(String label, long visits, double value, double probability) {
        return new TreeView(label, visits, value, null, false, probability, List.of(), 0);
    }

    /** Explains the default rule of {@link Valuation#choose}, with its numbers for the action taken and for the highest Q. */
    public String explainChoice(A taken) {
        Edge<S, A> chosen = edgeOf(taken);
        Edge<S, A> highest = edges(root())
                .max(Comparator.comparingDouble(edge -> edge.value))
                .orElseThrow();
        if (problem.rolloutPolicy().isPresent() && new Guide<>(problem).isTrusted()) {
            Edge<S, A> first = root().edge(0);
            return "The graph follows the problem's rollout policy, which proposes " + Text.show(first.action)
                    + ", unless another action leads it by more than two standard errors. It then takes the action with"
                    + " the largest such margin. The lead of the highest Q is "
                    + BeliefLabels.number(highest.value - first.value) + ", with a standard error of "
                    + BeliefLabels.number(Math.sqrt(highest.doubt + first.doubt)) + ".";
        }
        return "The graph takes the action with the highest lower bound Q − σ / √n, where n counts the action's visits and σ = "
                + BeliefLabels.number(root().spread) + " is the standard deviation of the returns. The bound is "
                + lowerBound(chosen) + " for the action taken, and " + lowerBound(highest)
                + " for the action with the highest Q.";
    }

    private String lowerBound(Edge<S, A> edge) {
        return BeliefLabels.number(edge.value - root().spread * edge.inverseRootVisits());
    }
}
