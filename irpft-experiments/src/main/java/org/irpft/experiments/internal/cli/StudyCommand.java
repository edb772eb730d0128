package org.irpft.experiments.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.study.Study;
import org.irpft.experiments.internal.study.StudyFile;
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

    Study study(Catalog catalog) {
        return Study.of(studyFile(), catalog);
    }

    StudyFile studyFile() {
        return StudyFile.load(study).withSettings(settings);
    }

    /**
     * Prints the study's notices. Call this after the input has been checked, so that a refusal is the only message.
     */
    void showNotices(Study checked) {
        // A results folder's file lists every planner's defaults under search, so keys that miss a planner are intended
        // there.
        if (!Files.isRegularFile(Path.of(study, "run.json"))) {
            checked.notices().stream().limit(MOST_NOTICES).forEach(notice -> err().println("irpft: " + notice));
        }
    }
}
