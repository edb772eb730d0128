package org.irpft.offline.internal.bounds;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.irpft.offline.internal.model.SparseBelief;
import org.irpft.offline.internal.model.SparseModel;
import org.irpft.offline.internal.model.Successors;

/** An action, and a lower bound on the value of taking it and then following the best α-vectors. */
public record Choice(int action, double value) {
    /**
     * Chooses at a belief that is given in parts. If there are several, the agent does not know the visible value yet, and one
     * action must serve all parts. That action is found by looking one step ahead.
     */
    public static Choice at(List<SparseBelief> parts, SparseModel model, Function<SparseBelief, AlphaVector> best) {
        if (parts.isEmpty()) {
            return new Choice(0, 0);
        }
        if (parts.size() == 1) {
            SparseBelief belief = parts.get(0);
            AlphaVector vector = best.apply(belief);
            return new Choice(vector.action, belief.dot(vector.values) - model.roundingMargin);
        }
        Choice chosen = new Choice(0, Double.NEGATIVE_INFINITY);
        for (int action = 0; action < model.actionCount; action++) {
            double value = lookAhead(parts, action, model, best) - parts.size() * model.roundingMargin;
            if (value > chosen.value) {
                chosen = new Choice(action, value);
            }
        }
        return chosen;
    }

    private static double lookAhead(
            List<SparseBelief> parts, int action, SparseModel model, Function<SparseBelief, AlphaVector> best) {
        Successors successors = new Successors(model);
        // The agent cannot tell which part a successor came from, so those with the same observation are added up.
        Map<Integer, SortedMap<Integer, Double>> byObservation = new TreeMap<>();
        double value = 0;
        for (SparseBelief part : parts) {
            value += part.dot(model.dynamics(part.visible, action).rewards);
            successors.compute(part, action);
            for (int place = 0; place < successors.count(); place++) {
                SparseBelief next = successors.belief(place);
                SortedMap<Integer, Double> weights = byObservation.computeIfAbsent(
                        successors.branch(place) % model.observationCount, unused -> new TreeMap<>());
                for (int k = 0; k < next.size; k++) {
                    weights.merge(next.visible * model.hiddenCount + next.states[k], next.weights[k], Double::sum);
                }
            }
        }
        for (SortedMap<Integer, Double> weights : byObservation.values()) {
            SparseBelief.Parts merged = new SparseBelief.Parts(model.hiddenCount);
            weights.forEach(merged::add);
            for (SparseBelief next : merged.list()) {
                value += model.discount * next.dot(best.apply(next).values);
            }
        }
        return value;
    }
}
