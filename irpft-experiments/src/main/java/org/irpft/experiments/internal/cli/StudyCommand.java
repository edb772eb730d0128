package org.irpft.experiments.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.config.Keys;
import org.irpft.experiments.internal.run.Suitability;
import org.irpft.experiments.internal.study.Study;
import org.irpft.experiments.internal.study.StudyFile;
import org.irpft.experiments.internal.study.Variant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** A command that starts from an experiment file. */
abstract class StudyCommand extends BaseCommand {
    private static final int MOST_NOTICES = 20;

    @CommandLine.Parameters(
            paramLabel = "STUDY",
            description = "An experiment file, a results folder, or a bundled study's name.")
    String study;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Give a dotted key a YAML value, such as search.depth=5. May be repeated.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--problem",
            paramLabel = "LABEL",
            description = "Use only this entry of the study's list of problems.")
    @Nullable
    String problem;

    Study study(Catalog catalog) {
        return Study.of(studyFile(), catalog);
    }

    /** Returns what a default output's name gains from {@code --problem}, so that each problem has its own output. */
    String problemSuffix() {
        return problem == null ? "" : "-" + problem.replaceAll("[^\\p{L}\\p{N}_.-]+", "-");
    }

    StudyFile studyFile() {
        StudyFile file = StudyFile.load(study).withSettings(settings);
        return problem == null ? file : file.onlyProblem(problem);
    }

    /**
     * Returns the variants at the study's last point whose planners suit the problem there.
     *
     * @param planner the label of the only planner that is wanted, or null for all
     */
    List<Variant> lastPoint(Study checked, @Nullable String planner) {
        List<Variant> wanted = planner == null ? checked.lastPoint() : Study.labelled(checked.lastPoint(), planner);
        Study suited = Suitability.withoutUnsuited(checked, wanted);
        if (checked.file().listsProblems()
                && checked.variants().stream()
                                .map(checked::problemOf)
                                .distinct()
                                .count()
                        > 1) {
            err().println("irpft: this uses the study's last problem, " + checked.problemOf(wanted.get(0))
                    + "; --problem chooses another");
        }
        suited.skips().forEach(skip -> err().println("irpft: skipped, because " + skip.describe()));
        return wanted.stream().filter(suited.variants()::contains).toList();
    }

    /**
     * Prints the study's notices. Call this after the input has been checked, so that a refusal is the only message.
     */
    void showNotices(Study checked) {
        for (String setting : settings) {
            String key = Keys.normalise(setting.substring(0, setting.indexOf('=')));
            List<String> unreached = checked.file().problemsThatSet(key);
            if (!unreached.isEmpty()) {
                err().println("irpft: --set " + key + " does not reach the problems that set this key themselves: "
                        + String.join(", ", unreached) + ". Use --set problems.LABEL." + key);
            }
        }

        // A results folder's file lists every planner's defaults under search, so keys that miss a planner are intended
        // there.
        if (!Files.isRegularFile(Path.of(study, "run.json"))) {
            checked.notices().stream().limit(MOST_NOTICES).forEach(notice -> err().println("irpft: " + notice));
        }
    }
}
