package org.irpft.offline.internal.search;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.irpft.offline.internal.bounds.AlphaVector;
import org.irpft.offline.internal.bounds.Interpolation;
import org.irpft.offline.internal.bounds.PlanValues;
import org.irpft.offline.internal.bounds.VectorQuery;
import org.irpft.offline.internal.model.SparseBelief;
import org.irpft.offline.internal.model.SparseModel;
import org.irpft.offline.internal.model.Successors;
import org.jspecify.annotations.Nullable;

/** The Bellman backups of both bounds at one node. It belongs to one thread, which holds the node's lock. */
final class Backup {
    private final Search search;
    private final SparseModel model;
    private final Interpolation interpolation;
    private final PlanValues planValues;
    private final Successors[] successors;

    /** The node whose successors each action's buffers hold. */
    private final @Nullable BeliefNode[] expanded;

    private final boolean[] refreshed;

    /** The probability that the search for a successor's best vector may ignore. */
    double ignoredMass;

    private VectorQuery[] queries = {new VectorQuery()};

    Backup(Search search) {
        this.search = search;
        model = search.model;
        interpolation = new Interpolation(search.upper);
        planValues = new PlanValues(model);
        successors = new Successors[model.actionCount];
        Arrays.setAll(successors, action -> new Successors(model));
        expanded = new BeliefNode[model.actionCount];
        refreshed = new boolean[model.actionCount];
    }

    Successors successors(BeliefNode node, int action) {
        if (expanded[action] != node) {
            successors[action].compute(node.belief, action);
            expanded[action] = node;
        }
        return successors[action];
    }

    private ActionNode actionNode(BeliefNode node, int action) {
        ActionNode known = node.actions[action];
        if (known == null) {
            double reward = node.belief.dot(model.dynamics(node.belief.visible, action).rewards);
            known = new ActionNode(reward, successors(node, action));
            node.actions[action] = known;
            search.allocated(known.bytes());
        }
        return known;
    }

    /**
     * Backs up the upper bound, and returns the action that attains it. An action's bound only falls, so an action that is not
     * the most promising need not be looked at.
     */
    int upper(BeliefNode node) {
        Arrays.fill(refreshed, false);
        int action = node.mostPromising();
        while (!refreshed[action]) {
            refreshUpper(node, action);
            refreshed[action] = true;
            action = node.mostPromising();
        }
        node.point.upper = Math.min(node.point.upper, node.actionUppers[action]);
        return action;
    }

    /** Brings the upper bounds of an action's successors up to date. */
    ActionNode refreshUpper(BeliefNode node, int action) {
        ActionNode edges = actionNode(node, action);
        long now = search.upper.clock();
        if (edges.pointsSeen != now) {
            Successors next = successors(node, action);
            for (int place = 0; place < next.count(); place++) {
                SparseBelief belief = next.belief(place);
                double known =
                        edges.pointsSeen == ActionNode.NEVER ? search.informed.value(belief) : edges.upper[place];
                edges.upper[place] = interpolation.improve(belief, known, edges.pointsSeen);
            }
            edges.pointsSeen = now;
        }
        node.actionUppers[action] =
                Math.min(node.actionUppers[action], edges.value(edges.upper, model.discount) + model.roundingMargin);
        return edges;
    }

    /** Brings the lower bounds of an action's successors up to date. */
    ActionNode refreshLower(BeliefNode node, int action) {
        ActionNode edges = actionNode(node, action);
        long now = search.lower.clock();
        if (edges.vectorsSeen == now) {
            return edges;
        }
        Successors next = successors(node, action);
        int count = next.count();
        if (queries.length < count) {
            queries = new VectorQuery[2 * count];
            Arrays.setAll(queries, place -> new VectorQuery());
        }
        int from = 0;
        for (int place = 0; place < count; place++) {
            SparseBelief belief = next.belief(place);
            queries[place].start(belief, edges.best[place], edges.lower[place]);
            queries[place].ignoredMass = (float) Math.min(0.5, ignoredMass / belief.mass);
            if (place == count - 1 || next.belief(place + 1).visible != belief.visible) {
                search.lower.at(belief.visible).search(queries, from, place + 1, edges.vectorsSeen);
                from = place + 1;
            }
        }
        for (int place = 0; place < count; place++) {
            edges.best[place] = used(queries[place]);
            edges.lower[place] = queries[place].value;
        }
        edges.vectorsSeen = now;
        return edges;
    }

