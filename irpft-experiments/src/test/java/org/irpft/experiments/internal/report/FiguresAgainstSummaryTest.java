package org.irpft.experiments.internal.report;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.irpft.experiments.Shell;
import org.irpft.experiments.internal.results.Results;
import org.irpft.experiments.internal.results.ResultsFolder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs studies, and holds what each figure paints, and the pixels of its PNG and its PDF, to the stored tables. */
class FiguresAgainstSummaryTest {
    private static final String SWEPT = "search.simulations";

    /** The 97.5 % quantile of Student's t for the 5 episodes of these studies. */
    private static final double T_QUANTILE = 2.7764451052;

    @TempDir
    Path folder;

    /** A value that a figure must show. An end of the interval is NaN if it is unknown. */
    private record Expected(double x, double mean, double low, double high, Color colour) {}

    @BeforeAll
    static void needsAFont() {
        Fonts.assumeInstalled();
    }

    @Test
    void negativeScoresStandAtTheirValues() throws IOException {
        scoresOfAnySize(-10, 3, false);
    }

    static Stream<Arguments> rewards() {
        return Stream.of(new double[][] {
                    {-10, 3}, {10, 3}, {0, 3}, {-1, 0}, {0, 0}, {2e-9, 1e-9}, {-2e-9, 1e-9}, {-2e15, 1e15}, {1e9, 1}
                })
                .flatMap(pair -> Stream.of(false, true).map(sweep -> Arguments.of(pair[0], pair[1], sweep)));
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("rewards")
    void scoresOfAnySize(double level, double stake, boolean sweep) throws IOException {
        Shell shell = new Shell(folder);
        shell.write("guess.pomdp", """
                discount: 0.9
                values: reward
                states: 2
                actions: 2
                observations: 2
                T: * uniform
                O: * : 0 0.8 0.2
                O: * : 1 0.2 0.8
                R: * : * : * : * %s
                R: 0 : 0 : * : * %2$s
                R: 1 : 1 : * : * %2$s
                """.formatted(level - stake, level + stake));
        shell.study("""
                        problem: {type: pomdp-file, path: guess.pomdp}
                        episodes: 5
                        steps: 3
                        record-steps: true
                        planners: [pft-dpw, {type: pft-dpw, label: shallow, depth: 1}, random]
                        """ + (sweep ? "sweep: {" + SWEPT + ": [4, 100]}" : "search: {simulations: 10}"))
                .succeeds();
        assertThat(checkFigures(shell.out(), "discounted_return", sweep))
                .contains("score", "score-difference", "runtime", "speedup", "belief-updates", "reward-over-time");
    }

    @Test
    void aSweepOfBudgetsWithReuseHasEveryFigure() throws IOException {
        Shell shell = new Shell(folder);
        shell.study(
                        Shell.SMALL.replace("search.particles: [3, 5]", SWEPT + ": [40, 60]"),
                        "--set",
                        "episodes=5",
                        "--set",
                        "record-steps=true")
                .succeeds();
        assertThat(checkFigures(shell.out(), "accumulated_reward", true))
                .containsExactlyInAnyOrder(
                        "score",
                        "score-difference",
                        "runtime",
                        "speedup",
                        "belief-updates",
                        "reused-weight",
                        "score-against-updates",
                        "score-against-seconds",
                        "metric-success",
                        "metric-final_distance",
                        "trajectory",
                        "reward-over-time",
                        "entropy-over-time");
        assertThat(shell.read("out/report.html"))
                .contains(Stream.of("summary.csv", "episodes.csv", "steps.csv", "table.tex")
                        .map(file -> "href=\"" + file + "\"")
                        .toList());
    }

    /** Returns the names of the figures. */
    private static List<String> checkFigures(Path out, String score, boolean sweep) throws IOException {
        ResultsFolder stored = new ResultsFolder(out);
        Results results = stored.read();
        List<Summary> summaries = Summary.of(results);
        List<Figure> figures = Figures.of(
                stored, results, summaries, new Curves(results.manifest().sweptKeys(), summaries));
        for (Figure figure : figures) {
            if (!figure.name().equals("trajectory")) {
                FigureReading reading = new FigureReading(figure.plot().get());
                List<Expected> values = figure.name().endsWith("-over-time")
                        ? overTime(out, figure.name().replace("-over-time", ""), reading, sweep)
                        : ofSummary(out, figure.name(), score, reading, sweep);
                checkMarks(figure.name(), reading, values);
                checkPixels(out.resolve("figures"), figure.name(), reading, values);
            }
        }
        return figures.stream().map(Figure::name).toList();
    }

    private static List<Expected> ofSummary(Path out, String name, String score, FigureReading reading, boolean sweep)
            throws IOException {
        Map<String, String> columns = Map.of(
                "score-difference", "score_difference",
                "runtime", "seconds_per_step",
                "speedup", "speedup",
                "belief-updates", "belief_updates_per_step",
                "reused-weight", "reused_weight");
        Map<String, String> costs =
                Map.of("score-against-updates", "belief_updates_per_step", "score-against-seconds", "seconds_per_step");
        double unit = Map.of("runtime", 1000.0, "reused-weight", 100.0).getOrDefault(name, 1.0);
        boolean ratio = name.equals("speedup");
        boolean metric = name.startsWith("metric-");
        String shown = metric ? name.substring("metric-".length()) : columns.getOrDefault(name, score);
        List<Expected> values = new ArrayList<>();
        for (CSVRecord row : table(out.resolve("summary.csv"))) {
            for (String column : ratio ? List.of("speedup", "update_saving") : List.of(shown)) {
                String planner = row.get("planner");
                String measure = column.equals("speedup") ? "time" : "belief updates";
                double mean = unit * number(row, column);
                double half = unit * number(row, column + "_ci95");
                double x = sweep ? number(row, costs.getOrDefault(name, SWEPT)) : 0;
                if (Double.isNaN(mean + x) || (ratio && planner.equals("random"))) {
                    continue;
                }
                Color colour = sweep
                        ? reading.colourOf(ratio ? planner + ": " + measure : planner)
                        : ratio ? reading.colourOf(measure) : Style.colour(0);
                // The two ratios of a planner stand a tenth of the planners' spacing to each side of its name.
                double beside = (measure.equals("time") ? -0.1 : 0.1)
                        * reading.frame.getWidth()
                        / reading.xTicks().size();
                values.add(new Expected(
                        sweep ? reading.xOf(x) : reading.xOf(planner) + (ratio ? beside : 0),
                        mean,
                        metric ? number(row, column + "_lower") : ratio ? mean * Math.exp(-half / mean) : mean - half,
                        metric ? number(row, column + "_upper") : ratio ? mean * Math.exp(half / mean) : mean + half,
                        colour));
            }
        }
        if (ratio || name.equals("score-difference")) {
            Point2D start = new Point2D.Double(reading.frame.getMinX(), reading.yOf(ratio ? 1 : 0));
            assertThat(reading.strokes).anyMatch(line -> line.hasHue(Color.GRAY) && line.hasCorner(start));
        }
        return values;
    }

    private static List<Expected> overTime(Path out, String column, FigureReading reading, boolean sweep)
            throws IOException {
        List<Expected> values = new ArrayList<>();
        table(out.resolve("steps.csv")).stream()
                .filter(row -> !row.get(column).isEmpty())
                .collect(Collectors.groupingBy(row -> List.of(
                        row.get("planner") + (sweep ? ", simulations " + row.get(SWEPT) : ""), row.get("step"))))
                .forEach((key, rows) -> {
                    double mean = rows.stream()
                                    .mapToDouble(row -> number(row, column))
                                    .sum()
                            / 5;
                    double squares = rows.stream()
                            .mapToDouble(row -> Math.pow(number(row, column) - mean, 2))
                            .sum();
                    double half = T_QUANTILE * Math.sqrt(squares / 4 / 5);
                    values.add(new Expected(
                            reading.xOf(Double.parseDouble(key.get(1))),
                            mean,
                            mean - half,
                            mean + half,
                            reading.colourOf(key.get(0))));
                });
        return values;
    }

    private static void checkMarks(String name, FigureReading reading, List<Expected> values) {
        assertThat(reading.markers()).as(name).isNotEmpty().hasSameSizeAs(values);
        for (Expected value : values) {
            assertThat(reading.hasMarker(new Point2D.Double(value.x(), reading.yOf(value.mean())), value.colour()))
                    .as("%s has a marker for %s", name, value)
                    .isTrue();
            Point2D low = new Point2D.Double(value.x(), reading.yOf(value.low()));
            Point2D high = new Point2D.Double(value.x(), reading.yOf(value.high()));
            if (low.distance(high) > FigureReading.TOLERANCE) {
                assertThat(reading.frame.contains(low) && reading.frame.contains(high))
                        .isTrue();
                assertThat(name.endsWith("-over-time") ? reading.fills : reading.strokes)
                        .as("%s has an interval for %s", name, value)
                        .anyMatch(mark -> mark.hasHue(value.colour()) && mark.hasCorner(low) && mark.hasCorner(high));
            }
        }
    }

    private static void checkPixels(Path figures, String name, FigureReading reading, List<Expected> values)
            throws IOException {
        List<BufferedImage> images = new ArrayList<>();
        images.add(requireNonNull(ImageIO.read(figures.resolve(name + ".png").toFile())));
        try (PDDocument pdf = Loader.loadPDF(figures.resolve(name + ".pdf").toFile())) {
            images.add(new PDFRenderer(pdf).renderImage(0, FigureFiles.SCALE));
        }
        for (BufferedImage image : images) {
            for (Expected value : values) {
                List<Double> heights = name.endsWith("-over-time") || !(value.low() < value.high())
                        ? List.of(value.mean())
                        : List.of(value.mean(), value.low(), value.high());
                for (double height : heights) {
                    Color pixel = new Color(image.getRGB(
                            (int) (FigureFiles.SCALE * value.x()), (int) (FigureFiles.SCALE * reading.yOf(height))));
                    // Another series may lie on top, so any ink will do. The paper and the grid are far lighter.
                    assertThat(pixel.getRed() + pixel.getGreen() + pixel.getBlue())
                            .as("the pixel of %s at %s", name, height)
                            .isLessThan(550);
                }
            }
        }
    }

    private static List<CSVRecord> table(Path file) throws IOException {
        try (Reader text = Files.newBufferedReader(file)) {
            return CSVFormat.DEFAULT.builder().setHeader().get().parse(text).getRecords();
        }
    }

    private static double number(CSVRecord row, String column) {
        return row.get(column).isEmpty() ? Double.NaN : Double.parseDouble(row.get(column));
    }
}
