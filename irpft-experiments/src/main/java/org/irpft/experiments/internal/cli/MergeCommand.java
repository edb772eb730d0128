package org.irpft.experiments.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.irpft.experiments.internal.io.BackgroundHeartbeat;
import org.irpft.experiments.internal.report.Report;
import org.irpft.experiments.internal.results.Journal;
import org.irpft.experiments.internal.results.Merger;
import org.irpft.experiments.internal.results.Results;
import org.irpft.experiments.internal.results.ResultsFolder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "merge", description = "Join the results folders of a study's shards.")
final class MergeCommand extends BaseCommand {
    private static final int GAPS_SHOWN = 20;

    @CommandLine.Parameters(paramLabel = "DIR", arity = "1..*", description = "Results folders with the same settings.")
    List<Path> sources;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder to fill.")
    Path folder;

    @Override
    public Integer call() {
        List<ResultsFolder> given = sources.stream().map(ResultsFolder::new).toList();
        List<ResultsFolder> begun =
                given.stream().filter(source -> !source.neverBegan()).toList();
        BackgroundHeartbeat heartbeat = BackgroundHeartbeat.patient(err());
        Merger merger = heartbeat.during("checking the folders", () -> new Merger(begun.isEmpty() ? given : begun));
        given.stream()
                .filter(ResultsFolder::neverBegan)
                .forEach(source -> err().println("irpft: " + source.path()
                        + " is left out, because it is empty or absent; its shard may have died at the start"));
        ResultsFolder target = new ResultsFolder(folder);
        try (Journal journal = Journal.open(target, merger.manifest())) {
            Results results = heartbeat.during("joining the tables", () -> merger.writeTo(journal, target));
            Report.write(target, results, out(), err());
            results.gaps().stream().limit(GAPS_SHOWN).forEach(gap -> err().println("irpft: " + gap));
            if (results.missing() > 0) {
                err().println("irpft: merge again with the missing shards, or fill the gaps with: irpft run " + folder);
            }
            return results.missing() + results.failures() > 0 ? FAILURE : SUCCESS;
        }
    }
}
