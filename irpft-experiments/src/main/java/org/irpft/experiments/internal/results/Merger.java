package org.irpft.experiments.internal.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.io.Disk;
import org.irpft.experiments.internal.io.InputException;

/** Joins the folders of one study. It reads and checks them all before it writes anything. */
public final class Merger {
    private final List<ResultsFolder> sources;
    private final ResultsFolder largest;
    private final Results joined;
    private final List<Source> streamed = new ArrayList<>();

    public Merger(List<ResultsFolder> sources) {
        this.sources = sources;
        largest = Collections.max(
                sources, Comparator.comparingLong(source -> source.manifest().totalEpisodes()));
        Manifest manifest = largest.manifest();
        for (ResultsFolder source : sources) {
            Manifest other = source.manifest();
            manifest.difference(other, "in " + largest.path(), "in " + source.path())
                    .ifPresent(difference -> {
                        throw new InputException("the folders have mixed settings: " + difference);
                    });
            manifest = manifest.including(other);
        }
        joined = new Results(manifest);
        for (ResultsFolder source : sources) {
            Results stored = source.read();
            stored.forEachDiagnostics(checkedByReading -> {});
            copy(stored, joined, source);
            streamed.add(stored.sourceIn(source));
        }
    }

    private static void copy(Results from, Results into, ResultsFolder blamed) {
        from.notices().forEach(into::addNotice);
        try {
            for (int variant = 0; variant < from.manifest().variants().size(); variant++) {
                for (Row row : from.of(variant).values()) {
                    into.add(variant, row);
                }
            }
        } catch (IllegalArgumentException conflict) {
            throw new InputException(blamed.path() + " conflicts with another folder: " + conflict.getMessage());
        }
    }

    public Manifest manifest() {
        return joined.manifest();
    }

    /** Adds the rows to the target, with their steps, diagnostics, trajectories and failures, and returns all its rows. */
    public Results writeTo(Journal journal, ResultsFolder target) {
        List<Source> all = new ArrayList<>(List.of(journal.results().sourceIn(target)));
        all.addAll(streamed);
        copy(joined, journal.results(), target);
        if (journal.results().manifest().totalEpisodes() == joined.manifest().totalEpisodes()) {
            copyFile(ResultsFolder::experimentFile, List.of(largest), target);
        }
        for (String name : Objects.requireNonNullElse(
                largest.path().resolve("inputs").toFile().list(), new String[0])) {
            copyFile(folder -> folder.path().resolve("inputs").resolve(name), List.of(largest), target);
        }
        for (int index = 0; index < manifest().variants().size(); index++) {
            int variant = index;
            copyFile(folder -> folder.traceFile(variant), sources, target);
            journal.results().of(variant).values().stream()
                    .filter(Row::failed)
                    .forEach(row -> copyFile(folder -> folder.failureFile(variant, row.episode()), sources, target));
        }
        journal.rewrite(all);
        return journal.results();
    }

    private static void copyFile(Function<ResultsFolder, Path> file, List<ResultsFolder> from, ResultsFolder target) {
        from.stream()
                .map(file)
                .filter(Files::exists)
                .findFirst()
                .ifPresent(source -> Disk.write(file.apply(target), out -> Files.copy(source, out)));
    }
}
