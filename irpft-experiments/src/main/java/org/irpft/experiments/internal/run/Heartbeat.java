package org.irpft.experiments.internal.run;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.Supplier;
import org.irpft.api.Deadline;

/** Prints the progress of some work at most once in each pause, so that quick work prints nothing. */
public final class Heartbeat {
    private final PrintWriter err;
    private final Duration pause;
    private Deadline next;

    public Heartbeat(PrintWriter err, Duration pause) {
        this.err = err;
        this.pause = pause;
        next = Deadline.after(pause);
    }

    public void beat(Supplier<String> state) {
        if (next.hasPassed()) {
            err.println(state.get());
            next = Deadline.after(pause);
        }
    }
}
