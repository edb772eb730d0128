package org.irpft.experiments.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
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
    private final EpisodeTable episodeTable;
    private final StepTable stepTable;
    private final Set<String> kernels = new HashSet<>();
    private boolean sorted;
    private @Nullable RunException writeFailure;

    private Journal(ResultsFolder folder, FolderLock lock, Manifest wanted) {
        this.folder = folder;
        this.lock = lock;
        Manifest manifest = wanted;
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
        episodeTable = new EpisodeTable(manifest);
        stepTable = new StepTable(manifest);
        if (folder.readRows(results)) {
            setAside(folder.episodesFile());
        }
        if (manifest.recordsSteps() && stepTable.hasAddedColumns(folder.stepsFile())) {
            setAside(folder.stepsFile());
        }
        Disk.write(folder.manifestFile(), Json.writeIndented(manifest));
        sort();
    }

    /** Keeps a copy of a table, because writing the table again would lose the columns that the user added. */
    private void setAside(Path extended) {
        Path copy = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> extended.resolveSibling("edited-" + number + "-" + extended.getFileName()))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
        Disk.write(copy, out -> Files.copy(extended, out));
        results.addNotice(extended + " had further columns, so it was kept as " + copy.getFileName());
    }

    /** Starts a new folder, or resumes a folder that has the same settings. */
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

    /** Returns the rows so far. Read them only while nothing is being stored, and their steps only after {@link #sort}. */
    public Results results() {
        return results;
    }

    /** Stores an episode. The row is written last, so that an episode with a row has all its other lines and files. */
    public synchronized void store(Finished finished) {
        // After a failed write a file may end in part of a line, to which nothing must be appended.
        if (writeFailure != null) {
            throw writeFailure;
        }
        int variant = finished.variant();
        Played played = finished.played();
        Row row = played.row().withMetricsNamed(results.manifest().metrics());
        if (kernels.add(finished.kernel())) {
            results.noteRowOf(Resources.productVersion(), finished.kernel());
            Disk.write(folder.manifestFile(), Json.writeIndented(results.manifest()));
        }
        if (finished.traceJson() != null) {
            Disk.write(folder.traceFile(variant), finished.traceJson());
        }
        if (played.failure() != null) {
            Disk.write(folder.failureFile(variant, row.episode()), played.failure());
        }
        sorted = false;
        try (Steps steps = finished.steps()) {
            if (steps != null) {
                if (stepTable.widen(steps.columns())) {
                    stepTable.write(folder, List.of(results.sourceIn(folder)), results);
                }
                stepTable.append(folder.stepsFile(), variant, row.episode(), steps);
            }
            if (!row.failed()) {
                append(
                        folder.diagnosticsFile(),
                        Diagnostics.of(variant, finished.setUpSeconds(), played).line());
            }
            append(folder.episodesFile(), episodeTable.line(variant, row));
            boolean retried = results.of(variant).containsKey(row.episode());
            if (retried && !row.failed()) {
                Files.deleteIfExists(folder.failureFile(variant, row.episode()));
            }
        } catch (IOException failure) {
            writeFailure = new RunException(
                    Disk.cannotWrite(folder.path(), failure).getMessage()
                            + ". The finished episodes are kept; the same command goes on from them",
                    failure);
            throw writeFailure;
        } catch (RunException failure) {
            // The table may now expect a column that its file lacks.
            writeFailure = failure;
            throw failure;
        }
        results.add(variant, row);
    }

    private static void append(Path file, String line) throws IOException {
        Files.write(file, line.getBytes(UTF_8), StandardOpenOption.APPEND);
    }

    /** Writes the tables again in order, without any line that was cut off, and returns the rows. */
    public synchronized Results sort() {
        if (!sorted) {
            rewrite(List.of(results.sourceIn(folder)));
        }
        return results;
    }

    /** Writes the rows held in memory, with the steps and diagnostics that the sources have for them. */
    synchronized void rewrite(List<Source> sources) {
        Manifest manifest = results.manifest();
        results.storedIn(
                folder, manifest.recordsSteps() ? stepTable.write(folder, sources, results) : new EpisodeSet());
        Diagnostics.write(folder, sources);
        Disk.write(folder.episodesFile(), out -> {
            out.write(episodeTable.header().getBytes(UTF_8));
            for (int variant = 0; variant < manifest.variants().size(); variant++) {
                for (Row row : results.of(variant).values()) {
                    out.write(episodeTable.line(variant, row).getBytes(UTF_8));
                }
            }
        });
        sorted = true;
    }

    @Override
    public void close() {
        lock.close();
    }
}
