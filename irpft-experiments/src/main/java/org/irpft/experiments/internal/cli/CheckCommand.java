package org.irpft.experiments.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.irpft.api.Pomdp;
import org.irpft.core.check.CheckReport;
import org.irpft.core.check.ModelCheck;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.config.Origin;
import org.irpft.experiments.internal.study.Component;
import org.irpft.experiments.internal.study.Study;
import org.irpft.experiments.internal.study.StudyFile;
import org.irpft.experiments.internal.study.Variant;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = "Test a problem's model for mistakes, and list the planners and estimators that can use it.")
final class CheckCommand extends BaseCommand {
    @CommandLine.Parameters(paramLabel = "PROBLEM", description = "A problem's name.")
    String problem;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Give one of the problem's parameters a value. May be repeated.")
    List<String> settings = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the random draws; by default 1.")
    long seed = 1;

    @Override
    public Integer call() {
        Catalog catalog = catalog();
        Node.Mapping document = new StudyFile(
                        "check", Node.Mapping.EMPTY.with("problem", new Node.Scalar(problem, new Origin("check", 0))))
                .withSettings(settings.stream()
                        .map(setting -> setting.startsWith("problem.") ? setting : "problem." + setting)
                        .toList())
                .document();
        Variant variant = Study.of(new StudyFile("check", document.with("planners", Node.Scalar.of("random"))), catalog)
                .variants()
                .get(0);
        Pomdp<?, ?, ?> model = Component.problem(variant.problem());
        // A study uses the problem's default estimator and its filter, which some planners need, so the check does too.
        CheckReport report = variant.reward().estimator().isEmpty()
                ? ModelCheck.run(model, seed, catalog.loader())
                : ModelCheck.run(
                        variant.filter().attachTo(variant.reward().objective(model, variant.problem())),
                        seed,
                        catalog.loader());
        out().println(report);
        return report.passed() ? SUCCESS : FAILURE;
    }
}
