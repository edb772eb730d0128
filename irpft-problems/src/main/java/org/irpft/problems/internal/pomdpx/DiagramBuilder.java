package org.irpft.problems.internal.pomdpx;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.irpft.problems.internal.modelfile.Distribution;

/** Makes the nodes of one function's diagram, and checks its rows. Tables and decision diagrams are both compiled through it. */
final class DiagramBuilder {
    /** A set of the function's variables is a bit mask. */
    private static final int MAX_VARIABLES = Long.SIZE - 1;

    /** The parents, and then the outcomes, which are the variables that the function defines. A reward has no outcomes. */
    final List<Slot> slots;

    final int parentCount;
    private final Element function;
    private final String name;
    private final Budget budget;

    /** The value of each parent on the way to the present node, or −1. */
    private final int[] path;

    /** The entries of the present row: each key has the outcome in its upper half, and the place of its number below. */
    private long[] keys = new long[16];

    private double[] numbers = new double[keys.length];
    private int written;

    DiagramBuilder(Element function, String name, List<Slot> parents, List<Slot> outcomes, Budget budget) {
        this.function = function;
        this.name = name;
        this.budget = budget;
        slots = Stream.concat(parents.stream(), outcomes.stream()).toList();
        parentCount = parents.size();
        path = new int[parentCount];
        Arrays.fill(path, -1);
        if (slots.size() > MAX_VARIABLES) {
            throw function.error("the function of " + name + " is over the limit of " + MAX_VARIABLES + " variables");
        }
    }

    boolean isProbability() {
        return slots.size() > parentCount;
    }

    long parentMask() {
        return (1L << parentCount) - 1;
    }

    void addSteps(long count) {
        budget.addSteps(count, function);
    }

    /** Counts a node with this many children or entries towards the limits. */
    void addNode(long entries) {
        budget.addNode(function);
        budget.addEntries(entries, function);
    }

    /** Refuses the function if this many further rows, each with every outcome, would be over the limit. */
    void requireRoomForFullRows(long rows) {
        long entries = rows;
        for (Slot outcome : slots.subList(parentCount, slots.size())) {
            entries *= outcome.size();
        }
        budget.requireRoom(entries, function);
    }

    Diagram branch(int parent, IntFunction<Diagram> childOfValue) {
        Slot slot = slots.get(parent);
        addNode(slot.size());
        Diagram[] children = new Diagram[slot.size()];
        for (int value = 0; value < children.length; value++) {
            path[parent] = value;
            children[value] = childOfValue.apply(value);
        }
        path[parent] = -1;
        return Diagram.branch(slot, children);
    }

    /** Sets an entry of the present row. The last number for an outcome wins. */
    void write(int outcome, double number) {
        addSteps(1);
        if (number == 0 && written == 0) {
            return;
        }
        if (written == keys.length) {
            budget.addEntries(written, function);
            keys = Arrays.copyOf(keys, 2 * written);
            numbers = Arrays.copyOf(numbers, 2 * written);
        }
        keys[written] = ((long) outcome << Integer.SIZE) | written;
        numbers[written++] = number;
    }

    /** Turns the present row into a leaf, and begins a new row. A wrong sum is blamed on the given element. */
    Diagram finishRow(Element blamed) {
        Arrays.sort(keys, 0, written);
        int[] outcomes = new int[written];
        double[] values = new double[written];
        int size = 0;
        for (int i = 0; i < written; i++) {
            int outcome = (int) (keys[i] >> Integer.SIZE);
            boolean isLast = i + 1 == written || keys[i + 1] >> Integer.SIZE != outcome;
            if (isLast && numbers[(int) keys[i]] != 0) {
                outcomes[size] = outcome;
                values[size++] = numbers[(int) keys[i]];
            }
        }
        written = 0;
        addNode(size);
        if (!isProbability()) {
            return Diagram.ofReward(size == 0 ? 0 : values[0]);
        }
        Distribution row = new Distribution(Arrays.copyOf(outcomes, size), Arrays.copyOf(values, size));
        if (!row.sumsToOne()) {
            throw blamed.error("the probabilities of " + name + describePath()
                    + (size == 0 ? " are missing or all 0" : " sum to " + (float) row.writtenSum() + ", not to 1"));
        }
        return Diagram.ofRow(row);
    }

    private String describePath() {
        StringJoiner given = new StringJoiner(", ", " given ", "").setEmptyValue("");
        for (int parent = 0; parent < parentCount; parent++) {
            if (path[parent] >= 0) {
                given.add(slots.get(parent).name() + " = "
                        + slots.get(parent).variable().value(path[parent]));
            }
        }
        return given.toString();
    }
}
