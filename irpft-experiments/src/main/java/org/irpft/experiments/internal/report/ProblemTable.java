package org.irpft.experiments.internal.report;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.irpft.api.MetricInfo;
import org.irpft.experiments.internal.io.Table;
import org.irpft.experiments.internal.results.Csv;
import org.irpft.experiments.internal.study.Cell;
import org.irpft.experiments.internal.study.Skip;

/** The main table of a study over several problems: a row for each problem, and a column for each planner. */
record ProblemTable(ProblemGrid grid) {

    Table forPeople(String plusMinus) {
        return new Table(
                Stream.concat(namingHeader().stream(), grid.planners().stream()).toList(),
                grid.lines().stream()
                        .map(line -> Stream.concat(
                                        names(
                                                line,
                                                line.score()
                                                        .map(score -> score.heading()
                                                                + (score.info().higherIsBetter()
                                                                        ? ""
                                                                        : " (lower is better)"))
                                                        .orElse("-"))
                                                .stream(),
                                        grid.planners().stream().map(planner -> cell(line, planner, plusMinus)))
                                .toList())
                        .toList());
    }

    /** Returns the swept keys, of which one is the problem, and then the score. */
    private List<String> namingHeader() {
        return Stream.concat(grid.manifest().sweptKeys().stream(), Stream.of("score"))
                .toList();
    }

    int namingColumns() {
        return namingHeader().size();
    }

    private static List<String> names(ProblemGrid.Line line, String score) {
        return Stream.concat(line.sweep().stream(), Stream.of(score)).toList();
    }

    private String cell(ProblemGrid.Line line, String planner, String plusMinus) {
        Summary summary = line.byPlanner().get(planner);
        if (summary == null) {
            return skip(line, planner).isPresent() ? "skipped" : "-";
        }
        return summary.score().format(plusMinus)
                + shortfall(summary).map(text -> " (" + text + ")").orElse("");
    }

    private Optional<String> shortfall(Summary summary) {
        int planned = grid.manifest().episodes(summary.variant());
        return summary.scored().episodes() < planned
                ? Optional.of(summary.scored().episodes() + " of " + planned)
                : Optional.empty();
    }

    private Optional<Skip> skip(ProblemGrid.Line line, String planner) {
        Cell cell = new Cell(line.sweep(), planner);
        return grid.manifest().skips().stream()
                .filter(skip -> skip.cell().equals(cell))
                .findFirst();
    }

    /** Returns sentences that explain the cells. */
    List<String> legend(String plusMinus) {
        List<Summary> all = grid.lines().stream()
                .flatMap(line -> line.byPlanner().values().stream())
                .toList();
        IntSummaryStatistics episodes = all.stream()
                .mapToInt(summary -> grid.manifest().episodes(summary.variant()))
                .summaryStatistics();
        List<String> lines = new ArrayList<>();
        lines.add("Each cell is the problem's own score over "
                + (episodes.getMin() < episodes.getMax() ? episodes.getMin() + " to " : "") + episodes.getMax()
                + " episodes. "
                + plusMinus + " is the half-width of the 95 % confidence interval"
                + (all.stream()
                                .anyMatch(summary ->
                                        summary.scored().quantity().info().kind() != MetricInfo.Kind.MEAN)
                        ? ", and brackets hold the interval of a rate or a CVaR."
                        : "."));
        if (all.stream().anyMatch(summary -> shortfall(summary).isPresent())) {
            lines.add(
                    "(k of n) says that only k episodes have a score. The others failed, are missing or have no value, so the cell may be biased.");
        }
        lines.addAll(skips());
        return lines;
    }

    /** Returns a sentence for each reason for a skip, which names the planners and the problems. */
    List<String> skips() {
        Map<String, Map<String, Set<String>>> byReason = new LinkedHashMap<>();
        for (Skip skip : grid.manifest().skips()) {
            byReason.computeIfAbsent(skip.reason(), unused -> new LinkedHashMap<>())
                    .computeIfAbsent(skip.cell().planner(), unused -> new LinkedHashSet<>())
                    .add(skip.problem());
        }
        return byReason.entrySet().stream()
                .map(reason -> reason.getValue().entrySet().stream()
                        .map(planner -> planner.getKey() + " on " + String.join(", ", planner.getValue()))
                        .collect(Collectors.joining(
                                "; ", "Skipped ", ": " + reason.getKey().replaceAll("\\s+", " "))))
                .toList();
    }

    String csv() {
        List<String> header = new ArrayList<>(namingHeader());
        grid.planners()
                .forEach(planner ->
                        Stream.of("", "_lower", "_upper", "_note").forEach(suffix -> header.add(planner + suffix)));
        StringBuilder text =
                new StringBuilder(Csv.line(header.stream().map(Csv::inert).toList()));
        for (ProblemGrid.Line line : grid.lines()) {
            List<String> fields = new ArrayList<>(
                    names(line, line.score().map(score -> score.info().name()).orElse("")));
            fields.replaceAll(Csv::inert);
            for (String planner : grid.planners()) {
                Optional<Summary> summary = Optional.ofNullable(line.byPlanner().get(planner));
                Interval score = summary.map(Summary::score).orElse(Interval.UNKNOWN);
                DoubleStream.of(score.mean(), score.lower(), score.upper())
                        .mapToObj(Csv::number)
                        .forEach(fields::add);
                fields.add(summary.flatMap(this::shortfall)
                        .map(count -> count + " episodes")
                        .or(() -> skip(line, planner)
                                .map(skip -> "skipped: " + skip.reason().replaceAll("\\s+", " ")))
                        .orElse(""));
            }
            text.append(Csv.line(fields));
        }
        return text.toString();
    }

    String latex() {
        return Latex.of(forPeople("±"), namingColumns(), legend("±"));
    }

    String markdown() {
        return Markdown.table(forPeople("±"), namingColumns()) + "\n" + Markdown.list(legend("±"));
    }
}
