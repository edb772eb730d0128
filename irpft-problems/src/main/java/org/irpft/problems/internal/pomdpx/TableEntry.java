package org.irpft.problems.internal.pomdpx;

import java.util.List;
import java.util.stream.Collectors;

/** One {@code Entry} of a table: a pattern over the function's variables, and the numbers of the cells that it matches. */
final class TableEntry {
    /** The token {@code *}, which gives every value the same number. */
    static final int SAME = -1;

    /** The token {@code -}, which gives each value its own number. */
    static final int EACH = -2;

    final Element element;

    /** For each variable: a value, SAME or EACH. */
    final int[] tokens;

    /** For each variable with the token EACH, the distance between the numbers of successive values. */
    final long[] strides;

    /** The variables on which the entry depends, as a bit mask. */
    final long dependsOn;

    /** The variables of which the entry matches only one value, as a bit mask. */
    final long restricts;

    final boolean isIdentity;
    final double[] numbers;

    /** The number of cells in one row, which is the product of the sizes of the outcomes with the token EACH. */
    final long rowLength;

    TableEntry(Element element, DiagramBuilder function) {
        this.element = element;
        element.only("Instance", "ProbTable", "ValueTable");
        Element table = element.child("ProbTable", "ValueTable");
        String keyword = table.text().strip();
        boolean isUniform = keyword.equalsIgnoreCase("uniform");
        isIdentity = keyword.equalsIgnoreCase("identity");
        if ((isUniform || isIdentity) && !function.isProbability()) {
            throw table.error("'" + keyword + "' is for probabilities, not for rewards");
        }
        tokens = readInstance(element.child("Instance"), function.slots, isUniform);
        strides = new long[tokens.length];
        // A double cannot overflow here, and is exact for every count that can match a table.
        double cells = 1;
        double rowCells = 1;
        double outcomes = 1;
        long depends = 0;
        long single = 0;
        for (int i = tokens.length - 1; i >= 0; i--) {
            int size = function.slots.get(i).size();
            strides[i] = tokens[i] == EACH ? (long) cells : 0;
            cells *= tokens[i] == EACH ? size : 1;
            rowCells = i >= function.parentCount ? cells : rowCells;
            outcomes *= i >= function.parentCount ? size : 1;
            depends |= tokens[i] != SAME ? 1L << i : 0;
            single |= tokens[i] >= 0 ? 1L << i : 0;
        }
        dependsOn = depends;
        restricts = single;
        rowLength = (long) rowCells;
        if (isIdentity && (cells != rowCells * rowCells || rowCells != outcomes)) {
            throw table.error(
                    "'identity' needs a - for the variable itself, and a - for a parent that has as many values");
        }
        numbers = isIdentity
                ? new double[] {1}
                : isUniform ? new double[] {1 / outcomes} : table.numbers(function.isProbability());
        if (!isIdentity && numbers.length != cells) {
            throw table.error("<" + table.name() + "> has " + numbers.length + " numbers, but its <Instance> needs "
                    + (long) cells + ": one for each combination of the values marked with -");
        }
    }

    private static int[] readInstance(Element instance, List<Slot> slots, boolean hasOneNumber) {
        List<String> words = instance.words();
        if (words.size() != slots.size()) {
            throw instance.error("<Instance> has " + words.size() + " values, but needs " + slots.size()
                    + ", one for each of: " + slots.stream().map(Slot::name).collect(Collectors.joining(" ")));
        }
        int[] tokens = new int[words.size()];
        for (int i = 0; i < tokens.length; i++) {
            tokens[i] = switch (words.get(i)) {
                case "*" -> SAME;
                case "-" -> hasOneNumber ? SAME : EACH;
                default -> slots.get(i).valueOf(words.get(i), instance);
            };
        }
        return tokens;
    }
}
