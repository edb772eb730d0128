package org.irpft.experiments.internal.cli;

import java.nio.file.Path;
import org.irpft.experiments.internal.io.BackgroundHeartbeat;
import org.irpft.experiments.internal.report.Report;
import org.irpft.experiments.internal.results.ResultsFolder;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(name = "report", description = "Make the summary, figures and report again from stored results.")
final class ReportCommand extends BaseCommand {
    @CommandLine.Parameters(paramLabel = "DIR", description = "A results folder.")
    Path folder;

    @Override
    public Integer call() {
        ResultsFolder stored = new ResultsFolder(folder);
        Report.write(
                stored,
                BackgroundHeartbeat.patient(err()).during("reading the results folder", stored::read),
                out(),
                err());
        return SUCCESS;
    }
}
