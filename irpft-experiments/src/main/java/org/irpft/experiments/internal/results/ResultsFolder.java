package org.irpft.experiments.internal.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.irpft.experiments.internal.config.YamlReader;
import org.irpft.experiments.internal.episode.Trace;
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
        return Json.read(manifestFile(), Manifest.class, Manifest.VERSION);
    }

    public Results read() {
        Results results = new Results(manifest());
        if (Files.exists(episodesFile())) {
            new EpisodeTable(results.manifest()).read(episodesFile(), results);
        }
        return results;
    }

    /** Episode 0 of a variant, if it was kept. */
    public Optional<Trace> trace(int variant) {
        return Optional.of(traceFile(variant))
                .filter(Files::exists)
                .map(file -> Json.read(file, Trace.class, Trace.VERSION));
    }

    /** What a failed episode threw, with its stack trace after the first line. */
    public Optional<String> failure(int variant, int episode) {
        return Optional.of(failureFile(variant, episode))
                .filter(Files::exists)
                .map(file -> TextLines.readAll(file, YamlReader.LARGEST_FILE));
    }
}
