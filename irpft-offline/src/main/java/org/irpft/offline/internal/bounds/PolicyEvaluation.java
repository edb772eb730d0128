package org.irpft.offline.internal.bounds;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.irpft.offline.internal.model.SparseModel;
import org.jspecify.annotations.Nullable;

/**
 * Turns the vectors of another solver into a lower bound. Their values are not trusted. They only choose the actions and the
 * edges of a {@link GreedyGraph}, whose value is then computed on the model, from below.
 */
public final class PolicyEvaluation {
    private PolicyEvaluation() {}

    /** Returns the vectors of a solution, followed by those of the evaluated graph. The solution's vectors are not changed. */
    public static Solution extend(
            Solution solution,
            List<AlphaVector> claimed,
            SparseModel model,
            InformedBound informed,
            BooleanSupplier stop) {
        GreedyGraph graph = new GreedyGraph(model, new VectorIndex(model, informed, claimed), claimed.size(), stop);
        List<AlphaVector> known = Plans.copy(solution.vectors());
        LowerBound substitutes = new LowerBound(model, informed.corners(), known.subList(0, solution.searched()));
        IdentityHashMap<AlphaVector, AlphaVector> plans = new IdentityHashMap<>();
        List<AlphaVector> evaluated = new ArrayList<>();
        for (AlphaVector node : graph.nodes()) {
            AlphaVector plan = new AlphaVector(node.visible, node.action, new double[model.hiddenCount]);
            Arrays.fill(plan.values, model.lowestValue);
            plans.put(node, plan);
            evaluated.add(plan);
        }
        for (AlphaVector node : graph.nodes()) {
            @Nullable AlphaVector[] chosen = graph.edgesOf(node).clone();
            for (int branch = 0; branch < chosen.length; branch++) {
                chosen[branch] = plans.get(chosen[branch]);
            }
            requireNonNull(plans.get(node)).successors = substitutes.complete(node.visible, node.action, chosen);
        }
        evaluate(evaluated, model, stop);
        List<AlphaVector> all = new ArrayList<>(known);
        all.addAll(solution.searched(), evaluated);
        return new Solution(all, solution.searched() + evaluated.size(), solution.corners(), solution.points());
    }

    private static void evaluate(List<AlphaVector> plans, SparseModel model, BooleanSupplier stop) {
        PlanValues planValues = new PlanValues(model);
        Convergence convergence = new Convergence(model);
        while (!stop.getAsBoolean() && convergence.needsSweep()) {
            // Most edges lead to nodes that were found later.
            for (int place = plans.size() - 1; place >= 0; place--) {
                AlphaVector plan = plans.get(place);
                double[] values = planValues.of(plan.visible, plan.action, plan.successors);
                for (int hidden = 0; hidden < values.length; hidden++) {
                    if (values[hidden] > plan.values[hidden]) {
                        convergence.note(plan.values[hidden], values[hidden]);
                        plan.values[hidden] = values[hidden];
                    }
                }
            }
        }
    }
}
