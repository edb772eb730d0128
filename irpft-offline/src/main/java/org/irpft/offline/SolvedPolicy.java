package org.irpft.offline;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.irpft.api.Belief;
import org.irpft.offline.internal.bounds.AlphaVector;
import org.irpft.offline.internal.bounds.Certificate;
import org.irpft.offline.internal.bounds.Choice;
import org.irpft.offline.internal.bounds.GreedyGraph;
import org.irpft.offline.internal.bounds.Plans;
import org.irpft.offline.internal.bounds.VectorIndex;
import org.irpft.offline.internal.files.Exports;
import org.irpft.offline.internal.files.NativeFormat;
import org.irpft.offline.internal.files.PomdpSolveFormat;
import org.irpft.offline.internal.files.SarsopFormat;
import org.irpft.offline.internal.model.ProblemTables;
import org.irpft.offline.internal.model.SparseModel;
import org.irpft.offline.internal.search.Start;
import org.jspecify.annotations.Nullable;

/**
 * The α-vectors of a {@link Solver} at one moment, with its upper bound. An agent that tracks the exact belief b and always
 * takes {@link #action} earns at least {@link #value} of b, in expectation over an infinite horizon. Immutable.
 *
 * @since 0.3.0
 */
public final class SolvedPolicy<S, A> {
    private final ProblemTables<S, A> tables;
    private final Start start;
    private final SparseModel model;
    private final VectorIndex index;
    private final Certificate certificate;

    SolvedPolicy(ProblemTables<S, A> tables, Start start) {
        this.tables = tables;
        this.start = start;
        model = start.model();
        index = new VectorIndex(model, start.informed(), start.solution().vectors());
        certificate = Certificate.of(start.solution(), model, start.informed());
    }

    /** Returns the action of the best α-vector at a belief. */
    public A action(Belief<S> belief) {
        return tables.action(choose(belief).action());
    }

    /** Returns the lower bound at a belief. Terminal states count with the value 0. */
    public double value(Belief<S> belief) {
        return choose(belief).value();
    }

    private Choice choose(Belief<S> belief) {
        return Choice.at(tables.parts(belief, model), model, index::best);
    }

    /** Returns what is proved about the best mean return of the problem's episodes. */
    public CertifiedValue certifiedValue() {
        return CertifiedValue.of(certificate);
    }

    /**
     * Writes the policy. The stream is not closed.
     *
     * @throws IllegalArgumentException if one of pomdp-solve's formats cannot hold this policy
     */
    public void write(OutputStream out, PolicyFormat format) throws IOException {
        switch (format) {
            case IRPFT -> NativeFormat.write(Exports.withinSizeLimit(start), certificate, out);
            case SARSOP -> SarsopFormat.write(Exports.compact(start), model, out);
            case ALPHA -> PomdpSolveFormat.writeVectors(Exports.closed(start), model, out);
            case GRAPH -> PomdpSolveFormat.writeGraph(Exports.closed(start), model, out);
        }
    }

    /**
     * Returns the graph that the policy traces from the initial belief, unless it has more nodes than a limit. A node is an
     * α-vector, and its edges are those of the most probable beliefs at which that vector is the best.
     */
    public Optional<PolicyGraph> graph(int mostNodes) {
        GreedyGraph graph =
                new GreedyGraph(model, start.solution().searchedIndex(model, start.informed()), mostNodes, () -> false);
        List<AlphaVector> nodes = graph.nodes();
        if (nodes.isEmpty() || nodes.size() > mostNodes) {
            return Optional.empty();
        }
        IdentityHashMap<AlphaVector, Integer> places = Plans.places(nodes);
        List<PolicyGraph.Edge> edges = new ArrayList<>();
        for (int from = 0; from < nodes.size(); from++) {
            AlphaVector node = nodes.get(from);
            @Nullable AlphaVector[] successors = graph.edgesOf(node);
            Map<Integer, List<String>> labels = new TreeMap<>();
            for (int branch = 0; branch < successors.length; branch++) {
                if (successors[branch] != null) {
                    labels.computeIfAbsent(requireNonNull(places.get(successors[branch])), unused -> new ArrayList<>())
                            .add(label(node, branch));
                }
            }
            for (Map.Entry<Integer, List<String>> edge : labels.entrySet()) {
                edges.add(new PolicyGraph.Edge(from, edge.getKey(), labels.size() == 1 ? List.of() : edge.getValue()));
            }
        }
        return Optional.of(new PolicyGraph(
                nodes.stream().map(node -> tables.actionName(node.action)).toList(),
                graph.starts().stream()
                        .map(node -> requireNonNull(places.get(node)))
                        .toList(),
                edges));
    }

    private String label(AlphaVector node, int branch) {
        String observation = tables.observationName(branch % model.observationCount);
        return model.dynamics(node.visible, node.action).targets.length == 1
                ? observation
                : observation + " at " + model.target(node.visible, node.action, branch);
    }
}
