package org.irpft.problems.internal.cassandra;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.SparseDistribution;
import org.irpft.problems.internal.modelfile.Distribution;
import org.irpft.problems.internal.modelfile.FileModel;
import org.irpft.problems.internal.modelfile.Space;

/**
 * The model of a {@code .pomdp} file. The row of an action a and a state s is a·|S| + s in every table.
 *
 * @param observations the states, for an MDP
 * @param rewards for each row of T the reward of each entry, or a single reward if all entries have the same
 */
@SuppressWarnings("ArrayRecordComponent") // Models are never compared.
record FlatModel(
        double discount,
        Space states,
        Space actions,
        Space observations,
        Distribution start,
        Distribution[] transitionRows,
        Distribution[] observationRows,
        double[][] rewards)
        implements FileModel {
    private int row(int action, int state) {
        return action * states.size() + state;
    }

    @Override
    public int drawInitialState(UniformRandomProvider random) {
        return start.draw(random);
    }

    @Override
    public int drawNextState(int state, int action, UniformRandomProvider random) {
        return transitionRows[row(action, state)].draw(random);
    }

    @Override
    public int drawObservation(int action, int next, UniformRandomProvider random) {
        return observationRows[row(action, next)].draw(random);
    }

    @Override
    public double transitionProbability(int state, int action, int next) {
        return transitionRows[row(action, state)].probabilityOf(next);
    }

    @Override
    public double observationProbability(int action, int next, int observation) {
        return observationRows[row(action, next)].probabilityOf(observation);
    }

    @Override
    public SparseDistribution initialBelief() {
        return start.sparse();
    }

    @Override
    public SparseDistribution transitions(int state, int action) {
        return transitionRows[row(action, state)].sparse();
    }

    @Override
    public SparseDistribution observationProbabilities(int action, int next) {
        return observationRows[row(action, next)].sparse();
    }

    /** A transition of probability 0 has no stored reward, and gets the mean of its row. */
    @Override
    public double reward(int state, int action, int next) {
        int row = row(action, state);
        int entry = rewards[row].length == 1 ? 0 : transitionRows[row].entryOf(next);
        return entry < 0 ? meanReward(row) : rewards[row][entry];
    }

    @Override
    public OptionalDouble expectedReward(int state, int action) {
        return OptionalDouble.of(meanReward(row(action, state)));
    }

    private double meanReward(int row) {
        return rewards[row].length == 1
                ? rewards[row][0]
                : IntStream.range(0, rewards[row].length)
                        .mapToDouble(entry -> transitionRows[row].probability(entry) * rewards[row][entry])
                        .sum();
    }
}
