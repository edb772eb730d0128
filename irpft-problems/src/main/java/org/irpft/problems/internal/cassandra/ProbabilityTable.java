package org.irpft.problems.internal.cassandra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.irpft.problems.internal.modelfile.Distribution;
import org.jspecify.annotations.Nullable;

/**
 * The table T or O while it is read. Each action and state has a row, which other pairs may share, and the single entries that
 * later statements have changed.
 */
final class ProbabilityTable {
    static final int MAX_ROWS = 5_000_000;
    static final int MAX_ENTRIES = 20_000_000;
    private static final long MAX_WRITES = 200_000_000;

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

    ProbabilityTable(String name, Tokens tokens, Alphabet actions, Alphabet states, Alphabet outcomes) {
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
        count(row.size());
        forRows(action, state, index -> {
            Map<Integer, Double> replaced = changes.set(index, null);
            entries -= replaced == null ? 0 : replaced.size();
            rows[index] = row;
        });
    }

    void setEntry(int action, int state, int outcome, double probability) {
        if (outcome == Alphabet.ALL) {
            setRow(action, state, Distribution.constant(outcomes.size(), probability));
            return;
        }
        forRows(action, state, index -> {
            Map<Integer, Double> changed = changes.get(index);
            if (changed == null) {
                changed = new HashMap<>(4);
                changes.set(index, changed);
            }
            count(changed.put(outcome, probability) == null ? 1 : 0);
        });
    }

    private void forRows(int action, int state, IntConsumer change) {
        actions.covered(action)
                .forEach(a -> states.covered(state).forEach(s -> {
                    if (++writes > MAX_WRITES) {
                        throw tokens.error("the statements for " + name + " write over " + MAX_WRITES + " rows");
                    }
                    lines[a * states.size() + s] = tokens.line();
                    change.accept(a * states.size() + s);
                }));
    }

    private void count(int more) {
        entries += more;
        if (entries > MAX_ENTRIES) {
            throw tokens.error(name + " is over the limit of " + MAX_ENTRIES + " entries");
        }
    }

    /** Returns the rows, action by action, and checks that each sums to 1. */
    Distribution[] finish() {
        for (int index = 0; index < rows.length; index++) {
            Map<Integer, Double> changed = changes.set(index, null);
            if (changed != null) {
                count(rows[index].size());
                rows[index] = changed(rows[index], changed);
            }
            if (!rows[index].sumsToOne()) {
                String row = name + " for the action " + actions.variable().value(index / states.size())
                        + " and the state " + states.variable().value(index % states.size());
                throw lines[index] == 0
                        ? tokens.error("the file ends without " + row)
                        : tokens.errorAt(
                                lines[index],
                                row + " sums to " + (float) rows[index].writtenSum()
                                        + ", not to 1; this is the last line that sets it");
            }
        }
        return rows;
    }

    private static Distribution changed(Distribution row, Map<Integer, Double> changes) {
        Map<Integer, Double> all = new TreeMap<>(changes);
        IntStream.range(0, row.size())
                .forEach(entry -> all.putIfAbsent(row.outcome(entry), row.writtenSum() * row.probability(entry)));
        all.values().removeIf(probability -> probability == 0);
        return new Distribution(
                all.keySet().stream().mapToInt(outcome -> outcome).toArray(),
                all.values().stream().mapToDouble(probability -> probability).toArray());
    }
}
