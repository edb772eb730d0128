package org.irpft.experiments.internal.report;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.experiments.internal.config.YamlReader;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.io.Disk;
import org.irpft.experiments.internal.io.Resources;
import org.irpft.experiments.internal.io.TextLines;
import org.irpft.experiments.internal.plot.Lettering;
import org.irpft.experiments.internal.results.Manifest;
import org.irpft.experiments.internal.results.Results;
import org.irpft.experiments.internal.results.ResultsFolder;

/** Writes {@code summary.csv}, {@code table.tex}, the figures and {@code report.html} from what a results folder stores. */
public final class Report {
    private static final int MOST_NAMED = 10;
    private static final List<String> LINKED_FILES =
            List.of("episodes.csv", "steps.csv", "experiment.yaml", "run.json");

    private final ResultsFolder folder;
    private final Results results;
    private final SummaryTables tables;
    private final Layout layout;
    private final Map<String, String> files = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** The costs that no column of the table includes: learning and set-up. */
    private final List<String> otherCosts;

    private Report(ResultsFolder folder, Results results) {
        this.folder = folder;
        this.results = results;
        tables = new SummaryTables(results.manifest(), Summary.of(results));
        ProblemGrid grid = new ProblemGrid(results.manifest(), tables.summaries());
        layout = grid.hasSeveralProblems()
                ? new SeveralProblemsLayout(folder, results, grid)
                : new SingleProblemLayout(folder, results, tables, grid);
        files.putAll(layout.files());
        files.put("summary.csv", tables.csv());
        files.put("table.tex", tables.latex());
        otherCosts = Stream.of(
                        CertifiedIntervals.lines(folder, results.manifest()),
                        LearningCost.lines(folder, tables),
                        SetUpCost.lines(tables))
                .flatMap(List::stream)
                .toList();
    }

    /** Writes the files for the folder's rows, and prints the table and the report's path. */
    public static void write(ResultsFolder folder, Results results, PrintWriter out, PrintWriter err) {
        Report report = new Report(folder, results);
        report.files.forEach((name, text) -> Disk.write(folder.path().resolve(name), text));
        report.warnings.addAll(results.notices());
        report.noteFailures();
        report.noteGaps();
        report.warnings.addAll(new Advice(report.tables).lines());
        report.warnings.addAll(PlannerWarnings.lines(report.tables));
        Path page = folder.path().resolve("report.html");
        Disk.write(page, report.page());
        out.println(report.layout.table("+/-").toText());
        out.println();
        report.layout.legend("+/-").forEach(out::println);
        report.layout.furtherLines().forEach(out::println);
        report.otherCosts.forEach(out::println);
        out.println("Report: " + page);
        report.warnings.forEach(warning -> err.println("irpft: " + warning));
    }

    private void noteFailures() {
        if (results.failures() > 0) {
            warnings.add(results.failures() + " failed episode(s) are left out of the means. The stack traces are in "
                    + folder.path().resolve("failures") + "; --retry-failed runs them again");
        }
        IntStream.range(0, results.manifest().variants().size())
                .boxed()
                .flatMap(variant -> results.of(variant).values().stream()
                        .filter(Row::failed)
                        .limit(1)
                        .map(row -> "episode " + row.episode() + " of "
                                + results.manifest().describe(variant) + " failed: "
                                + folder.failure(variant, row.episode())
                                        .flatMap(text -> text.lines().findFirst())
                                        .orElse("its cause is no longer stored")))
                .limit(MOST_NAMED)
                .forEach(warnings::add);
    }

    private void noteGaps() {
        if (results.missingSteps() > 0) {
            warnings.add("steps.csv lacks the steps of " + results.missingSteps()
                    + " finished episode(s); delete their rows from episodes.csv and run again");
        }
        if (results.missing() > 0) {
            warnings.add("this folder holds part of the study; " + results.missing() + " episode(s) are missing");
        }
        if (results.manifest().productVersion().contains("+")) {
            warnings.add("the rows come from irpft " + results.manifest().productVersion()
                    + "; docs/upgrading.md lists the results that each version corrected");
        }
        if (results.manifest().kernel().contains("+")) {
            warnings.add(
                    "the rows come from both kernels, vector and portable; their timings cannot be compared, and their last digits differ");
        }
    }

    private String page() {
        Manifest manifest = results.manifest();
        String figures = figures();
        return Resources.fill(
                "report.html",
                Map.of(
                        "title",
                        Html.escape(manifest.study()),
                        "made",
                        Html.escape((manifest.variants().stream()
                                                .allMatch(variant -> variant.episodes() == manifest.episodes())
                                        ? ""
                                        : "Up to ")
                                + manifest.episodes() + " episodes per variant. irpft " + manifest.productVersion()
                                + ", " + manifest.jvm() + ", " + manifest.kernel() + " kernel."),
                        "warnings",
                        Stream.concat(warnings.stream(), results.gaps().stream().limit(MOST_NAMED))
                                .map(warning -> Html.element("li", warning.replace(folder.path() + File.separator, "")))
                                .collect(Collectors.joining("\n")),
                        "table",
                        Html.table(layout.table("±")),
                        "legend",
                        Html.paragraphs(layout.legend("±")),
                        "files",
                        Html.links(Stream.concat(files.keySet().stream(), LINKED_FILES.stream())
                                .filter(name -> Files.exists(folder.path().resolve(name)))
                                .toList()),
                        "figures",
                        figures,
                        "costs",
                        Html.paragraphs(otherCosts),
                        "latex",
                        Html.folded(
                                "The table as LaTeX (" + layout.latexFile() + ")",
                                Html.element("pre", requireNonNull(files.get(layout.latexFile())))),
                        "settings",
                        Html.escape(
                                Files.exists(folder.experimentFile())
                                        ? TextLines.readAll(folder.experimentFile(), 10 * YamlReader.LARGEST_FILE)
                                        : "")));
    }

    private String figures() {
        Gallery gallery = new Gallery(folder.path().resolve("figures"), warnings::add);
        String html = layout.sections(gallery);
        if (gallery.hasDrawn()) {
            IntStream.range(0, results.manifest().variants().size())
                    .mapToObj(results.manifest()::describe)
                    .filter(name -> !Lettering.canDraw(name))
                    .findFirst()
                    .ifPresent(name -> warnings.add("the figures' font lacks a character of '" + name
                            + "', which is drawn as a box; install a font for it, or change the label"));
        }
        return html;
    }
}
