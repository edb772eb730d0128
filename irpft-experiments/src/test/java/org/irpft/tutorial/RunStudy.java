package org.irpft.tutorial;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.irpft.experiments.EpisodeRow;
import org.irpft.experiments.Experiment;
import org.irpft.experiments.StudyResults;

/** Runs a study of two problems, and prints each planner's mean score on each problem. */
public final class RunStudy {
    static Map<String, Double> meanScores(Path folder) {
        StudyResults results = Experiment.fromYaml("""
                problems: [tiger, light-dark-2d]
                planners: [qmdp, random]
                """).set("episodes", 20).run(folder);
        return results.rows().stream()
                .filter(row -> !row.failed())
                .collect(Collectors.groupingBy(
                        row -> row.planner() + " on " + row.problem(),
                        TreeMap::new,
                        Collectors.averagingDouble(EpisodeRow::score)));
    }

    public static void main(String[] arguments) {
        meanScores(Path.of("results", "from-java")).forEach((name, mean) -> System.out.println(name + ": " + mean));
    }

    private RunStudy() {}
}
