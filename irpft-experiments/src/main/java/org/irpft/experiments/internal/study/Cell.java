package org.irpft.experiments.internal.study;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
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

    /** Why a text cannot name a variant, if it cannot. */
    static Optional<String> flaw(String text) {
        if (text.isBlank()) {
            return Optional.of("is empty");
        }
        if (text.length() > LONGEST_TEXT) {
            return Optional.of("has " + text.length() + " characters, which is over the limit of " + LONGEST_TEXT);
        }
        return text.chars()
                .filter(c -> Character.isISOControl(c) || c == '\uFFFD' || c == '\uFEFF')
                .boxed()
                .findFirst()
                .map(c -> c == '\uFFFD'
                        ? "has a character that could not be decoded; use UTF-8"
                        : (c == '\n'
                                        ? "has a line break"
                                        : String.format(Locale.ROOT, "has the control character U+%04X", c))
                                + "; in double quotes a backslash starts an escape, so write LaTeX in single quotes");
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
