package org.irpft.experiments.internal.study;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What names a variant in the results.
 *
 * @param sweep its value of each swept key
 * @param planner its planner's label
 */
public record Cell(List<String> sweep, String planner) {
    private static final int LONGEST_TEXT = 1000;

    public Cell {
        sweep = List.copyOf(sweep);
        requireNonNull(planner, "planner");
    }

    static boolean isOneLine(String text) {
        return !text.isBlank()
                && text.length() <= LONGEST_TEXT
                && text.chars().noneMatch(c -> Character.isISOControl(c) || c == '\uFFFD' || c == '\uFEFF');
    }

    /** Such as {@code ir-pft at search.particles=5}. */
    public String describe(List<String> sweptKeys) {
        return planner
                + (sweep.isEmpty()
                        ? ""
                        : IntStream.range(0, sweep.size())
                                .mapToObj(i -> sweptKeys.get(i) + "=" + sweep.get(i))
                                .collect(Collectors.joining(", ", " at ", "")));
    }
}
