package org.irpft.experiments.internal.report;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.irpft.experiments.internal.results.Manifest;
import org.irpft.experiments.internal.study.Cell;
import org.irpft.experiments.internal.study.Skip;

/** The variants of a study, arranged by problem and planner. */
final class ProblemGrid {
    /** The variants of one problem at one point of its sweep, by the label of the planner. */
    record Line(String problem, List<String> sweep, Map<String, Summary> byPlanner) {
        /** Returns the score of the line. A line whose planners were all skipped has none. */
        Optional<Quantity> score() {
            return byPlanner.values().stream()
                    .findFirst()
                    .map(summary -> summary.scored().quantity());
        }
    }

    private final Manifest manifest;
    private final List<Summary> summaries;
    private final Map<List<String>, Line> lines = new LinkedHashMap<>();
    private final List<String> planners = new ArrayList<>();

    ProblemGrid(Manifest manifest, List<Summary> summaries) {
        this.manifest = manifest;
        this.summaries = summaries;
        summaries.forEach(
                summary -> lineOf(summary.cell()).byPlanner().put(summary.cell().planner(), summary));
        lines.values().forEach(line -> addInOrder(List.copyOf(line.byPlanner().keySet())));
        for (Skip skip : manifest.skips()) {
            lineOf(skip.cell());
            addInOrder(List.of(skip.cell().planner()));
        }
    }

    private Line lineOf(Cell cell) {
        return lines.computeIfAbsent(cell.sweep(), sweep -> new Line(problemOf(cell), sweep, new LinkedHashMap<>()));
    }

    /** A planner that the earlier problems skipped goes before the planner that follows it in the study. */
    private void addInOrder(List<String> labels) {
        int next = planners.size();
        for (String label : Lists.reverse(labels)) {
            if (!planners.contains(label)) {
                planners.add(next, label);
            }
            next = planners.indexOf(label);
        }
    }

    String problemOf(Cell cell) {
        int key = ShownKeys.problemKey(manifest.sweptKeys());
        return key < 0 ? manifest.problem(0) : cell.sweep().get(key);
    }

    Manifest manifest() {
        return manifest;
    }

    List<Line> lines() {
        return List.copyOf(lines.values());
    }

    List<String> planners() {
        return List.copyOf(planners);
    }

    List<String> problems() {
        return lines.values().stream().map(Line::problem).distinct().toList();
    }

    boolean hasSeveralProblems() {
        return problems().size() > 1;
    }

    List<Summary> summariesOf(String problem) {
        return summaries.stream()
                .filter(summary -> problemOf(summary.cell()).equals(problem))
                .toList();
    }

    /** Returns each problem at the last point of its sweep at which a planner ran. */
    List<Line> lastPoints() {
        Map<String, Line> last = new LinkedHashMap<>();
        lines.values().stream()
                .filter(line -> !line.byPlanner().isEmpty())
                .forEach(line -> last.put(line.problem(), line));
        return List.copyOf(last.values());
    }
}
