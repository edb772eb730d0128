package org.irpft.problems.internal.cassandra;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.irpft.problems.internal.modelfile.Distribution;

/** The statements for R, kept as they were written, because the full table can have a hundred million entries. */
final class RewardTable {
    private static final long MAX_LOOK_UPS = 500_000_000;
    private static final int NEXT = 4;
    private static final int OBSERVATION = 8;

    private record Place(int action, int state, int next, int observation) {}

    private record Entry(int order, double reward) {}

    private final Map<Place, Entry> entries = new HashMap<>();
    /** The patterns in use, each with a bit for every reference that is not a star. */
    private final BitSet patterns = new BitSet();

    private int statements;
    private long lookUps;

    void set(int action, int state, int next, int observation, double reward, Tokens tokens) {
        entries.put(new Place(action, state, next, observation), new Entry(statements++, reward));
        patterns.set((action < 0 ? 0 : 1)
                | (state < 0 ? 0 : 2)
                | (next < 0 ? 0 : NEXT)
                | (observation < 0 ? 0 : OBSERVATION));
        if (entries.size() > ProbabilityTable.MAX_ENTRIES) {
            throw tokens.error("R is over the limit of " + ProbabilityTable.MAX_ENTRIES + " entries");
        }
    }

    /** Returns the reward of the last statement that covers this entry. */
    private double at(int action, int state, int next, int observation) {
        Entry latest = null;
        for (int pattern = patterns.nextSetBit(0); pattern >= 0; pattern = patterns.nextSetBit(pattern + 1)) {
            Entry entry = entries.get(new Place(
                    named(pattern & 1, action),
                    named(pattern & 2, state),
                    named(pattern & NEXT, next),
                    named(pattern & OBSERVATION, observation)));
            latest = entry != null && (latest == null || entry.order() > latest.order()) ? entry : latest;
            lookUps++;
        }
        return latest == null ? 0 : latest.reward();
    }

    private static int named(int bit, int index) {
        return bit == 0 ? Alphabet.ALL : index;
    }

    /**
     * Returns for each row of T the reward of each next state, averaged over the observations. A row whose rewards are all equal
     * keeps a single number.
     */
    double[][] finish(Distribution[] transitions, Distribution[] sensors, int states, Tokens tokens) {
        boolean observed = patterns.stream().anyMatch(pattern -> pattern >= OBSERVATION);
        boolean arrives = patterns.stream().anyMatch(pattern -> pattern >= NEXT);
        double[][] rewards = new double[transitions.length][];
        long kept = 0;
        for (int row = 0; row < rewards.length; row++) {
            int action = row / states;
            int state = row % states;
            double[] all = IntStream.range(0, arrives ? transitions[row].size() : 1)
                    .map(transitions[row]::outcome)
                    .mapToDouble(next -> observed
                            ? mean(action, state, next, sensors[action * states + next])
                            : at(action, state, next, 0))
                    .toArray();
            rewards[row] = Arrays.stream(all).allMatch(reward -> reward == all[0]) ? new double[] {all[0]} : all;
            kept += rewards[row].length;
            if (lookUps > MAX_LOOK_UPS || kept > ProbabilityTable.MAX_ENTRIES) {
                throw tokens.error(
                        "R depends on the next state or the observation, and T and O have too many entries to"
                                + " compute it for each; give rewards that depend on the action and the state alone");
            }
        }
        return rewards;
    }

    private double mean(int action, int state, int next, Distribution sensor) {
        return IntStream.range(0, sensor.size())
                .mapToDouble(entry -> sensor.probability(entry) * at(action, state, next, sensor.outcome(entry)))
                .sum();
    }
}
