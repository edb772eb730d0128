package org.irpft.experiments.internal.study;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The name of a variant in the results.
 *
 * @param sweep the variant's value of each swept key; empty for a key that only other problems sweep
 * @param planner the label of the variant's planner
 */
public record Cell(List<String> sweep, String planner) {
    /** The swept key whose value is the label of the problem. */
    public static final String PROBLEM = "problem";

    private static final int LONGEST_TEXT = 1000;

    public Cell {
        sweep = List.copyOf(sweep);
        requireNonNull(planner, "planner");
    }

    /** Returns the reason why a text cannot be part of a variant's name, if there is one. */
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

    /** Returns the label of the problem, if the study has several problems. */
    public Optional<String> problem(List<String> sweptKeys) {
        return Optional.of(sweptKeys.indexOf(PROBLEM))
                .filter(index -> index >= 0)
                .map(sweep::get);
    }

    /** Returns the name for people, such as {@code ir-pft at search.particles=5}. */
    public String describe(List<String> sweptKeys) {
        return planner
                + (sweep.isEmpty()
                        ? ""
                        : IntStream.range(0, sweep.size())
                                .filter(i -> !sweep.get(i).isEmpty())
                                .mapToObj(i -> sweptKeys.get(i) + "=" + sweep.get(i))
                                .collect(Collectors.joining(", ", " at ", "")));
    }
}