    private AlphaVector used(VectorQuery query) {
        AlphaVector best = requireNonNull(query.best);
        if (best.current() != best) {
            query.start(query.belief(), null, 0);
            query.offer(best.current());
            best = requireNonNull(query.best);
        }
        search.lower.use(best);
        return best;
    }

    /** Finds the best of the existing vectors at a node. */
    void refreshLower(BeliefNode node) {
        long now = search.lower.clock();
        VectorQuery query = queries[0];
        query.start(node.belief, node.best, node.lower);
        search.lower.at(node.belief.visible).search(queries, 0, 1, node.vectorsSeen);
        node.best = used(query);
        node.lower = query.value;
        node.vectorsSeen = now;
    }

    /** Returns the best of the existing vectors at any belief. */
    AlphaVector bestVector(SparseBelief belief) {
        queries[0].start(belief, null, 0);
        search.lower.at(belief.visible).search(queries, 0, 1, ActionNode.NEVER);
        return requireNonNull(queries[0].best);
    }

    /** Returns an upper bound at any belief. */
    double upperValue(SparseBelief belief) {
        return interpolation.improve(belief, search.informed.value(belief), ActionNode.NEVER);
    }

    /** Returns an upper bound at a belief from that of a node, which need not be at exactly that belief. */
    double upperThrough(BeliefNode node, SparseBelief belief) {
        return interpolation.through(node.point, belief);
    }

    /** Passes the bounds of a child to its parent. */
    void inherit(BeliefNode parent, int action, int place, BeliefNode child) {
        ActionNode edges = actionNode(parent, action);
        SparseBelief belief = successors(parent, action).belief(place);
        edges.upper[place] = Math.min(edges.upper[place], upperThrough(child, belief));
        AlphaVector vector = child.best;
        double lower = belief.dot(vector.values);
        if (lower > edges.lower[place]) {
            edges.lower[place] = lower;
            edges.best[place] = vector;
        }
    }

    /** Backs up both bounds, and adds a vector and a point if they gain more than {@code negligible}. Returns whether it added either. */
    boolean both(BeliefNode node, double negligible) {
        upper(node);
        boolean publishes = node.point.upper < node.published - negligible;
        if (publishes) {
            node.published = node.point.upper;
            search.upper.publish(node.point);
        }
        refreshLower(node);
        int chosen = -1;
        double best = node.lower + negligible;
        for (int action = 0; action < model.actionCount; action++) {
            if (node.actionUppers[action] > best) {
                ActionNode edges = refreshLower(node, action);
                double value = edges.value(edges.lower, model.discount);
                if (value > best) {
                    best = value;
                    chosen = action;
                }
            }
        }
        if (chosen >= 0) {
            addVector(node, chosen);
        }
        return publishes || chosen >= 0;
    }

    private void addVector(BeliefNode node, int action) {
        ActionNode edges = actionNode(node, action);
        @Nullable AlphaVector[] plans = new AlphaVector[model.branchCount(node.belief.visible, action)];
        for (int place = 0; place < edges.branches.length; place++) {
            plans[edges.branches[place]] = edges.best[place];
        }
        AlphaVector vector = search.lower.addPlan(action, plans, node.best, planValues);
        search.allocated(Search.bytes(vector) + (long) Float.BYTES * model.hiddenCount);
        double value = node.belief.dot(vector.values);
        if (value > node.lower) {
            node.best = vector;
            node.lower = value;
        }
    }
}
