package org.irpft.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Serializable;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.SparkFiles;
import org.irpft.api.spi.InputFile;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.config.YamlWriter;
import org.irpft.experiments.internal.episode.Preparation;
import org.irpft.experiments.internal.io.Disk;
import org.irpft.experiments.internal.run.Worker;
import org.irpft.experiments.internal.study.Study;
import org.irpft.experiments.internal.study.StudyFile;
import org.jspecify.annotations.Nullable;

/** A study with its plugins and the files that it reads. It is broadcast, and each executor unpacks it once into a {@link Worker}. */
final class Shipment implements Serializable {
    private static final long serialVersionUID = 1;

    private final String experiment;
    private final ArrayList<String> entries = new ArrayList<>();
    private final HashMap<String, byte[]> files = new HashMap<>();
    private final HashMap<String, byte[]> inputs = new HashMap<>();
    private transient @Nullable Worker worker;

    Shipment(Study study, Catalog catalog) throws IOException {
        experiment = YamlWriter.file(study.effective());
        study.inputs().forEach(input -> inputs.put(input.name(), input.bytes()));
        for (Path entry : catalog.pluginEntries()) {
            String name = entries.size() + "-" + entry.getFileName();
            entries.add(name);
            try (Stream<Path> members = Files.walk(entry, FileVisitOption.FOLLOW_LINKS)) {
                for (Path file : members.filter(Files::isRegularFile).toList()) {
                    files.put(
                            Path.of(name)
                                    .resolve(entry.relativize(file))
                                    .toString()
                                    .replace(File.separatorChar, '/'),
                            Files.readAllBytes(file));
                }
            }
        }
    }

    /** Returns the worker of this executor. The first call unpacks the study, does the set-up of these variants and warms up. */
    synchronized Worker worker(List<Integer> variants, int jobs) throws IOException {
        if (worker == null) {
            // Spark removes this folder when the executor ends.
            Path folder = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "plugins");
            files.forEach((name, bytes) -> Disk.write(folder.resolve(name), out -> out.write(bytes)));
            Catalog catalog = new Catalog(
                    entries.stream().map(folder::resolve).filter(Files::exists).toList());
            inputs.forEach((name, bytes) -> catalog.files().add(InputFile.of(name, bytes)));
            Worker made = new Worker(
                    Study.of(StudyFile.parse("study", experiment, "experiment.yaml"), catalog),
                    new Preparation(new PrintWriter(System.err, true, UTF_8)));
            made.prepare(variants, jobs);
            worker = made;
        }
        return worker;
    }
}
