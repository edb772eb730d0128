package org.irpft.experiments.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.experiments.internal.io.Table;
import org.irpft.experiments.internal.results.Csv;

/** Lays the comparison over problems out as tables for people, and as {@code normalised.csv} and {@code aggregates.csv}. */
record ComparisonTables(Comparison comparison) {

    /** Returns the scores that become 0 and 1 on each problem. */
    Table scales() {
        return new Table(
                List.of("problem", "0 is", "1 is", "score at 0", "score at 1"),
                comparison.problems().stream()
                        .map(problem -> List.of(
                                problem.label(),
                                problem.zeroSource(),
                                problem.oneSource(),
                                Digits.significant(problem.scale().zero(), 4),
                                Digits.significant(problem.scale().one(), 4)))
                        .toList());
    }

    static Table aggregates(ProblemSet set) {
        return byPlanner(
                set,
                List.of(
                        "planner",
                        "mean normalised score",
                        "interquartile mean",
                        "mean vs baseline",
                        "P(beats baseline)"),
                planner -> Stream.of(
                        Interval.of(set.means().get(planner)),
                        Interval.of(set.interquartileMeans().get(planner)),
                        set.difference(planner),
                        set.probability(planner, 0)));
    }

    /** Returns the probability that the planner of each row beats the planner of each column. */
    static Table probabilities(ProblemSet set) {
        return byPlanner(
                set,
                Stream.concat(Stream.of("P(row beats column)"), set.planners().stream())
                        .toList(),
                planner ->
                        IntStream.range(0, set.planners().size()).mapToObj(rival -> set.probability(planner, rival)));
    }

    private static Table byPlanner(ProblemSet set, List<String> header, IntFunction<Stream<Interval>> cells) {
        return new Table(
                header,
                IntStream.range(0, set.planners().size())
                        .mapToObj(planner -> Stream.concat(
                                        Stream.of(set.planners().get(planner)),
                                        cells.apply(planner).map(cell -> cell.format("±")))
                                .toList())
                        .toList());
    }

    String markdown() {
        return Markdown.list(comparison.notes())
                + comparison.sets().stream()
                        .map(set -> "\n" + set.title() + "\n\n" + Markdown.table(aggregates(set), 1) + "\n"
                                + Markdown.list(Comparison.notes(set)))
                        .collect(Collectors.joining());
    }

    /** Returns a tabular for each set, as paragraphs. */
    String latex() {
        return comparison.sets().stream()
                .map(set -> Latex.of(
                        aggregates(set),
                        1,
                        Stream.concat(Stream.of(set.title() + "."), Comparison.notes(set).stream())
                                .toList()))
                .collect(Collectors.joining("\n"));
    }

    String normalisedCsv() {
        StringBuilder text = new StringBuilder(Csv.line(
                List.of("problem", "planner", "zero_from", "one_from", "zero", "one", "value", "lower", "upper")));
        for (NormalisedProblem problem : comparison.problems()) {
            for (Summary summary : problem.planners()) {
                String planner = summary.cell().planner();
                text.append(line(
                        problem.score(planner),
                        List.of(
                                problem.label(),
                                planner,
                                problem.zeroSource(),
                                problem.oneSource(),
                                Csv.number(problem.scale().zero()),
                                Csv.number(problem.scale().one()))));
            }
        }
        return text.toString();
    }

    String aggregatesCsv() {
        StringBuilder text = new StringBuilder(
                Csv.line(List.of("set", "problems", "planner", "statistic", "against", "value", "lower", "upper")));
        for (ProblemSet set : comparison.sets()) {
            IntStream.range(0, set.planners().size()).forEach(planner -> append(text, set, planner));
        }
        return text.toString();
    }

    private static void append(StringBuilder text, ProblemSet set, int planner) {
        Map<List<String>, Interval> statistics = new LinkedHashMap<>();
        statistics.put(List.of("mean", ""), Interval.of(set.means().get(planner)));
        statistics.put(
                List.of("interquartile_mean", ""),
                Interval.of(set.interquartileMeans().get(planner)));
        statistics.put(List.of("mean_difference", set.planners().get(0)), set.difference(planner));
        for (int rival = 0; rival < set.planners().size(); rival++) {
            statistics.put(
                    List.of("probability_of_improvement", set.planners().get(rival)), set.probability(planner, rival));
        }
        double[] thresholds = ProblemSet.thresholds();
        for (int i = 0; i < thresholds.length; i++) {
            statistics.put(
                    List.of("profile", Csv.number(thresholds[i])),
                    Interval.of(set.profiles().get(planner).get(i)));
        }
        statistics.values().removeIf(value -> !value.isKnown());
        statistics.forEach((names, value) -> text.append(line(
                value,
                List.of(
                        set.name(),
                        String.join("; ", set.problems()),
                        set.planners().get(planner),
                        names.get(0),
                        names.get(1)))));
    }

    private static String line(Interval value, List<String> names) {
        return Csv.line(Stream.concat(
                        names.stream().map(Csv::inert),
                        DoubleStream.of(value.mean(), value.lower(), value.upper())
                                .mapToObj(Csv::number))
                .toList());
    }
}
