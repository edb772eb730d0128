package org.irpft.experiments.internal.report;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.experiments.internal.study.Cell;

/**
 * The swept keys that a table or a figure shows. Within one problem these are neither the problem itself, nor the keys
 * that only other problems sweep.
 */
record ShownKeys(List<String> all, List<Integer> indices) {

    static ShownKeys of(List<String> all, List<Summary> summaries) {
        return new ShownKeys(
                all,
                IntStream.range(0, all.size())
                        .filter(key -> {
                            Set<String> values = summaries.stream()
                                    .map(summary -> summary.cell().sweep().get(key))
                                    .collect(Collectors.toSet());
                            return values.size() > 1 || !(key == problemKey(all) || values.contains(""));
                        })
                        .boxed()
                        .toList());
    }

    /** Returns the index of the swept key that chooses the problem, or −1. */
    static int problemKey(List<String> keys) {
        return keys.contains(Cell.PROBLEM) ? keys.indexOf(Cell.PROBLEM) : keys.indexOf("problem.type");
    }

    List<String> names() {
        return indices.stream().map(all::get).toList();
    }

    List<String> values(Cell cell) {
        return indices.stream().map(cell.sweep()::get).toList();
    }

    String describe(Cell cell) {
        return new Cell(values(cell), cell.planner()).describe(names());
    }

    ShownKeys without(int key) {
        return new ShownKeys(all, indices.stream().filter(index -> index != key).toList());
    }

    /** Returns a key's last word, unless another swept key has the same, as search.particles and filter.particles do. */
    String shortName(int key) {
        String last = lastWord(all.get(key));
        return all.stream().filter(other -> lastWord(other).equals(last)).count() > 1 ? all.get(key) : last;
    }

    /** A component's key {@code type} is called by the name of the component. */
    static String lastWord(String key) {
        String path = key.replaceFirst("\\.type$", "");
        return path.substring(path.lastIndexOf('.') + 1);
    }

    /**
     * Returns the name of each variant in a figure. The planner and each value are shortened on their own, and only if
     * they are very long, so that no name loses a value. A planner that all variants have is left out beside the values.
     */
    Map<Cell, String> seriesNames(List<Summary> summaries) {
        List<Cell> cells = summaries.stream().map(Summary::cell).toList();
        Map<String, String> planners =
                Style.labels(cells.stream().map(Cell::planner).toList());
        Map<String, String> values = Style.labels(
                cells.stream().flatMap(cell -> values(cell).stream()).toList());
        boolean namesPlanner = planners.size() > 1
                || cells.stream().map(this::values).distinct().count() == 1;
        return cells.stream()
                .collect(Collectors.toMap(
                        cell -> cell,
                        cell -> Stream.concat(
                                        Stream.of(cell.planner())
                                                .filter(unused -> namesPlanner)
                                                .map(planners::get),
                                        indices.stream()
                                                .map(key -> shortName(key) + " "
                                                        + values.get(
                                                                cell.sweep().get(key))))
                                .collect(Collectors.joining(", "))));
    }
}
