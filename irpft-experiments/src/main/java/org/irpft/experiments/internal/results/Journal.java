package org.irpft.experiments.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.irpft.experiments.internal.episode.Played;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.episode.Steps;
import org.irpft.experiments.internal.io.Disk;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.io.Json;
import org.irpft.experiments.internal.io.Resources;
import org.irpft.experiments.internal.io.RunException;
import org.jspecify.annotations.Nullable;

/** Stores each episode as it ends. It holds the folder's lock until it is closed, and threads may share it. */
public final class Journal implements AutoCloseable {
    private final ResultsFolder folder;
    private final FolderLock lock;
    private final Results results;
    private final EpisodeTable table;
    private final StepTable stepTable;
    private final Set<String> kernels = new HashSet<>();
    private Manifest manifest;
    private @Nullable RunException broken;

    private Journal(ResultsFolder folder, FolderLock lock, Manifest wanted) {
        this.folder = folder;
        this.lock = lock;
        manifest = wanted;
        if (Files.exists(folder.manifestFile())) {
            Manifest stored = folder.manifest();
            stored.difference(wanted, "there", "here").ifPresent(difference -> {
                throw new InputException(folder.path() + " holds a study with other settings: " + difference
                        + ". To go on with that study, use: irpft run " + folder.path()
                        + ". For these settings, choose another --out, or move the folder away");
            });
            manifest = stored.including(wanted);
        }
        results = new Results(manifest);
        table = new EpisodeTable(manifest);
        stepTable = new StepTable(manifest);
        folder.readInto(results).forEach(this::setAside);
        Disk.write(folder.manifestFile(), Json.writeIndented(manifest));
        sort();
    }

    /** Writing a table again would lose the columns that someone added to it. */
    private void setAside(Path extended) {
        Path copy = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> extended.resolveSibling("edited-" + number + "-" + extended.getFileName()))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
        Disk.write(copy, out -> Files.copy(extended, out));
        results.notices().add(extended + " had further columns, so it was kept as " + copy.getFileName());
    }

    /** Starts a folder, or takes up one with the same settings. */
    public static Journal open(ResultsFolder folder, Manifest wanted) {
        if (!folder.neverBegan() && !Files.exists(folder.manifestFile())) {
            throw new InputException(folder.path() + " exists and is not a results folder; choose another --out");
        }
        FolderLock lock = new FolderLock(folder.path());
        try {
            return new Journal(folder, lock, wanted);
        } catch (RuntimeException refused) {
            lock.close();
            throw refused;
        }
    }

    /** The rows so far. Read it only while nothing is being stored. */
    public Results results() {
        return results.under(manifest);
    }

    /** Stores an episode. The row goes last, so that no row lacks its other files. */
    public synchronized void store(
            int variant, Played played, @Nullable String traceJson, @Nullable Steps steps, String kernel) {
        // After a failed write the file may end in part of a row, to which nothing must be added.
        if (broken != null) {
            throw broken;
        }
        if (kernels.add(kernel)) {
            manifest = manifest.withRowOf(Resources.productVersion(), kernel);
            Disk.write(folder.manifestFile(), Json.writeIndented(manifest));
        }
        if (traceJson != null) {
            Disk.write(folder.traceFile(variant), traceJson);
        }
        if (played.failure() != null) {
            Disk.write(folder.failureFile(variant, played.row().episode()), played.failure());
        }
        try {
            if (steps != null) {
                if (stepTable.widen(steps)) {
                    stepTable.write(folder.stepsFile(), results);
                }
                Files.writeString(
                        folder.stepsFile(),
                        stepTable.lines(variant, played.row().episode(), steps),
                        StandardOpenOption.APPEND);
                results.stepsOf(variant).put(played.row().episode(), steps);
            }
            Files.writeString(folder.episodesFile(), table.line(variant, played.row()), StandardOpenOption.APPEND);
            boolean retried = results.of(variant).containsKey(played.row().episode());
            if (retried && played.failure() == null) {
                Files.deleteIfExists(folder.failureFile(variant, played.row().episode()));
            }
        } catch (IOException failure) {
            broken = new RunException(
                    Disk.cannotWrite(folder.path(), failure).getMessage()
                            + ". The finished episodes are kept; the same command goes on from them",
                    failure);
            throw broken;
        }
        results.add(variant, played.row());
    }

    /** Writes the table again, in order, without any line that was cut off. */
    public synchronized void sort() {
        if (manifest.recordsSteps()) {
            stepTable.write(folder.stepsFile(), results);
        }
        Disk.write(folder.episodesFile(), out -> {
            out.write(table.header().getBytes(UTF_8));
            for (int variant = 0; variant < manifest.variants().size(); variant++) {
                for (Row row : results.of(variant).values()) {
                    out.write(table.line(variant, row).getBytes(UTF_8));
                }
            }
        });
    }

    @Override
    public void close() {
        lock.close();
    }
}
