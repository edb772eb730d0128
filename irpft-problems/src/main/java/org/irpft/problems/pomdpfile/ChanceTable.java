package org.irpft.problems.pomdpfile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** T or O while it is read: for each action and state, a row that others may share, and the entries set since. */
final class ChanceTable {
    /** The format's own. */
    static final double TOLERANCE = 1.0001e-5;

    static final int MOST_ROWS = 5_000_000;
    static final int MOST_ENTRIES = 20_000_000;
    private static final long MOST_WRITES = 200_000_000;

    final Alphabet outcomes;
    private final String name;
    private final Tokens tokens;
    private final Alphabet actions;
    private final Alphabet states;
    private final Distribution[] rows;
    private final List<@Nullable Map<Integer, Double>> changes;
    private final int[] lines;
    private long writes;
    private long entries;

    ChanceTable(String name, Tokens tokens, Alphabet actions, Alphabet states, Alphabet outcomes) {
        if ((long) actions.size() * states.size() > MOST_ROWS) {
            throw tokens.error("actions times states are over the limit of " + MOST_ROWS);
        }
        this.name = name;
        this.tokens = tokens;
        this.actions = actions;
        this.states = states;
        this.outcomes = outcomes;
        rows = new Distribution[actions.size() * states.size()];
        Arrays.fill(rows, Distribution.constant(0, 0));
        changes = new ArrayList<>(Collections.<@Nullable Map<Integer, Double>>nCopies(rows.length, null));
        lines = new int[rows.length];
    }

    void setRow(int action, int state, Distribution row) {
        count(row.outcomes.length);
        forRows(action, state, index -> {
            Map<Integer, Double> replaced = changes.set(index, null);
            entries -= replaced == null ? 0 : replaced.size();
            rows[index] = row;
        });
    }

    void setEntry(int action, int state, int outcome, double chance) {
        if (outcome == Alphabet.ALL) {
            setRow(action, state, Distribution.constant(outcomes.size(), chance));
            return;
        }
        forRows(action, state, index -> {
            Map<Integer, Double> changed = changes.get(index);
            if (changed == null) {
                changed = new HashMap<>(4);
                changes.set(index, changed);
            }
            count(changed.put(outcome, chance) == null ? 1 : 0);
        });
    }

    private void forRows(int action, int state, IntConsumer change) {
        actions.covered(action)
                .forEach(a -> states.covered(state).forEach(s -> {
                    if (++writes > MOST_WRITES) {
                        throw tokens.error("the statements for " + name + " write over " + MOST_WRITES + " rows");
                    }
                    lines[a * states.size() + s] = tokens.line();
                    change.accept(a * states.size() + s);
                }));
    }

    private void count(int more) {
        entries += more;
        if (entries > MOST_ENTRIES) {
            throw tokens.error(name + " is over the limit of " + MOST_ENTRIES + " entries");
        }
    }

    /** The rows, action by action. Each must sum to 1. */
    Distribution[] finish() {
        for (int index = 0; index < rows.length; index++) {
            Map<Integer, Double> changed = changes.set(index, null);
            if (changed != null) {
                count(rows[index].outcomes.length);
                rows[index] = changed(rows[index], changed);
            }
            if (Math.abs(rows[index].total - 1) > TOLERANCE) {
                String row = name + " for the action " + actions.symbols().get(index / states.size())
                        + " and the state " + states.symbols().get(index % states.size());
                throw lines[index] == 0
                        ? tokens.error("the file ends without " + row)
                        : tokens.errorAt(
                                lines[index],
                                row + " sums to " + (float) rows[index].total
                                        + ", not to 1; this is the last line that sets it");
            }
        }
        return rows;
    }

    private static Distribution changed(Distribution row, Map<Integer, Double> changes) {
        Map<Integer, Double> all = new TreeMap<>(changes);
        IntStream.range(0, row.outcomes.length)
                .forEach(place -> all.putIfAbsent(row.outcomes[place], row.total * row.chances[place]));
        all.values().removeIf(chance -> chance == 0);
        return new Distribution(
                all.keySet().stream().mapToInt(outcome -> outcome).toArray(),
                all.values().stream().mapToDouble(chance -> chance).toArray());
    }
}
