package org.irpft.problems.rocksample;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.irpft.api.SparseDistribution;
import org.irpft.api.TabularModel;
import org.irpft.problems.rocksample.RockSample.Action;
import org.irpft.problems.rocksample.RockSample.Kind;
import org.irpft.problems.rocksample.RockSample.Reading;
import org.irpft.problems.rocksample.RockSample.State;

/**
 * The tabular model of RockSample, whose rows are computed on request. The visible value is the rover's cell, x·size + y,
 * including the column of terminal cells beyond the east edge. The hidden value has a bit for each good rock.
 */
@SuppressWarnings("EnumOrdinal") // The index of a reading is its ordinal.
final class RockTables implements TabularModel<State, Action, Reading> {
    /** The initial belief has 2^rocks entries, and every exact belief may have as many. */
    private static final int MAX_ROCKS = 20;

    private static final List<Reading> READINGS = List.of(Reading.values());
    private static final SparseDistribution NO_READING = SparseDistribution.certain(Reading.NOTHING.ordinal());

    private final RockSample problem;
    private final int size;
    private final int rocks;
    private final List<Action> actions;
    private final Optional<Observations<Reading>> readings = Optional.of(new Readings());

    RockTables(RockSample problem, Field field, List<Action> actions) {
        this.problem = problem;
        this.actions = actions;
        size = field.size();
        rocks = field.rocks().size();
    }

    /** Returns whether the states are few enough to be numbered. */
    static boolean fits(Field field) {
        int rocks = field.rocks().size();
        return rocks <= MAX_ROCKS && (((field.size() + 1L) * field.size()) << rocks) <= Integer.MAX_VALUE;
    }

    @Override
    public int stateCount() {
        return visibleCount() << rocks;
    }

    @Override
    public int visibleCount() {
        return (size + 1) * size;
    }

    @Override
    public State state(int index) {
        int cell = index >> rocks;
        return new State(cell / size, cell % size, index & ((1 << rocks) - 1));
    }

    @Override
    public int indexOf(State state) {
        return ((state.x() * size + state.y()) << rocks) | (int) state.good();
    }

    @Override
    public List<Action> actions() {
        return actions;
    }

    @Override
    public SparseDistribution initialBelief() {
        int[] states = new int[1 << rocks];
        double[] probabilities = new double[states.length];
        Arrays.setAll(states, good -> indexOf(problem.start(good)));
        Arrays.fill(probabilities, 1.0 / states.length);
        return SparseDistribution.of(states, probabilities);
    }

    @Override
    public SparseDistribution transitions(int state, int action) {
        return SparseDistribution.certain(indexOf(problem.after(state(state), actions.get(action))));
    }

    @Override
    public Optional<Observations<Reading>> observations() {
        return readings;
    }

    private final class Readings implements Observations<Reading> {
        @Override
        public int count() {
            return READINGS.size();
        }

        @Override
        public int indexOf(Reading observation) {
            return observation.ordinal();
        }

        @Override
        public String name(int index) {
            return READINGS.get(index).name().toLowerCase(Locale.ROOT);
        }

        @Override
        public SparseDistribution probabilities(int action, int nextState) {
            Action taken = actions.get(action);
            if (taken.kind() != Kind.CHECK) {
                return NO_READING;
            }
            double good = problem.probabilityOfGoodReading(taken.rock(), state(nextState));
            return SparseDistribution.dense(0, good, 1 - good);
        }
    }
}
