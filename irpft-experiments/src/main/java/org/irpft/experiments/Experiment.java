package org.irpft.experiments;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.cli.StudyRun;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.io.RunException;
import org.irpft.experiments.internal.results.ResultsFolder;
import org.irpft.experiments.internal.run.Shard;
import org.irpft.experiments.internal.run.Threads;
import org.irpft.experiments.internal.study.Study;
import org.irpft.experiments.internal.study.StudyFile;

/**
 * Runs a study from Java, as {@code irpft run} does. Problems and planners on the class path are found through
 * {@link java.util.ServiceLoader}. The methods that set an option change this object, and return it.
 *
 * @since 0.3.0
 */
public final class Experiment {
    private final List<Path> plugins = new ArrayList<>();
    private StudyFile file;
    private int threads = Runtime.getRuntime().availableProcessors();
    private PrintWriter log = new PrintWriter(Writer.nullWriter());

    private Experiment(StudyFile file) {
        this.file = file;
    }

    /**
     * Reads a study from where it is stored.
     *
     * @param study the path of an experiment file or of a results folder, or the name of a bundled study
     * @return the experiment
     * @throws IllegalArgumentException if there is no such study, or its file is not valid YAML
     */
    public static Experiment load(String study) {
        return new Experiment(withPublicErrors(() -> StudyFile.load(study)));
    }

    /**
     * Reads a study from the text of an experiment file.
     *
     * @param text the experiment file
     * @return the experiment
     * @throws IllegalArgumentException if the text is not valid YAML
     */
    public static Experiment fromYaml(String text) {
        return new Experiment(withPublicErrors(() -> StudyFile.parse("study", text, "the experiment")));
    }

    /**
     * Gives a key a value, as {@code --set} does.
     *
     * @param key a dotted key, such as {@code search.depth}
     * @param value a value whose {@code toString} is YAML, such as a number, a name or a list
     * @return this experiment
     */
    public Experiment set(String key, Object value) {
        file = withPublicErrors(() -> file.withSettings(List.of(key + "=" + value)));
        return this;
    }

    /**
     * Adds a plugin, as {@code --plugins} does.
     *
     * @param jarOrFolder a jar, a class folder, or a folder of jars
     * @return this experiment
     */
    public Experiment plugin(Path jarOrFolder) {
        plugins.add(jarOrFolder);
        return this;
    }

    /**
     * Sets how many episodes are played at the same time. The default is one for each core.
     *
     * @param count at least 1
     * @return this experiment
     */
    public Experiment threads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("threads must be at least 1, but is " + count);
        }
        threads = count;
        return this;
    }

    /**
     * Sends the progress, the warnings and the summary to a writer. By default nothing is printed, and the warnings are only
     * in the folder's report.
     *
     * @param writer where the text goes
     * @return this experiment
     */
    public Experiment log(Writer writer) {
        log = new PrintWriter(writer, true);
        return this;
    }

    /**
     * Plays the episodes that the folder lacks, and writes the report. An episode that fails gives a {@linkplain
     * EpisodeRow#failed failed row}, and does not end the run.
     *
     * @param folder a new results folder, or a folder of the same study, which is resumed
     * @return all the rows of the folder
     * @throws IllegalArgumentException naming the line and the key of a mistake, or why the folder cannot be used
     * @throws IllegalStateException if the run is interrupted, or cannot write its results
     */
    public StudyResults run(Path folder) {
        return withPublicErrors(() -> {
            Catalog catalog = new Catalog(plugins);
            catalog.notices().forEach(log::println);
            Study study = Study.of(file, catalog);
            return new StudyResults(new StudyRun(catalog, Shard.WHOLE, new Threads(threads), null, false, log, log)
                    .play(
                            study,
                            new ResultsFolder(folder),
                            () -> study.notices().forEach(log::println)));
        });
    }

    /** Turns the internal exceptions into those that the public methods declare. */
    static <T> T withPublicErrors(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException mistake) {
            throw new IllegalArgumentException(mistake.getMessage(), mistake);
        } catch (RunException failure) {
            throw new IllegalStateException(failure.getMessage(), failure);
        }
    }
}
