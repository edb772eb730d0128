package org.irpft.experiments.internal.results;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.irpft.api.spi.InputFile;
import org.irpft.core.internal.AtomicFile;
import org.irpft.experiments.internal.config.YamlReader;
import org.irpft.experiments.internal.episode.Trace;
import org.irpft.experiments.internal.io.Disk;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.io.Json;
import org.irpft.experiments.internal.io.TextLines;

/** The files of a study's results, and how to read them. */
public record ResultsFolder(Path path) {
    Path manifestFile() {
        return path.resolve("run.json");
    }

    Path episodesFile() {
        return path.resolve("episodes.csv");
    }

    Path stepsFile() {
        return path.resolve("steps.csv");
    }

    Path diagnosticsFile() {
        return path.resolve("diagnostics.jsonl");
    }

    public Path experimentFile() {
        return path.resolve("experiment.yaml");
    }

    Path traceFile(int variant) {
        return path.resolve("trajectories").resolve("variant-" + variant + ".json");
    }

    public Path failureFile(int variant, int episode) {
        return path.resolve("failures").resolve("variant-" + variant + "-episode-" + episode + ".txt");
    }

    public Manifest manifest() {
        if (!Files.isRegularFile(manifestFile())) {
            throw new InputException(path + " is not a results folder: it has no run.json");
        }
        return Json.read(manifestFile(), Manifest.class, Manifest.VERSION, Manifest::migrate);
    }

    public Results read() {
        Results results = new Results(manifest());
        readRows(results);
        results.storedIn(
                this,
                results.manifest().recordsSteps()
                        ? new StepTable(results.manifest()).check(results.sourceIn(this), results)
                        : new EpisodeSet());
        return results;
    }

    /** Adds the stored rows to the results, and returns whether the user has added columns to their table. */
    boolean readRows(Results results) {
        return Files.exists(episodesFile()) && new EpisodeTable(results.manifest()).read(episodesFile(), results);
    }

    /** Returns whether the folder is absent, or its run was killed before it wrote anything. */
    public boolean neverBegan() {
        String[] names = path.toFile()
                .list((unused, name) -> !name.equals(FolderLock.FILE) && !name.endsWith(AtomicFile.PARTIAL));
        return names == null ? !Files.exists(path) : names.length == 0;
    }

    /** Returns the folder's copy of an input file, given the setting that holds the file's digest. */
    public Optional<InputFile> input(String setting) {
        for (File copy :
                Objects.requireNonNullElse(path.resolve("inputs").toFile().listFiles(File::isFile), new File[0])) {
            try {
                InputFile input = InputFile.read(copy.toPath());
                if (setting.endsWith(input.digest())) {
                    return Optional.of(input);
                }
            } catch (IOException unreadable) {
                throw new InputException("cannot read " + copy + ": " + Disk.reason(unreadable));
            }
        }
        return Optional.empty();
    }

    /** Returns the trajectory of a variant's episode 0, if it was stored. */
    public Optional<Trace> trace(int variant) {
        return Optional.of(traceFile(variant))
                .filter(Files::exists)
                .map(file -> Json.read(file, Trace.class, Trace.VERSION, Trace::migrate));
    }

    /** Returns the cause of a failed episode on the first line, and then its stack trace. */
    public Optional<String> failure(int variant, int episode) {
        return Optional.of(failureFile(variant, episode))
                .filter(Files::exists)
                .map(file -> TextLines.readAll(file, YamlReader.LARGEST_FILE));
    }
}
