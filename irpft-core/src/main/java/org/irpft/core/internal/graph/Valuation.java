package org.irpft.core.internal.graph;

import org.irpft.api.internal.ContractViolation;
import org.irpft.core.parts.Backup;
import org.irpft.core.parts.Selection;
import org.jspecify.annotations.Nullable;

/** The Bellman backup of a cell, from the stored outcomes of its actions. */
final class Valuation<S, A> {
    /** The running means follow about so many of the latest updates. */
    private static final double MEMORY = 300;

    /** The samples of shrinkage where no cell recurs. Where all do there is none, for the optimism of a maximum then explores. */
    private static final double SHRINKAGE = 30;

    /** The standard errors by which an action must beat that of a trusted policy. */
    private static final double EVIDENCE = 2;

    /** The recent share of updates that made a new cell. */
    double novelty = 1;

    /** The recent variance of one update's reward plus next value, for actions with too few updates to tell. */
    double noise;

    private final double discount;
    private final boolean trustsFirstAction;
    private final boolean trustsFirstValue;
    private final @Nullable Backup backup;
    private long noiseSamples;

    Valuation(double discount, boolean trustsFirstAction, boolean trustsFirstValue, @Nullable Backup backup) {
        this.discount = discount;
        this.trustsFirstAction = trustsFirstAction;
        this.trustsFirstValue = trustsFirstValue;
        this.backup = backup;
    }

    void noteArrival(boolean isNew) {
        novelty += ((isNew ? 1 : 0) - novelty) / MEMORY;
    }

    /** Takes in how far a repeated update fell from its action's Q. */
    void noteSurprise(double gap) {
        noise += (gap * gap - noise) / Math.min(MEMORY, (double) ++noiseSamples);
    }

    /** Brings an action's Q up to date. */
    void evaluate(Edge<S, A> edge) {
        double sum = edge.closedValue;
        double squares = edge.closedWeight > 0 ? sum * sum / edge.closedWeight : 0;
        double doubts = 0;
        for (int i = 0; i < edge.children.size(); i++) {
            Node<S, A> child = edge.children.get(i);
            double weighted = edge.weights[i] * child.value;
            sum += weighted;
            squares += weighted * child.value;
            doubts += edge.weights[i] * edge.weights[i] * child.doubt;
        }
        double share = 1.0 / (double) edge.samples;
        double reward = share * edge.rewards;
        double future = share * sum;
        edge.value = reward + discount * future;
        edge.variance = Math.max(0, share * edge.squaredRewards - reward * reward)
                + discount * discount * Math.max(0, share * squares - future * future);
        edge.doubt = share * (edge.variance + share * (noise + discount * discount * doubts));
    }

    void backUp(Node<S, A> node) {
        for (int i = 0; i < node.actions.size(); i++) {
            evaluate(node.edge(i));
        }
        combine(node);
    }

    /** Values a node by its actions' Q. */
    void combine(Node<S, A> node) {
        if (node.actions.isEmpty()) {
            return;
        }
        double origin = node.edge(0).value;
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < node.actions.size(); i++) {
            Edge<S, A> edge = node.edge(i);
            double gap = edge.value - origin;
            sum += (double) edge.visits * gap;
            squares += (double) edge.visits * (gap * gap + edge.variance);
        }
        double count = (double) node.selections;

        node.spread = Math.sqrt(Math.max(0, squares - sum * sum / count) / count);
        double mean = origin + (trustsFirstValue ? (sum + node.firstValue - origin) / (count + 1) : sum / count);

        Edge<S, A> best = trustsFirstAction ? proven(node) : bestWhenShrunk(node, mean);
        node.best = best;
        node.doubt = best.doubt;
        node.value =
                backup != null ? backup.value(node.actions, mean) : trustsFirstAction ? best.value : shrunk(best, mean);
        if (!Double.isFinite(node.value)) {
            throw ContractViolation.returned(
                    backup == null ? "the sum of the rewards" : "Backup.value", node.value, "the mean", mean);
        }
    }

    /** The largest of several noisy means is too large, and where cells seldom recur nothing corrects it. */
    private double shrunk(Edge<S, A> edge, double mean) {
        double samples = (double) edge.samples;
        return mean + (edge.value - mean) * samples / (samples + SHRINKAGE * novelty * novelty);
    }

    private Edge<S, A> bestWhenShrunk(Node<S, A> node, double mean) {
        Edge<S, A> best = node.edge(0);
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < node.actions.size(); i++) {
            Edge<S, A> edge = node.edge(i);
            double value = edge.value > mean && edge.value > most ? shrunk(edge, mean) : edge.value;
            if (value > most) {
                best = edge;
                most = value;
            }
        }
        return best;
    }

    /** The first action, unless another is better beyond doubt. */
    private Edge<S, A> proven(Node<S, A> node) {
        Edge<S, A> first = node.edge(0);
        Edge<S, A> best = first;
        double margin = 0;
        for (int i = 1; i < node.actions.size(); i++) {
            Edge<S, A> edge = node.edge(i);
            double lead = edge.value - first.value;
            double sure = lead > margin ? lead - EVIDENCE * Math.sqrt(edge.doubt + first.doubt) : 0;
            if (sure > margin) {
                best = edge;
                margin = sure;
            }
        }
        return best;
    }

    /** The index of the root's action with the best lower bound. */
    int choose(Node<S, A> root) {
        return trustsFirstAction
                ? root.actions.indexOf(proven(root))
                : Selection.largest(root.actions, action -> action.value() - root.spread * action.inverseRootVisits());
    }
}
