package org.irpft.offline.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.irpft.api.ModelException;
import org.irpft.api.Pomdp;
import org.irpft.api.SparseDistribution;
import org.irpft.api.TabularModel;

/** Reads a problem's tables into a {@link SparseModel}. */
public final class ModelCompiler<S, A> {
    /** The initial bounds take 16 bytes for each pair of a state and an action, and the list of states takes some more. */
    private static final int BYTES_PER_PAIR = 24;

    /** Keeps every index into a tile of α-vectors, and into the table of branches, within an int. */
    private static final int MOST_COLUMNS = 1 << 24;

    /** Leaves room for sums of values below the largest double. */
    private static final double LARGEST_VALUE = 1e300;

    final int visibleCount;
    final int hiddenCount;
    final int actionCount;
    final int observationCount;
    final double discount;
    final Dynamics[] dynamics;
    final SparseRows[] sensors;
    final BitSet terminal = new BitSet();
    final ArrayPool arrays = new ArrayPool();
    double largestReward;
    double lowestReward;
    int longestRow;
    int mostBranches;

    private final Pomdp<S, A, ?> problem;
    private final TabularModel<S, A, ?> tables;
    private final TabularModel.Observations<?> observations;
    private final List<S> states = new ArrayList<>();
    private final List<A> actions;
    private final int[] starts;
    private final double[] rewards;
    private final int[] targets;
    private final int[] placeOfTarget;
    private int[] columns = new int[64];
    private double[] values = new double[64];

    private ModelCompiler(Pomdp<S, A, ?> problem, TabularModel<S, A, ?> tables) {
        this.problem = problem;
        this.tables = tables;
        observations = tables.observations().orElseThrow();
        visibleCount = tables.visibleCount();
        if (visibleCount < 1 || tables.stateCount() < 1 || tables.stateCount() % visibleCount != 0) {
            throw new ModelException("TabularModel.visibleCount is " + visibleCount
                    + ", which does not divide the number of states, " + tables.stateCount());
        }
        hiddenCount = tables.stateCount() / visibleCount;
        actions = tables.actions();
        actionCount = actions.size();
        observationCount = observations.count();
        discount = problem.discount();
        requireRoom(0);
        requireColumns(hiddenCount, "hidden values");
        dynamics = new Dynamics[visibleCount * actionCount];
        sensors = new SparseRows[dynamics.length];
        starts = new int[hiddenCount + 1];
        rewards = new double[hiddenCount];
        targets = new int[visibleCount];
        placeOfTarget = new int[visibleCount];
    }

    /**
     * Compiles the tables of a problem, which must list its observations.
     *
     * @throws IllegalArgumentException if the model is too large for the solver
     */
    public static <S, A> SparseModel compile(Pomdp<S, A, ?> problem, TabularModel<S, A, ?> tables) {
        return new ModelCompiler<>(problem, tables).compile();
    }

    private SparseModel compile() {
        arrays.share(new int[] {visibleCount, hiddenCount, actionCount, observationCount}, 4);
        arrays.note(Double.doubleToLongBits(discount));
        for (int state = 0; state < tables.stateCount(); state++) {
            states.add(tables.state(state));
            terminal.set(state, problem.isTerminal(states.get(state)));
        }
        for (int visible = 0; visible < visibleCount; visible++) {
            for (int action = 0; action < actionCount; action++) {
                dynamics[visible * actionCount + action] = readDynamics(visible, action);
                sensors[visible * actionCount + action] = readSensor(visible, action);
                requireRoom(arrays.bytes());
            }
        }
        if (largestReward / (1 - discount) > LARGEST_VALUE) {
            throw new IllegalArgumentException("a reward has the magnitude " + largestReward
                    + ", so values could overflow; divide all rewards by a constant");
        }
        return new SparseModel(this);
    }

