package org.irpft.problems.lasertag;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.irpft.api.SparseDistribution;
import org.irpft.api.TabularModel;
import org.irpft.problems.lasertag.LaserTag.Action;
import org.irpft.problems.lasertag.LaserTag.Reading;
import org.irpft.problems.lasertag.LaserTag.State;

/**
 * The tabular model of LaserTag. The non-terminal states have the indices that {@link Floor} gives them, and one terminal
 * state for each cell follows. The readings of eight lasers are too many to list.
 */
record TagTables(Floor floor) implements TabularModel<State, Action, Reading> {
    private static final int NON_TERMINAL = Floor.CELLS * Floor.CELLS;
    private static final List<Action> ACTIONS = List.of(Action.values());
    private static final SparseDistribution INITIAL_BELIEF = SparseDistribution.dense(uniform(NON_TERMINAL));
    private static final double[] FLIGHT_PROBABILITIES = uniform(Floor.FLIGHTS);

    private static double[] uniform(int count) {
        double[] probabilities = new double[count];
        Arrays.fill(probabilities, 1.0 / count);
        return probabilities;
    }

    @Override
    public int stateCount() {
        return NON_TERMINAL + Floor.CELLS;
    }

    @Override
    public State state(int index) {
        if (index < NON_TERMINAL) {
            return floor.state(index);
        }
        int x = Floor.xOf(index - NON_TERMINAL);
        int y = Floor.yOf(index - NON_TERMINAL);
        return new State(x, y, x, y, true);
    }

    @Override
    public int indexOf(State state) {
        return state.tagged() ? taggedIndex(Floor.indexOf(state)) : Floor.indexOf(state);
    }

    private static int taggedIndex(int untagged) {
        return NON_TERMINAL + untagged / Floor.CELLS;
    }

    @Override
    public List<Action> actions() {
        return ACTIONS;
    }

    @Override
    public SparseDistribution initialBelief() {
        return INITIAL_BELIEF;
    }

    @Override
    public SparseDistribution transitions(int state, int action) {
        State from = floor.state(state);
        if (Floor.tags(from, ACTIONS.get(action))) {
            return SparseDistribution.certain(taggedIndex(state));
        }
        int[] successors = new int[Floor.FLIGHTS];
        Arrays.setAll(successors, flight -> floor.after(from, ACTIONS.get(action), flight));
        return SparseDistribution.of(successors, FLIGHT_PROBABILITIES);
    }

    @Override
    public Optional<Observations<Reading>> observations() {
        return Optional.empty();
    }
}
