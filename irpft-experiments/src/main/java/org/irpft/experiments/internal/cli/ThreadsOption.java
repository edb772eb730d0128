package org.irpft.experiments.internal.cli;

import org.irpft.experiments.internal.run.Threads;
import picocli.CommandLine.Option;

/** {@code --threads}. */
final class ThreadsOption {
    private static final int MOST = 4096;

    @Option(names = "--threads", paramLabel = "N", description = "Episodes at a time; by default one for each core.")
    int count = Runtime.getRuntime().availableProcessors();

    Threads threads() {
        return new Threads(BaseCommand.between("--threads", count, 1, MOST));
    }
}
