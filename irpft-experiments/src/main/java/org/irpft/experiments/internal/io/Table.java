package org.irpft.experiments.internal.io;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of text under a header, for a terminal or a page. */
public record Table(List<String> header, List<List<String>> rows) {
    /** Returns the table in aligned columns. An empty header is left out. */
    public String toText() {
        List<List<String>> lines = header.isEmpty()
                ? rows
                : Stream.concat(Stream.of(header), rows.stream()).toList();
        Map<Integer, Integer> widths = new HashMap<>();
        lines.forEach(line -> IntStream.range(0, line.size())
                .forEach(column -> widths.merge(column, line.get(column).length(), Math::max)));
        return lines.stream()
                .map(line -> IntStream.range(0, line.size())
                        .mapToObj(column -> line.get(column)
                                + " "
                                        .repeat(widths.getOrDefault(column, 0)
                                                - line.get(column).length()))
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .collect(Collectors.joining("\n"));
    }
}
