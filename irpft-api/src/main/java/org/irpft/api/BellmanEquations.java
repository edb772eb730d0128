package org.irpft.api;

import java.util.Arrays;

/**
 * The equations V(n) = max over the choices c of node n of [r(c) + Σ w·V(target)], in flat arrays. A node without choices has
 * the value 0. Nodes, choices and terms are added in order, and each belongs to the latest node or choice.
 */
final class BellmanEquations {
    /** Each term takes 12 bytes. */
    private static final int MAX_TERMS = 200_000_000;

    private final int[] firstChoices;
    private final int[] firstTerms;
    private final double[] rewards;

    /** For each choice, 1 minus the weight of its own node. */
    private final double[] leavingWeights;

    private int[] targets;
    private double[] weights;
    private int nodes;
    private int choices;
    private int terms;

    BellmanEquations(int maxNodes, int maxChoices) {
        firstChoices = new int[maxNodes + 1];
        firstTerms = new int[maxChoices + 1];
        rewards = new double[maxChoices];
        leavingWeights = new double[maxChoices];
        targets = new int[maxChoices + 1];
        weights = new double[targets.length];
    }

    void addNode() {
        firstChoices[++nodes] = choices;
    }

    /** Adds a choice whose terms have the weights discount × probability. */
    void addChoice(double reward, double discount, SparseDistribution next) {
        reserve(next.size());
        // A sum keeps its digits where the difference 1 − γ·p would cancel them.
        double leaving = 1 - discount;
        for (int entry = 0; entry < next.size(); entry++, terms++) {
            targets[terms] = next.index(entry);
            weights[terms] = discount * next.probability(entry);
            leaving += targets[terms] == nodes - 1 ? 0 : weights[terms];
        }
        rewards[choices] = reward;
        leavingWeights[choices] = next.probabilityOf(nodes - 1) > 0 ? leaving : 1;
        firstTerms[++choices] = terms;
        firstChoices[nodes] = choices;
    }

    private void reserve(int more) {
        long needed = (long) terms + more;
        if (needed > MAX_TERMS) {
            throw new ModelException("the transition table has more than " + MAX_TERMS
                    + " entries, which is too many for value iteration");
        }
        if (needed > targets.length) {
            int capacity = (int) Math.min(MAX_TERMS, needed + needed / 2);
            targets = Arrays.copyOf(targets, capacity);
            weights = Arrays.copyOf(weights, capacity);
        }
    }

    int nodeCount() {
        return nodes;
    }

    /** Returns the first choice of a node. The node's choices end where those of the next node begin. */
    int firstChoice(int node) {
        return firstChoices[node];
    }

    /** Returns the first term of a choice. The choice's terms end where those of the next choice begin. */
    int firstTerm(int choice) {
        return firstTerms[choice];
    }

    int target(int term) {
        return targets[term];
    }

    /** Returns r + Σ w·V(target). */
    double backUp(int choice, double[] values) {
        double sum = rewards[choice];
        for (int term = firstTerms[choice]; term < firstTerms[choice + 1]; term++) {
            sum += weights[term] * values[targets[term]];
        }
        return sum;
    }

    /**
     * Solves the equation of one node, given the values of all other nodes. A choice that may stay at the node is repeated
     * until it leaves, so an absorbing state gets its value r / (1 − γ) in one step.
     */
    double solveNode(int node, double[] values) {
        double best = firstChoices[node] == firstChoices[node + 1] ? 0 : Double.NEGATIVE_INFINITY;
        for (int choice = firstChoices[node]; choice < firstChoices[node + 1]; choice++) {
            double sum = rewards[choice];
            for (int term = firstTerms[choice]; term < firstTerms[choice + 1]; term++) {
                sum += targets[term] == node ? 0 : weights[term] * values[targets[term]];
            }
            // Staying for ever with no reward and no discount is worth 0, not 0 / 0.
            double value = sum == 0 || leavingWeights[choice] == 1 ? sum : sum / leavingWeights[choice];
            best = value > best ? value : best;
        }
        return best;
    }

    /** Returns the choice of a node that has the highest {@link #backUp}. */
    int bestChoice(int node, double[] values) {
        int best = firstChoices[node];
        for (int choice = best + 1; choice < firstChoices[node + 1]; choice++) {
            best = backUp(choice, values) > backUp(best, values) ? choice : best;
        }
        return best;
    }

    /** Returns |r| + Σ w·|V(target)|, to which the rounding error of a backup is proportional. */
    double magnitude(int choice, double[] values) {
        double sum = Math.abs(rewards[choice]);
        for (int term = firstTerms[choice]; term < firstTerms[choice + 1]; term++) {
            sum += weights[term] * Math.abs(values[targets[term]]);
        }
        return sum;
    }

    /** Returns the highest immediate reward of a node that has choices. */
    double bestReward(int node) {
        return Arrays.stream(rewards, firstChoices[node], firstChoices[node + 1])
                .max()
                .orElseThrow();
    }

    /** Returns the smallest absolute reward that is not 0, or 0 if all rewards are 0. */
    double smallestReward() {
        return Arrays.stream(rewards, 0, choices)
                .map(Math::abs)
                .filter(reward -> reward > 0)
                .min()
                .orElse(0);
    }
}
