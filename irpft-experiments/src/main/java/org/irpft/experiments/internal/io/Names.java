package org.irpft.experiments.internal.io;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Matches the names that people type. */
public final class Names {
    private static final int LONGEST_COMPARED = 80;
    private static final int MOST_LISTED = 20;

    private Names() {}

    /** Returns whether two names differ only in case, hyphens and underscores. */
    public static boolean same(String typed, String known) {
        return squeeze(typed).equals(squeeze(known));
    }

    private static String squeeze(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
    }

    /** Returns the end of a message about an unknown name, with the nearest valid name and the list of valid names. */
    public static String suggest(String typed, Collection<String> known) {
        String wanted = squeeze(shorten(typed));
        ToDoubleFunction<String> distance = name ->
                squeeze(name).startsWith(wanted) ? 0.5 + name.length() / 1000.0 : editDistance(wanted, squeeze(name));
        String nearest = known.stream()
                .min(Comparator.comparingDouble(distance))
                .filter(name -> distance.applyAsDouble(name) <= Math.max(2, wanted.length() / 2.0))
                .map(name -> "did you mean '" + name + "'? ")
                .orElse("");
        String listed = known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        return known.isEmpty()
                ? "there are none to choose from"
                : nearest
                        + (nearest.isEmpty() ? "valid: " : "Valid: ")
                        + listed
                        + (known.size() > MOST_LISTED ? ", ..." : "");
    }

    /** Shortens a text so that it can be quoted on one line. */
    public static String shorten(String text) {
        String line = text.length() <= LONGEST_COMPARED ? text : text.substring(0, LONGEST_COMPARED) + "...";
        return line.replaceAll("\\p{Cntrl}", " ");
    }

    private static int editDistance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
