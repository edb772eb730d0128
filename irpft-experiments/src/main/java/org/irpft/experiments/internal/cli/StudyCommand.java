package org.irpft.experiments.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.study.Study;
import org.irpft.experiments.internal.study.StudyFile;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** A command that starts from an experiment file. */
abstract class StudyCommand extends BaseCommand {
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
        return Study.of(StudyFile.load(study).withSettings(settings), catalog);
    }
}
