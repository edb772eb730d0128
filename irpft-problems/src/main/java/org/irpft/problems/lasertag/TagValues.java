package org.irpft.problems.lasertag;

import java.util.Arrays;
import java.util.List;
import org.irpft.api.Belief;
import org.irpft.api.StateValues;
import org.irpft.api.ValueBounds;
import org.irpft.problems.lasertag.LaserTag.Action;
import org.irpft.problems.lasertag.LaserTag.State;

/** The values of the fully observed chase, and the bounds that they give. */
@SuppressWarnings("EnumOrdinal") // The tables never leave this class.
final class TagValues implements StateValues<State, Action>, ValueBounds<State> {
    private static final double TOLERANCE = 1e-7;
    private static final List<Action> ACTIONS = List.of(Action.values());

    private final double discount;
    private final double[] values = new double[Floor.CELLS * Floor.CELLS];
    private final double[] actionValues = new double[values.length * ACTIONS.size()];

    TagValues(Floor floor, double discount) {
        this.discount = discount;
        int[] successors = new int[actionValues.length * Floor.FLIGHTS];
        double[] rewards = new double[actionValues.length];
        Arrays.setAll(
                successors,
                i -> floor.after(
                        floor.state(i / Floor.FLIGHTS / ACTIONS.size()),
                        ACTIONS.get(i / Floor.FLIGHTS % ACTIONS.size()),
                        i % Floor.FLIGHTS));
        Arrays.setAll(rewards, pair -> reward(floor.state(pair / ACTIONS.size()), ACTIONS.get(pair % ACTIONS.size())));
        double change;
        do {
            change = sweep(successors, rewards);
        } while (change > TOLERANCE);
    }

    private double sweep(int[] successors, double[] rewards) {
        double change = 0;
        for (int state = 0; state < values.length; state++) {
            double best = Double.NEGATIVE_INFINITY;
            for (int pair = state * ACTIONS.size(); pair < (state + 1) * ACTIONS.size(); pair++) {
                double sum = 0;
                // Only a tag pays, and nothing follows it.
                for (int flight = 0; flight < Floor.FLIGHTS && rewards[pair] < 0; flight++) {
                    sum += values[successors[pair * Floor.FLIGHTS + flight]];
                }
                actionValues[pair] = rewards[pair] + discount / Floor.FLIGHTS * sum;
                best = Math.max(best, actionValues[pair]);
            }
            change = Math.max(change, Math.abs(best - values[state]));
            values[state] = best;
        }
        return change;
    }

    static double reward(State state, Action action) {
        return action != Action.TAG ? -1 : Floor.shareCell(state) ? LaserTag.TAG_REWARD : -LaserTag.TAG_REWARD;
    }

    @Override
    public double value(State state) {
        return values[Floor.indexOf(state)];
    }

    @Override
    public double actionValue(State state, Action action) {
        return actionValues[Floor.indexOf(state) * ACTIONS.size() + action.ordinal()];
    }

    /** Tagging if that is sure to succeed, and else walking for ever. */
    @Override
    public double lower(Belief<State> belief) {
        return belief.expectation(state -> Floor.shareCell(state) ? 0 : 1) == 0
                ? LaserTag.TAG_REWARD
                : -1 / (1 - discount);
    }

    @Override
    public double upper(Belief<State> belief) {
        return belief.expectation(this::value);
    }
}
