package org.irpft.offline.internal.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.offline.internal.bounds.AlphaVector;
import org.irpft.offline.internal.model.SparseBelief;
import org.irpft.offline.internal.model.SparseModel;
import org.irpft.offline.internal.model.Successors;
import org.jspecify.annotations.Nullable;

/**
 * The trials of one thread. A trial descends from the root until the gap between the bounds, discounted back to the root, is
 * below a share of the root's gap. It then backs up both bounds at the same beliefs, from the last to the first. The work is
 * done one belief at a time, so a trial can be interrupted anywhere and resumed.
 */
public final class Trials {
    /** A trial aims to reduce the root's gap to this share. */
    private static final double TARGET_SHARE = 0.4;

    /** The share of the work that follows the present policy. The rest follows the upper bound, which ensures convergence. */
    private static final double POLICY_SHARE = 0.2;

    /** The share of a trial's target that may be lost by dropping improbable states from beliefs. */
    private static final double THINNING_SHARE = 0.5;

    /** The share of a trial's target that may be lost by not storing small improvements. */
    private static final double NEGLIGIBLE_SHARE = 0.05;

    /** The discounted probability, over all steps, that the search for the best vectors may ignore. */
    private static final double IGNORED_SHARE = 0.1;

    /** A state is never dropped if it has this share of the mean probability. */
    private static final double IMPROBABLE = 0.1;

    /** Bounds the memory of a trial where the discount is very near 1. */
    private static final int DEEPEST = 100_000;

    /** A belief on the path of a trial, and the action and the successor by which the trial left it. */
    private static final class Visit {
        final BeliefNode node;
        final double allowedGap;
        int action;
        int place;

        Visit(BeliefNode node, double allowedGap) {
            this.node = node;
            this.allowedGap = allowedGap;
        }
    }

    private final Search search;
    private final SparseModel model;
    private final Backup backup;
    private final List<Visit> path = new ArrayList<>();
    private boolean descending;
    private boolean followsPolicy;
    private long steps;
    private long policySteps;
    private @Nullable BeliefNode child;
    private double negligible;
    private boolean improved = true;

    /** Scales the three permitted losses. It shrinks after each trial that improves nothing, so they cannot stall the search. */
    private double tolerance = 1;

    public Trials(Search search) {
        this.search = search;
        model = search.model;
        backup = new Backup(search);
    }

    /** Returns whether no trial is under way. */
    public boolean isIdle() {
        return path.isEmpty();
    }

    /** Ends the descent of the trial that is under way, so that its next steps are its backups. */
    public void turnBack() {
        descending = false;
    }

    /** Does the work of one belief. The search must have a root. */
    public void step(UniformRandomProvider random) {
        if (path.isEmpty()) {
            begin(random);
        }
        steps++;
        policySteps += followsPolicy ? 1 : 0;
        Visit visit = path.get(path.size() - 1);
        synchronized (visit.node) {
            if (descending) {
                descend(visit, random);
            } else {
                ascend(visit);
            }
        }
    }

    private void begin(UniformRandomProvider random) {
        if (!followsPolicy) {
            tolerance = improved ? Math.min(1, 1.25 * tolerance) : Math.max(Double.MIN_NORMAL, tolerance / 2);
        }
        improved = false;
        followsPolicy = (double) policySteps < POLICY_SHARE * (double) steps;
        BeliefNode start = search.drawRoot(random);
        double allowedGap = Math.max(TARGET_SHARE * start.gap(), search.smallestGap() / 2);
        negligible =
                Math.max(4 * model.roundingMargin, tolerance * NEGLIGIBLE_SHARE * (1 - model.discount) * allowedGap);
        backup.ignoredMass = tolerance * IGNORED_SHARE * (1 - model.discount);
        path.add(new Visit(start, allowedGap));
        descending = true;
        child = null;
    }

    private void descend(Visit visit, UniformRandomProvider random) {
        BeliefNode node = visit.node;
        descending = false;
        if (followsPolicy) {
            backup.refreshLower(node);
            visit.action = node.best.action;
        } else {
            visit.action = backup.upper(node);
        }
        if (node.gap() <= visit.allowedGap || path.size() >= DEEPEST) {
            return;
        }
        backup.refreshUpper(node, visit.action);
        ActionNode edges = backup.refreshLower(node, visit.action);
        Successors next = backup.successors(node, visit.action);
        double allowedGap = visit.allowedGap / model.discount;
        visit.place = drawSuccessor(edges, next, allowedGap, random);
        if (visit.place >= 0) {
            AlphaVector best = requireNonNull(edges.best[visit.place]);
            path.add(new Visit(search.nodeOf(thinned(next.belief(visit.place), best, allowedGap), best), allowedGap));
            descending = true;
        }
    }

    /**
     * Draws a successor in proportion to its probability times the excess of its gap. A draw covers more beliefs than always
     * taking the largest excess, and keeps threads apart. Returns −1 if no successor has an excess.
     */
    private static int drawSuccessor(
            ActionNode edges, Successors next, double allowedGap, UniformRandomProvider random) {
        int chosen = -1;
        double total = 0;
        for (int place = 0; place < next.count(); place++) {
            double excess = edges.upper[place] - edges.lower[place] - next.belief(place).mass * allowedGap;
            if (excess > 0) {
                total += excess;
                chosen = random.nextDouble() * total <= excess ? place : chosen;
            }
        }
        return chosen;
    }

    /**
     * Returns a normalised belief without the states that matter too little. A point with a smaller support is cheaper, and
     * interpolates more beliefs. The bounds stay valid, because the parent interpolates from this point to its true successor.
     */
    private SparseBelief thinned(SparseBelief belief, AlphaVector best, double allowedGap) {
        double[] corners = search.upper.corners(belief.visible);
        double meanWeight = belief.mass / belief.size;
        double smallestLoss = meanWeight * tolerance * THINNING_SHARE * (1 - model.discount) * allowedGap;
        SparseBelief kept = new SparseBelief(belief.visible, belief.size);
        for (int k = 0; k < belief.size; k++) {
            int state = belief.states[k];
            double weight = belief.weights[k];
            if (weight >= IMPROBABLE * meanWeight
                    || weight * Math.max(allowedGap, corners[state] - best.values[state]) > smallestLoss) {
                kept.append(state, weight);
            }
        }
        return kept.normalised();
    }

    private void ascend(Visit visit) {
        if (child != null) {
            backup.inherit(visit.node, visit.action, visit.place, child);
        }
        improved |= backup.both(visit.node, negligible);
        search.backups.increment();
        child = visit.node;
        path.remove(path.size() - 1);
    }
}