    private Dynamics readDynamics(int visible, int action) {
        int size = 0;
        int targetCount = 0;
        for (int hidden = 0; hidden < hiddenCount; hidden++) {
            int state = visible * hiddenCount + hidden;
            double reward = 0;
            if (!terminal.get(state)) {
                SparseDistribution row = tables.transitions(state, action);
                makeRoom(size, row, states.size(), "TabularModel.transitions");
                for (int entry = 0; entry < row.size(); entry++) {
                    int next = row.index(entry);
                    if (!terminal.get(next)) {
                        int target = next / hiddenCount;
                        if (placeOfTarget[target] >= targetCount || targets[placeOfTarget[target]] != target) {
                            placeOfTarget[target] = targetCount;
                            targets[targetCount++] = target;
                        }
                        columns[size] = next + (placeOfTarget[target] - target) * hiddenCount;
                        values[size++] = row.probability(entry);
                    }
                }
                reward = expectedReward(state, action, row);
            }
            rewards[hidden] = reward;
            starts[hidden + 1] = size;
            largestReward = Math.max(largestReward, Math.abs(reward));
            lowestReward = Math.min(lowestReward, reward);
        }
        requireColumns(
                (long) targetCount * observationCount, "pairs of a visible value and an observation after one action");
        mostBranches = Math.max(mostBranches, targetCount * observationCount);
        return new Dynamics(arrays.share(targets, targetCount), rows(size), arrays.share(rewards, hiddenCount));
    }

    private double expectedReward(int state, int action, SparseDistribution row) {
        OptionalDouble stated = tables.expectedReward(state, action);
        double reward = stated.orElse(0);
        for (int entry = 0; stated.isEmpty() && entry < row.size(); entry++) {
            double earned = row.probability(entry)
                    * problem.reward(states.get(state), actions.get(action), states.get(row.index(entry)));
            reward += earned;
            // Terms that cancel still leave their rounding error in the sum.
            largestReward = Math.max(largestReward, Math.abs(earned));
        }
        if (!Double.isFinite(reward)) {
            throw new ModelException(
                    "Pomdp.reward is not finite for the action " + actions.get(action) + " in state number " + state);
        }
        return reward;
    }

    private SparseRows readSensor(int visible, int action) {
        int size = 0;
        for (int hidden = 0; hidden < hiddenCount; hidden++) {
            int state = visible * hiddenCount + hidden;
            if (!terminal.get(state)) {
                SparseDistribution row = observations.probabilities(action, state);
                makeRoom(size, row, observationCount, "Observations.probabilities");
                for (int entry = 0; entry < row.size(); entry++) {
                    columns[size] = row.index(entry);
                    values[size++] = row.probability(entry);
                }
            }
            starts[hidden + 1] = size;
        }
        return rows(size);
    }

    private SparseRows rows(int size) {
        return new SparseRows(
                arrays.share(starts, starts.length), arrays.share(columns, size), arrays.share(values, size));
    }

    private void makeRoom(int size, SparseDistribution row, int indexCount, String source) {
        requireIndices(row, indexCount, source);
        longestRow = Math.max(longestRow, row.size());
        if (size + row.size() > columns.length) {
            requireRoom(arrays.bytes() + 36L * (size + row.size()));
            columns = Arrays.copyOf(columns, Math.multiplyExact(2, size + row.size()));
            values = Arrays.copyOf(values, columns.length);
        }
    }

    private static void requireIndices(SparseDistribution row, int indexCount, String source) {
        if (row.index(row.size() - 1) >= indexCount) {
            throw new ModelException(source + " gave the index " + row.index(row.size() - 1)
                    + ", but the indices end at " + (indexCount - 1));
        }
    }

    private void requireRoom(long tableBytes) {
        long pairs = (long) tables.stateCount() * actionCount;
        long needed = tableBytes + BYTES_PER_PAIR * pairs;
        long allowed = Runtime.getRuntime().maxMemory() / 2;
        if (needed > allowed || pairs > Integer.MAX_VALUE / 2) {
            throw new IllegalArgumentException("the model is too large for the solver: its " + tables.stateCount()
                    + " states and " + actionCount + " actions need at least " + (needed >> 20)
                    + " MB, and the solver may use " + (allowed >> 20)
                    + " MB, which is half of Java's heap. IRPFT_OPTS=-Xmx16g gives Java more");
        }
    }

    private static void requireColumns(long count, String what) {
        if (count > MOST_COLUMNS) {
            throw new IllegalArgumentException(
                    "the model has " + count + " " + what + ", and the solver takes at most " + MOST_COLUMNS);
        }
    }

    List<SparseBelief> initialBelief() {
        SparseDistribution initial = tables.initialBelief();
        requireIndices(initial, states.size(), "TabularModel.initialBelief");
        SparseBelief.Parts parts = new SparseBelief.Parts(hiddenCount);
        for (int entry = 0; entry < initial.size(); entry++) {
            if (!terminal.get(initial.index(entry))) {
                parts.add(initial.index(entry), initial.probability(entry));
            }
        }
        return parts.list();
    }
}
