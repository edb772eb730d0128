package org.irpft.experiments.internal.solve;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.irpft.experiments.internal.io.Disk;
import org.irpft.experiments.internal.io.Json;
import org.irpft.experiments.internal.results.ResultsFolder;
import org.irpft.offline.CertifiedValue;

/** The file {@code bounds.json} of a results folder, which holds what {@code irpft solve} has proved about the study's problems. */
public record StoredBounds(int formatVersion, List<Entry> problems) {
    private static final int VERSION = 1;

    /** The value of the problem that has these settings. */
    public record Entry(Map<String, String> settings, CertifiedValue value) {}

    private static Path file(ResultsFolder folder) {
        return folder.path().resolve("bounds.json");
    }

    /** Returns those of a variant's settings that define its problem. */
    public static SortedMap<String, String> problemSettings(Map<String, String> settings) {
        SortedMap<String, String> kept = new TreeMap<>(settings);
        kept.keySet().removeIf(key -> !key.startsWith("problem."));
        return kept;
    }

    /** Reads a folder's file. A folder without one has no entries. */
    public static StoredBounds read(ResultsFolder folder) {
        return Files.exists(file(folder))
                ? Json.read(file(folder), StoredBounds.class, VERSION, unchanged -> {})
                : new StoredBounds(VERSION, List.of());
    }

    /** Stores the value of the problem of a variant with these settings, in place of any earlier value. */
    public static void store(ResultsFolder folder, Map<String, String> settings, CertifiedValue value) {
        List<Entry> entries = new ArrayList<>(read(folder).problems());
        entries.removeIf(entry -> entry.settings().equals(problemSettings(settings)));
        entries.add(new Entry(problemSettings(settings), value));
        Disk.write(file(folder), Json.writeIndented(new StoredBounds(VERSION, entries)) + "\n");
    }

    /** Returns the value of the problem of a variant with these settings. A key that an older release did not store is ignored. */
    public Optional<CertifiedValue> of(Map<String, String> settings) {
        return problems.stream()
                .filter(entry -> entry.settings()
                        .entrySet()
                        .containsAll(problemSettings(settings).entrySet()))
                .map(Entry::value)
                .findFirst();
    }
}
