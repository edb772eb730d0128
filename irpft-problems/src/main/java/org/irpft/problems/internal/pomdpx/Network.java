package org.irpft.problems.internal.pomdpx;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ModelException;
import org.irpft.api.SparseDistribution;
import org.irpft.problems.internal.modelfile.Distribution;

/**
 * A product of factors: the initial belief, the transition function or the observation function. Its methods take an action and
 * the given state, which is the previous state of a transition and the current state of an observation.
 */
final class Network {
    /** The limit on the outcomes of one joint distribution that is listed. */
    static final int MAX_OUTCOMES = 20_000_000;

    private final Slot.Role role;
    private final Factor[] factors;

    /** Takes the role of the variables that the factors define, and the factors, each after those that define its parents. */
    Network(Slot.Role role, List<Factor> factors) {
        this.role = role;
        this.factors = factors.toArray(Factor[]::new);
    }

    List<Factor> factors() {
        return List.of(factors);
    }

    /** Returns a factor's row, where the outcome so far holds the values that the earlier factors have chosen. */
    private Distribution row(Factor factor, int action, int state, int outcome) {
        Diagram diagram = factor.diagram();
        return role == Slot.Role.CURRENT
                ? diagram.leaf(action, state, outcome, 0).row
                : role == Slot.Role.OBSERVATION
                        ? diagram.leaf(action, 0, state, outcome).row
                        : diagram.leaf(0, outcome, 0, 0).row;
    }

    int draw(int action, int state, UniformRandomProvider random) {
        int outcome = 0;
        for (Factor factor : factors) {
            outcome += row(factor, action, state, outcome).draw(random);
        }
        return outcome;
    }

    double probability(int action, int state, int outcome) {
        double product = 1;
        for (int i = 0; i < factors.length && product > 0; i++) {
            product *= row(factors[i], action, state, outcome).probabilityOf(factors[i].outcomeIn(outcome));
        }
        return product;
    }

    /** Estimates the number of possible outcomes from the rows along one path. It is exact if the factors are independent. */
    double estimateOutcomes(int action, int state) {
        double product = 1;
        int outcome = 0;
        for (Factor factor : factors) {
            Distribution row = row(factor, action, state, outcome);
            product *= row.size();
            outcome += row.outcome(0);
        }
        return product;
    }

    /** Lists the joint distribution. */
    SparseDistribution distribution(int action, int state) {
        if (factors.length == 1) {
            return row(factors[0], action, state, 0).sparse();
        }
        // Most factors of most models are deterministic, and need no arrays.
        int outcome = 0;
        for (int i = 0; i < factors.length; i++) {
            Distribution row = row(factors[i], action, state, outcome);
            if (row.size() > 1) {
                return multiplyFrom(i, action, state, outcome);
            }
            outcome += row.outcome(0);
        }
        return SparseDistribution.certain(outcome);
    }

    private SparseDistribution multiplyFrom(int first, int action, int state, int start) {
        int[] outcomes = {start};
        double[] probabilities = {1};
        for (int i = first; i < factors.length; i++) {
            Distribution[] rows = new Distribution[outcomes.length];
            long count = 0;
            for (int entry = 0; entry < rows.length; entry++) {
                rows[entry] = row(factors[i], action, state, outcomes[entry]);
                count += rows[entry].size();
            }
            if (count > MAX_OUTCOMES) {
                throw new ModelException("a distribution of this POMDPX model has more than " + MAX_OUTCOMES
                        + " outcomes, which is too many to list; use particles and a planner that samples");
            }
            int[] longerOutcomes = new int[(int) count];
            double[] products = new double[longerOutcomes.length];
            int filled = 0;
            for (int entry = 0; entry < rows.length; entry++) {
                for (int k = 0; k < rows[entry].size(); k++, filled++) {
                    longerOutcomes[filled] = outcomes[entry] + rows[entry].outcome(k);
                    products[filled] = probabilities[entry] * rows[entry].probability(k);
                }
            }
            outcomes = longerOutcomes;
            probabilities = products;
        }
        return SparseDistribution.of(outcomes, probabilities);
    }
}
