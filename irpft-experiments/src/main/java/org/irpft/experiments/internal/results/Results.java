package org.irpft.experiments.internal.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.episode.Steps;
import org.irpft.experiments.internal.study.Cell;

/** The rows of a study, by variant and episode. */
public final class Results {
    private static final int GAPS_NAMED = 8;

    private final Manifest manifest;
    private final List<SortedMap<Integer, Row>> rows;
    private final List<SortedMap<Integer, Steps>> steps;
    private final List<String> notices;

    public Results(Manifest manifest) {
        this(manifest, byVariant(manifest), byVariant(manifest), new ArrayList<>());
    }

    private Results(
            Manifest manifest,
            List<SortedMap<Integer, Row>> rows,
            List<SortedMap<Integer, Steps>> steps,
            List<String> notices) {
        this.manifest = manifest;
        this.rows = rows;
        this.steps = steps;
        this.notices = notices;
    }

    private static <T> List<SortedMap<Integer, T>> byVariant(Manifest manifest) {
        return Stream.<SortedMap<Integer, T>>generate(TreeMap::new)
                .limit(manifest.variants().size())
                .toList();
    }

    /** The same rows, shared, under a later manifest of the same variants. */
    Results under(Manifest later) {
        return new Results(later, rows, steps, notices);
    }

    /** The columns that name a variant. */
    public static List<String> cellHeader(Manifest manifest) {
        return cellFields(new Cell(manifest.sweptKeys(), "planner"));
    }

    public static List<String> cellFields(Cell cell) {
        return Stream.concat(cell.sweep().stream(), Stream.of(cell.planner()))
                .map(Csv::inert)
                .toList();
    }

    public Manifest manifest() {
        return manifest;
    }

    /** Adds a row, unless it is there already. A finished episode takes the place of a failed attempt at it. */
    public void add(int variant, Row row) {
        Row known = rows.get(variant).get(row.episode());
        if (known == null || known.failed()) {
            rows.get(variant).put(row.episode(), row);
        } else if (!row.failed()) {
            EpisodeTable.difference(known, row).ifPresent(difference -> {
                throw new IllegalArgumentException("episode " + row.episode() + " of " + manifest.describe(variant)
                        + " has two rows that differ: " + difference);
            });
        }
    }

    public SortedMap<Integer, Row> of(int variant) {
        return Collections.unmodifiableSortedMap(rows.get(variant));
    }

    /** The recorded steps of a variant, by episode. */
    public Map<Integer, Steps> stepsOf(int variant) {
        return steps.get(variant);
    }

    public void forEachStep(StepVisitor visitor) {
        for (int v = 0; v < steps.size(); v++) {
            for (var e : steps.get(v).entrySet()) {
                for (int s = 0; s < e.getValue().lines().size(); s++) {
                    Steps.Line line = e.getValue().lines().get(s);
                    visitor.visit(
                            v,
                            e.getKey(),
                            s,
                            c -> line.number(e.getValue().columns().indexOf(c)));
                }
            }
        }
    }

    public int episodesWithSteps(int variant) {
        return steps.get(variant).size();
    }

    /** The finished episodes whose steps should be there, and are not. */
    public long missingSteps() {
        return !manifest.recordsSteps()
                ? 0
                : IntStream.range(0, rows.size())
                        .mapToLong(variant -> rows.get(variant).values().stream()
                                .filter(row -> !row.failed()
                                        && row.steps() > 0
                                        && !steps.get(variant).containsKey(row.episode()))
                                .count())
                        .sum();
    }

    /** What was left out in reading, and why. */
    public List<String> notices() {
        return notices;
    }

    public long failures() {
        return rows.stream()
                .flatMap(variant -> variant.values().stream())
                .filter(Row::failed)
                .count();
    }

    public long missing() {
        return (long) manifest.episodes() * rows.size()
                - rows.stream().mapToLong(Map::size).sum();
    }

    /** A line for each variant that lacks episodes. */
    public List<String> gaps() {
        return IntStream.range(0, rows.size())
                .filter(variant -> rows.get(variant).size() < manifest.episodes())
                .mapToObj(variant -> {
                    int lacking = manifest.episodes() - rows.get(variant).size();
                    String first = IntStream.range(0, manifest.episodes())
                            .filter(episode -> !rows.get(variant).containsKey(episode))
                            .limit(GAPS_NAMED)
                            .mapToObj(Integer::toString)
                            .collect(Collectors.joining(", "));
                    return manifest.describe(variant) + " lacks " + lacking + " of " + manifest.episodes()
                            + " episodes: " + first + (lacking > GAPS_NAMED ? ", ..." : "");
                })
                .toList();
    }
}
