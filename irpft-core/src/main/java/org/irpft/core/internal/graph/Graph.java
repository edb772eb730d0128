package org.irpft.core.internal.graph;

import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.ContractViolation;
import org.irpft.core.internal.key.StableHash;
import org.irpft.core.parts.BeliefKey;
import org.irpft.core.parts.Leaf;
import org.irpft.core.toolkit.Simulator;
import org.jspecify.annotations.Nullable;

/** The cells of beliefs, what each is worth, and how a new one is valued. It outlasts the searches that grow it. */
final class Graph<S, A> {
    final Valuation<S, A> valuation;
    final Simulator<S, A> simulator;
    final @Nullable Leaf<S, A> leaf;
    final Cells<S, A> cells;

    /** Counts the trials, as the clock of the cells' last use. */
    long trials;

    private final Objective<S, A, ?> objective;
    private final BeliefKey<S> key;
    private final double discount;
    private final boolean timed;
    private final int depth;
    private final @Nullable StoredGraph known;
    /** An upper bound on every value, where the reward is that of the states. */
    private final @Nullable Leaf<S, A> ceiling;

    Graph(Objective<S, A, ?> objective, GraphSettings<S, A> settings, boolean trustsFirstAction) {
        Pomdp<S, A, ?> problem = objective.problem();
        this.objective = objective;
        simulator = Simulator.of(objective);
        discount = problem.discount();
        timed = settings.finiteHorizon || discount == 1;
        if (timed && objective.steps().isEmpty()) {
            throw new IllegalStateException((settings.finiteHorizon ? "a finite horizon" : "a discount of 1")
                    + " needs the length of an episode: call Objective.withSteps");
        }
        key = settings.key == null ? BeliefKey.moments(problem, BeliefKey.USUAL_RESOLUTION) : settings.key.get();
        leaf = settings.leaf == null ? null : settings.leaf.get();
        if (leaf != null) {
            leaf.check(simulator);
        }
        boolean paysStates =
                problem.beliefReward().isEmpty() && objective.entropyWeight() == 0 && objective.informationGain() == 0;
        ceiling =
                paysStates && !timed ? problem.stateValues().map(Leaf::ofValues).orElse(null) : null;
        valuation = new Valuation<>(
                discount, trustsFirstAction, leaf != null, settings.backup == null ? null : settings.backup.get());
        depth = settings.depth;

        known = settings.knowledge;
        cells = new Cells<>(settings.cells, known == null ? Map.of() : known.cells(), problem);
        if (known != null) {
            known.fingerprint().mismatch(objective, key, timed).ifPresent(other -> {
                throw new IllegalArgumentException("the knowledge was learnt for " + other);
            });
            valuation.novelty = known.novelty();
            valuation.noise = known.noise();
        }
    }

    /** The steps that remain at a step of the episode; the largest int if values are stationary. */
    int stepsLeft(int step) {
        return timed ? Math.max(1, objective.steps().orElseThrow() - step) : Integer.MAX_VALUE;
    }

    /** The node of an agent's belief, ready for a trial. */
    Node<S, A> cellOf(Belief<S> belief, int stepsLeft, double valueIfNew) {
        long cell = keyOf(belief, stepsLeft);
        Node<S, A> node = cells.find(cell);
        node = node != null ? node : cells.add(new Node<>(cell, valueIfNew));
        node.belief = belief;
        open(node);
        return node;
    }

    private long keyOf(Belief<S> belief, int stepsLeft) {
        return timed ? StableHash.mix(key.cellOf(belief) + stepsLeft) : key.cellOf(belief);
    }

    /**
     * The node of a belief that an update reached.
     *
     * @param rate the reward a step that a new cell is taken to go on earning
     */
    Node<S, A> reach(Belief<S> belief, int stepsLeft, double rate, UniformRandomProvider random) {
        long cell = keyOf(belief, stepsLeft);
        Node<S, A> node = cells.find(cell);
        valuation.noteArrival(node == null);
        if (node == null) {
            node = cells.add(new Node<>(cell, firstValue(belief, stepsLeft, rate, random)));
            node.doubt = steadyValue(valuation.noise, stepsLeft);
        }
        node.belief = belief;
        node.used = trials;
        return node;
    }

    private double firstValue(Belief<S> belief, int stepsLeft, double rate, UniformRandomProvider random) {
        if (leaf != null) {
            double value = leaf.value(belief, Math.min(stepsLeft, depth), simulator, random);
            if (!Double.isFinite(value)) {
                throw ContractViolation.returned("Leaf.value", value, "a belief with the state", belief.state(0));
            }
            return value;
        }
        double steady = steadyValue(rate, stepsLeft);
        return ceiling == null || rate <= 0 ? steady : Math.min(steady, ceiling.value(belief, 0, simulator, random));
    }

    /** The discounted sum of one reward at every step. */
    double steadyValue(double rate, int stepsLeft) {
        return rate * (discount == 1 ? stepsLeft : (timed ? 1 - Math.pow(discount, stepsLeft) : 1) / (1 - discount));
    }

    /** Readies a node for a trial. */
    void open(Node<S, A> node) {
        node.used = trials;
        if (cells.open(node)) {
            valuation.backUp(node);
        }
    }

    StoredGraph store(long episodes) {
        return new StoredGraph(
                Fingerprint.current(objective, key, timed),
                Map.of(),
                episodes + (known == null ? 0 : known.episodes()),
                simulator.updates() + (known == null ? 0 : known.updates()),
                valuation.novelty,
                valuation.noise,
                cells.store());
    }
}
