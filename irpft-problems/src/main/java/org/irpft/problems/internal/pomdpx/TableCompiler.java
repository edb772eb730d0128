package org.irpft.problems.internal.pomdpx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Compiles the entries of a table (TBL) to a diagram. It splits the entries by the values of one parent after another, and never
 * by a parent that the remaining entries leave as {@code *}. The full table is therefore never made.
 */
final class TableCompiler {
    /** An entry that matches the parents' values so far, and how far these values have moved it into its numbers. */
    private record Match(TableEntry entry, long offset) {}

    /** What is left to compile below a node. Equal subproblems share one node. */
    private record Subproblem(List<Match> matches, long openParents) {}

    private final DiagramBuilder builder;
    private final Element parameter;
    private final Map<Subproblem, Diagram> compiled = new HashMap<>();

    private TableCompiler(DiagramBuilder builder, Element parameter) {
        this.builder = builder;
        this.parameter = parameter;
    }

    static Diagram compile(Element parameter, DiagramBuilder builder) {
        List<Match> matches = parameter.only("Entry").stream()
                .map(entry -> new Match(new TableEntry(entry, builder), 0))
                .toList();
        return new TableCompiler(builder, parameter).compile(matches, builder.parentMask());
    }

    private Diagram compile(List<Match> candidates, long unsplitParents) {
        builder.addSteps(candidates.size() + 1L);
        // An entry that matches everything below this node overwrites all earlier entries.
        long unsplit = unsplitParents | ~builder.parentMask();
        int first = candidates.size();
        long openParents = 0;
        while (first > 0) {
            TableEntry entry = candidates.get(--first).entry();
            openParents |= entry.dependsOn & unsplitParents;
            if ((entry.restricts & unsplit) == 0) {
                break;
            }
        }
        Subproblem subproblem = new Subproblem(List.copyOf(candidates.subList(first, candidates.size())), openParents);
        Diagram diagram = compiled.get(subproblem);
        if (diagram == null) {
            diagram = openParents == 0 ? leaf(subproblem.matches()) : split(subproblem);
            compiled.put(subproblem, diagram);
        }
        return diagram;
    }

    private Diagram split(Subproblem subproblem) {
        List<Match> matches = subproblem.matches();
        int parent = mostUsedParent(subproblem);
        // The places in the list of the entries that name each value, and of the entries with a wildcard.
        Map<Integer, List<Integer>> naming = new HashMap<>();
        List<Integer> wildcards = new ArrayList<>();
        for (int place = 0; place < matches.size(); place++) {
            int token = matches.get(place).entry().tokens[parent];
            (token < 0 ? wildcards : naming.computeIfAbsent(token, value -> new ArrayList<>())).add(place);
        }
        requireRoomForCopies(matches, parent, naming.size());
        return builder.branch(parent, value -> {
            List<Integer> places = new ArrayList<>(wildcards);
            places.addAll(naming.getOrDefault(value, List.of()));
            places.sort(null);
            List<Match> remaining = new ArrayList<>(places.size());
            for (int place : places) {
                Match match = matches.get(place);
                long shift = value * match.entry().strides[parent];
                remaining.add(shift == 0 ? match : new Match(match.entry(), match.offset() + shift));
            }
            return compile(remaining, subproblem.openParents() & ~(1L << parent));
        });
    }

    /**
     * A first entry that fills whole rows is copied into every row that a later entry changes. Counting these copies beforehand
     * refuses an oversized table at once, and not after filling the memory.
     */
    private void requireRoomForCopies(List<Match> matches, int parent, int changedRows) {
        TableEntry first = matches.get(0).entry();
        long outcomes = ~builder.parentMask();
        if ((first.dependsOn & outcomes) != 0
                || first.numbers.length > 1
                || first.numbers[0] == 0
                || (first.restricts & 1L << parent) != 0
                || matches.stream().skip(1).anyMatch(match -> (match.entry().restricts & outcomes) == 0)) {
            return;
        }
        builder.requireRoomForFullRows(changedRows);
    }

    /** Splitting by the parent that most entries depend on copies the fewest entries to several children. */
    private int mostUsedParent(Subproblem subproblem) {
        int[] uses = new int[builder.parentCount];
        for (Match match : subproblem.matches()) {
            for (long rest = match.entry().dependsOn & subproblem.openParents(); rest != 0; rest &= rest - 1) {
                uses[Long.numberOfTrailingZeros(rest)]++;
            }
        }
        int best = 0;
        for (int parent = 1; parent < uses.length; parent++) {
            best = uses[parent] > uses[best] ? parent : best;
        }
        return best;
    }

    private Diagram leaf(List<Match> matches) {
        for (int place = 0; place < matches.size(); place++) {
            TableEntry entry = matches.get(place).entry();
            long offset = matches.get(place).offset();
            if (entry.isIdentity) {
                builder.write(outcomeAt(entry, offset / entry.rowLength), 1);
            } else if (place > 0 || entry.rowLength > 1 || entry.numbers[(int) offset] != 0) {
                write(entry, builder.parentCount, 0, (int) offset);
            }
        }
        return builder.finishRow(
                matches.isEmpty() ? parameter : matches.get(matches.size() - 1).entry().element);
    }

    /** Returns the outcome in a column of an entry that has the token EACH for every outcome variable. */
    private int outcomeAt(TableEntry entry, long column) {
        int outcome = 0;
        for (int variable = builder.parentCount; variable < entry.tokens.length; variable++) {
            Slot slot = builder.slots.get(variable);
            outcome += (int) (column / Math.max(1, entry.strides[variable]) % slot.size()) * slot.stride();
        }
        return outcome;
    }

    /** Writes the cells of an entry for all values of the outcome variables from this variable on. */
    private void write(TableEntry entry, int variable, int outcome, int offset) {
        if (variable == entry.tokens.length) {
            builder.write(outcome, entry.numbers[offset]);
            return;
        }
        Slot slot = builder.slots.get(variable);
        int token = entry.tokens[variable];
        for (int value = Math.max(0, token); value < (token < 0 ? slot.size() : token + 1); value++) {
            write(entry, variable + 1, outcome + value * slot.stride(), (int)
                    (offset + value * entry.strides[variable]));
        }
    }
}
