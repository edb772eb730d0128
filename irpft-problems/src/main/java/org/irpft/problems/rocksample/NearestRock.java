package org.irpft.problems.rocksample;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Policy;
import org.irpft.problems.rocksample.RockSample.Action;
import org.irpft.problems.rocksample.RockSample.Cell;
import org.irpft.problems.rocksample.RockSample.Kind;
import org.irpft.problems.rocksample.RockSample.State;

/**
 * A rollout policy. The rover picks the nearest rock that may be good, checks that rock until it is probably good, and
 * then goes to sample it. When no such rock is left, the rover drives to the exit.
 */
record NearestRock(Field field) implements Policy<State, Action> {
    private static final double MAY_BE_GOOD = 0.3;
    private static final double SURE = 0.8;

    @Override
    public Action action(Belief<State> belief, UniformRandomProvider random) {
        double[] goodProbabilities = new double[field.rocks().size()];
        for (int i = 0; i < belief.size(); i++) {
            double weight = belief.weight(i);
            for (long left = belief.state(i).good(); left != 0; left &= left - 1) {
                goodProbabilities[Long.numberOfTrailingZeros(left)] += weight;
            }
        }
        State rover = belief.state(0);
        int nearest = -1;
        int least = Integer.MAX_VALUE;
        for (int rock = 0; rock < goodProbabilities.length; rock++) {
            int steps = field.rocks().get(rock).stepsTo(rover.x(), rover.y());
            if (goodProbabilities[rock] > MAY_BE_GOOD && steps < least) {
                nearest = rock;
                least = steps;
            }
        }
        if (nearest < 0) {
            return new Action(Kind.EAST, 0);
        }
        if (goodProbabilities[nearest] < SURE) {
            return new Action(Kind.CHECK, nearest);
        }
        Cell goal = field.rocks().get(nearest);
        return new Action(
                least == 0
                        ? Kind.SAMPLE
                        : goal.y() != rover.y()
                                ? goal.y() > rover.y() ? Kind.NORTH : Kind.SOUTH
                                : goal.x() > rover.x() ? Kind.EAST : Kind.WEST,
                0);
    }
}
