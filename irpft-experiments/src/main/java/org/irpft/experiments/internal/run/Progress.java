package org.irpft.experiments.internal.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows a progress bar on a terminal, and elsewhere prints a line at each tenth of the work. Threads may share it. */
public final class Progress implements AutoCloseable {
    private static final int WIDTH = 78;

    private final String task;
    private final long total;
    private final PrintWriter err;
    private final @Nullable ProgressBar bar;
    private long done;

    public Progress(String task, long total, PrintWriter err) {
        this.task = task;
        this.total = total;
        this.err = err;
        bar = total > 0 && isTerminal()
                ? new ProgressBarBuilder()
                        .setTaskName(task)
                        .setInitialMax(total)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(250)
                        .setConsumer(new DelegatingProgressBarConsumer(
                                line -> err.append('\r').append(line).flush(), WIDTH))
                        .build()
                : null;
    }

    /** Returns whether standard error is a terminal. Java can tell this only of standard output, so the launcher sets a property.
     * Without the property, the answer comes from Linux's {@code /proc}. */
    private static boolean isTerminal() {
        String told = System.getProperty("irpft.terminal");
        try {
            return told != null
                    ? Boolean.parseBoolean(told)
                    : Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
                            .toString()
                            .matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException unknown) {
            return false;
        }
    }

    public synchronized void step() {
        done++;
        if (bar != null) {
            bar.step();
        } else if (10 * done / total > 10 * (done - 1) / total) {
            err.println(task + ": " + done + " of " + total);
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            err.println();
        }
    }
}
