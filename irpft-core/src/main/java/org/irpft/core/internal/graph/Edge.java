package org.irpft.core.internal.graph;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.core.internal.tree.ActionNode;
import org.jspecify.annotations.Nullable;

/** An action at a cell: the belief updates made under it, and where their surviving weight went. */
public final class Edge<S, A> extends ActionNode<A, Node<S, A>> {
    private static final int MOST_OUTCOMES = 64;

    /** It gets another update while it has had at most its visits to this power. */
    private static final double UPDATE_POWER = 0.7;

    /** The belief updates, and the sums of their rewards and of those squared. */
    long samples;

    double rewards;
    double squaredRewards;
    /** The weight that went to each child. */
    double[] weights = new double[2];
    /** The weight that went to cells that it no longer holds, and that times their last values. */
    double closedWeight;

    double closedValue;
    /** The variance of one update's reward plus next value. */
    double variance;

    /** The variance of Q as an estimate. */
    double doubt;

    /** It wants no update before so many visits. */
    private long updateAt;

    Edge(A action) {
        super(action);
    }

    /** Otherwise a trial follows one of its stored outcomes, for free. */
    boolean wantsUpdate() {
        // The power is taken only when the last bound no longer decides.
        if (visits >= updateAt) {
            updateAt = samples < 2 ? samples : (long) Math.ceil(Math.pow((double) samples, 1 / UPDATE_POWER));
        }
        return visits >= updateAt;
    }

    void addSample(double reward) {
        samples++;
        rewards += reward;
        squaredRewards += reward * reward;
    }

    void addOutcome(Node<S, A> next, double weight) {
        int index = 0;
        while (index < children.size() && children.get(index) != next) {
            index++;
        }
        if (index == MOST_OUTCOMES) {
            close(lightest());
            index--;
        }
        if (index == children.size()) {
            children.add(next);
            weights = index < weights.length ? weights : Arrays.copyOf(weights, 2 * index);
            weights[index] = 0;
        }
        weights[index] += weight;
    }

    private int lightest() {
        int lightest = 0;
        for (int i = 1; i < children.size(); i++) {
            lightest = weights[i] < weights[lightest] ? i : lightest;
        }
        return lightest;
    }

    /** Keeps a child's present value in its place. */
    void close(int index) {
        int last = children.size() - 1;
        closedWeight += weights[index];
        closedValue += weights[index] * children.get(index).value;
        children.set(index, children.get(last));
        weights[index] = weights[last];
        children.remove(last);
    }

    /** A stored outcome; null if the episode ended there, or its cell is gone. */
    @Nullable
    Node<S, A> draw(UniformRandomProvider random) {
        double left = random.nextDouble() * (double) samples;
        for (int i = 0; i < children.size(); i++) {
            left -= weights[i];
            if (left < 0) {
                return children.get(i);
            }
        }
        return null;
    }

    @Override
    public double variance() {
        return variance;
    }
}
