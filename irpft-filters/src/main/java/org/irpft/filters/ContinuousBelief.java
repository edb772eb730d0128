package org.irpft.filters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.jspecify.annotations.Nullable;

/** A density over states that shows some quadrature points as its entries. They are made only if someone asks for them. */
abstract class ContinuousBelief<S> implements Belief<S> {
    final StateSpace<S> space;

    /** Whether the belief is conditioned on the episode going on, so that it never shows a terminal state. */
    final boolean nonTerminal;

    /** Threads may each make their own entries, which are all the same. */
    private volatile @Nullable Belief<S> entries;

    ContinuousBelief(StateSpace<S> space, boolean nonTerminal) {
        this.space = space;
        this.nonTerminal = nonTerminal;
    }

    /** Returns the mean and the covariance of the whole density. */
    abstract Moments moments();

    /** Draws the Gaussian that a sample comes from. */
    abstract Moments sampleComponent(UniformRandomProvider random);

    /** Returns the quadrature points, with their weights. */
    abstract Belief<double[]> points();

    private Belief<S> entries() {
        Belief<S> known = entries;
        if (known == null) {
            Belief<double[]> points = points();
            List<S> states = new ArrayList<>(points.size());
            double[] weights = new double[points.size()];
            for (int i = 0; i < weights.length; i++) {
                S state = space.stateAt(points.state(i));
                if (points.weight(i) > 0 && !(nonTerminal && space.isTerminal(state))) {
                    weights[states.size()] = points.weight(i);
                    states.add(state);
                }
            }
            known = states.isEmpty()
                    ? Belief.certain(sample(new SplitMix64(0L)))
                    : Belief.weighted(states, Arrays.copyOf(weights, states.size()));
            entries = known;
        }
        return known;
    }

    @Override
    public final int size() {
        return entries().size();
    }

    @Override
    public final S state(int index) {
        return entries().state(index);
    }

    @Override
    public final double weight(int index) {
        return entries().weight(index);
    }

    @Override
    public final boolean isContinuous() {
        return true;
    }

    @Override
    public final S sample(UniformRandomProvider random) {
        return nonTerminal
                ? space.sampleNonTerminal(() -> sampleComponent(random), random)
                : space.stateAt(sampleComponent(random).sample(1, random));
    }

    @Override
    public double[] mean(Coordinates<S> coordinates) {
        return space.isOwn(coordinates) ? space.wrap(moments().mean.clone()) : Belief.super.mean(coordinates);
    }

    @Override
    public final double[][] covariance(Coordinates<S> coordinates) {
        if (!space.isOwn(coordinates)) {
            return Belief.super.covariance(coordinates);
        }
        CovarianceFactor factor = moments().factor;
        double[][] covariance = new double[space.dimension()][space.dimension()];
        for (int row = 0; row < covariance.length; row++) {
            for (int column = 0; column <= row; column++) {
                covariance[row][column] = factor.covariance(row, column);
                covariance[column][row] = covariance[row][column];
            }
        }
        return covariance;
    }

    @Override
    public OptionalDouble exactEntropy() {
        return OptionalDouble.of(space.entropy(moments()));
    }

    @Override
    public OptionalDouble exactEntropy(Coordinates<S> axes) {
        return OptionalDouble.of(space.entropy(moments(), axes));
    }
}
