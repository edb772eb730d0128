package org.irpft.api;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;

/**
 * Proves that undiscounted values are infinite. They are +∞ on a set of nodes that the best choices never leave and on which
 * a backup raises every value. They are −∞ on a set that no choice leaves and on which a backup lowers every value.
 */
final class Divergence {
    /** A change counts only if it is far above the rounding error. */
    private static final double MARGIN = 1000 * BellmanSolver.ROUNDING;

    private Divergence() {}

    /** Returns a node whose value is infinite, if this number of sweeps is enough to prove that there is such a node. */
    static OptionalInt find(BellmanEquations equations, int[] nodes, double[] estimates, long sweeps) {
        double[] values = estimates.clone();
        double[] changes = new double[nodes.length];
        for (long sweep = 0; sweep <= sweeps; sweep++) {
            // Half steps make the changes converge to the mean reward per step, even on a periodic cycle.
            for (int i = 0; i < nodes.length; i++) {
                values[nodes[i]] += changes[i] / 2;
            }
            Arrays.setAll(
                    changes, i -> equations.backUp(equations.bestChoice(nodes[i], values), values) - values[nodes[i]]);
        }
        BitSet rising = new BitSet();
        BitSet falling = new BitSet();
        for (int i = 0; i < nodes.length; i++) {
            double margin = MARGIN * equations.magnitude(equations.bestChoice(nodes[i], values), values);
            rising.set(nodes[i], changes[i] > margin);
            falling.set(nodes[i], changes[i] < -margin);
        }
        for (long sweep = 0; sweep < sweeps; sweep++) {
            int before = rising.cardinality() + falling.cardinality();
            for (int node : nodes) {
                int best = equations.bestChoice(node, values);
                rising.set(node, rising.get(node) && staysIn(rising, equations, best, best + 1));
                falling.set(
                        node,
                        falling.get(node)
                                && staysIn(
                                        falling,
                                        equations,
                                        equations.firstChoice(node),
                                        equations.firstChoice(node + 1)));
            }
            if (rising.cardinality() + falling.cardinality() == before) {
                rising.or(falling);
                return rising.stream().findFirst();
            }
        }
        return OptionalInt.empty();
    }

    private static boolean staysIn(BitSet set, BellmanEquations equations, int firstChoice, int endChoice) {
        for (int term = equations.firstTerm(firstChoice); term < equations.firstTerm(endChoice); term++) {
            if (!set.get(equations.target(term))) {
                return false;
            }
        }
        return true;
    }
}
