package org.irpft.experiments.internal.cli;

import org.irpft.experiments.internal.run.Threads;
import picocli.CommandLine.Option;

/** The option {@code --threads}. */
final class ThreadsOption {
    private static final int MOST = 4096;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many episodes are played at the same time; by default one for each core.")
    int count = Runtime.getRuntime().availableProcessors();

    Threads threads() {
        return new Threads(BaseCommand.between("--threads", count, 1, MOST));
    }
}
