package org.irpft.experiments.internal.results;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
        return Json.read(manifestFile(), Manifest.class, Manifest.VERSION, sameKeys -> {});
    }

    public Results read() {
        Results results = new Results(manifest());
        readInto(results);
        return results;
    }

    /** Returns the tables that have columns of someone else's. */
    List<Path> readInto(Results results) {
        List<Path> extended = new ArrayList<>();
        if (Files.exists(episodesFile()) && new EpisodeTable(results.manifest()).read(episodesFile(), results)) {
            extended.add(episodesFile());
        }
        if (results.manifest().recordsSteps()
                && Files.exists(stepsFile())
                && new StepTable(results.manifest()).read(stepsFile(), results)) {
            extended.add(stepsFile());
        }
        return extended;
    }

    /** Whether a run was killed before it wrote anything here. */
    public boolean neverBegan() {
        String[] names = path.toFile()
                .list((unused, name) -> !name.equals(FolderLock.FILE) && !name.endsWith(AtomicFile.PARTIAL));
        return names == null ? !Files.exists(path) : names.length == 0;
    }

    /** Its copy of a file that the study reads, by the setting that stands for it. */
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

    /** Episode 0 of a variant, if it was kept. */
    public Optional<Trace> trace(int variant) {
        return Optional.of(traceFile(variant))
                .filter(Files::exists)
                .map(file -> Json.read(file, Trace.class, Trace.VERSION, Trace::migrate));
    }

    /** What a failed episode threw, with its stack trace after the first line. */
    public Optional<String> failure(int variant, int episode) {
        return Optional.of(failureFile(variant, episode))
                .filter(Files::exists)
                .map(file -> TextLines.readAll(file, YamlReader.LARGEST_FILE));
    }
}
