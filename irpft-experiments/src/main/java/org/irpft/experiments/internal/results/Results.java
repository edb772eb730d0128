package org.irpft.experiments.internal.results;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.experiments.internal.episode.Row;
import org.jspecify.annotations.Nullable;

/** The rows of a study, by variant and episode. The steps and diagnostics stay in their files, and are streamed. */
public final class Results {
    private static final int GAPS_NAMED = 8;

    private final List<SortedMap<Integer, Row>> rows;
    private final Set<String> notices = new LinkedHashSet<>();
    private Manifest manifest;
    private @Nullable ResultsFolder folder;
    private EpisodeSet withSteps = new EpisodeSet();

    public Results(Manifest manifest) {
        this.manifest = manifest;
        rows = Stream.<SortedMap<Integer, Row>>generate(TreeMap::new)
                .limit(manifest.variants().size())
                .toList();
    }

    /** Notes in the manifest that this version of irpft made a row on this kernel. */
    void noteRowOf(String version, String kernel) {
        manifest = manifest.withRowOf(version, kernel);
    }

    /** Notes the folder from which steps and diagnostics are streamed, and the episodes whose steps are complete there. */
    void storedIn(ResultsFolder home, EpisodeSet completeSteps) {
        folder = home;
        withSteps = completeSteps;
    }

    /** Returns the folder as the source of the lines of the episodes that are finished now. */
    Source sourceIn(ResultsFolder home) {
        EpisodeSet finished = new EpisodeSet();
        for (int variant = 0; variant < rows.size(); variant++) {
            for (Row row : rows.get(variant).values()) {
                if (!row.failed()) {
                    finished.add(variant, row.episode());
                }
            }
        }
        return new Source(home, finished);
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

    /** Streams the steps of the episodes whose steps are complete. */
    public void forEachStep(StepVisitor visitor) {
        if (folder != null && manifest.recordsSteps()) {
            new StepTable(manifest).forEachStep(new Source(folder, withSteps), this, visitor);
        }
    }

    /** Streams the diagnostics of the finished episodes that have any. */
    public void forEachDiagnostics(Consumer<Diagnostics> reader) {
        if (folder != null) {
            Diagnostics.read(sourceIn(folder), reader);
        }
    }

    public int episodesWithSteps(int variant) {
        return withSteps.count(variant);
    }

    /** Returns the number of finished episodes whose steps should be recorded, but are missing or incomplete. */
    public long missingSteps() {
        return !manifest.recordsSteps()
                ? 0
                : IntStream.range(0, rows.size())
                        .mapToLong(variant -> rows.get(variant).values().stream()
                                .filter(row ->
                                        !row.failed() && row.steps() > 0 && !withSteps.contains(variant, row.episode()))
                                .count())
                        .sum();
    }

    /** Returns the messages that say what was left out in reading, and why. */
    public List<String> notices() {
        return List.copyOf(notices);
    }

    void addNotice(String notice) {
        notices.add(notice);
    }

    public long failures() {
        return rows.stream()
                .flatMap(variant -> variant.values().stream())
                .filter(Row::failed)
                .count();
    }

    public long missing() {
        return manifest.totalEpisodes() - rows.stream().mapToLong(Map::size).sum();
    }

    /** Returns a line for each variant that lacks episodes. */
    public List<String> gaps() {
        return IntStream.range(0, rows.size())
                .filter(variant -> rows.get(variant).size() < manifest.episodes(variant))
                .mapToObj(variant -> {
                    int lacking = manifest.episodes(variant) - rows.get(variant).size();
                    String first = IntStream.range(0, manifest.episodes(variant))
                            .filter(episode -> !rows.get(variant).containsKey(episode))
                            .limit(GAPS_NAMED)
                            .mapToObj(Integer::toString)
                            .collect(Collectors.joining(", "));
                    return manifest.describe(variant) + " lacks " + lacking + " of " + manifest.episodes(variant)
                            + " episodes: " + first + (lacking > GAPS_NAMED ? ", ..." : "");
                })
                .toList();
    }
}
