package org.irpft.experiments.internal.solve;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.CountDownLatch;

/** Turns Ctrl-C, or a request to terminate, into a request to stop. The JVM then waits until this object is closed. */
public final class Interruption implements AutoCloseable {
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread(this::waitForClosing, "irpft-save-policy");
    private volatile boolean requested;

    public Interruption() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    private void waitForClosing() {
        requested = true;
        Uninterruptibles.awaitUninterruptibly(closed);
    }

    public boolean isRequested() {
        return requested;
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and the latch has released it.
        }
    }
}
