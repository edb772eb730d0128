package org.irpft.experiments;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.irpft.experiments.internal.results.Results;
import org.irpft.experiments.internal.results.ResultsFolder;

/**
 * The rows of a results folder.
 *
 * @since 0.3.0
 */
public final class StudyResults {
    /**
     * A planner that was not run on a problem, because it does not suit the problem.
     *
     * @param problem the problem's label
     * @param planner the planner's label
     * @param reason why the planner refused the problem
     */
    public record Skipped(String problem, String planner, String reason) {}

    private final Results results;

    StudyResults(Results results) {
        this.results = results;
    }

    /**
     * Reads a folder that this release or an earlier release wrote. The study's plugins are not needed.
     *
     * @param folder a results folder
     * @return the folder's rows
     * @throws IllegalArgumentException if the folder is not a results folder, or is damaged
     */
    public static StudyResults read(Path folder) {
        return new StudyResults(Experiment.withPublicErrors(new ResultsFolder(folder)::read));
    }

    /**
     * Returns a row for each episode that has been played.
     *
     * @return the rows by problem, point of the sweep, planner and episode
     */
    public List<EpisodeRow> rows() {
        return IntStream.range(0, results.manifest().variants().size())
                .boxed()
                .flatMap(variant -> results.of(variant).values().stream()
                        .map(row -> new EpisodeRow(results.manifest(), variant, row)))
                .toList();
    }

    /**
     * Returns the pairs of a problem and a planner that have no rows because they were skipped.
     *
     * @return the pairs, in the order of the study
     */
    public List<Skipped> skipped() {
        return results.manifest().skips().stream()
                .map(skip -> new Skipped(skip.problem(), skip.cell().planner(), skip.reason()))
                .distinct()
                .toList();
    }

    /**
     * Returns how many episodes of the study have no row, as in the folder of one shard.
     *
     * @return the number of missing episodes
     */
    public long missingEpisodes() {
        return results.missing();
    }
}
