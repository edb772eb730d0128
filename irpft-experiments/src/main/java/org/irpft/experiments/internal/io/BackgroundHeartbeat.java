package org.irpft.experiments.internal.io;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Says from another thread, at growing intervals, that some work goes on. It suits work that cannot report its own progress.
 *
 * @param firstPause work that ends sooner than this prints nothing
 */
public record BackgroundHeartbeat(PrintWriter err, Duration firstPause) {
    private static final long LONGEST_PAUSE_MILLIS = 30_000;

    /** A refusal of bad input usually comes sooner than this, and so stays the only message. */
    private static final Duration PATIENT_PAUSE = Duration.ofSeconds(10);

    /** Returns a heartbeat for work that is usually quick. */
    public static BackgroundHeartbeat patient(PrintWriter err) {
        return new BackgroundHeartbeat(err, PATIENT_PAUSE);
    }

    public <T> T during(String activity, Supplier<T> work) {
        return during(activity, () -> "", work);
    }

    /** Does the work, and returns its result. Each line names the activity and ends with the current detail. */
    public <T> T during(String activity, Supplier<String> detail, Supplier<T> work) {
        CountDownLatch done = new CountDownLatch(1);
        Thread heartbeat = new Thread(() -> beatUntil(done, activity, detail), "irpft-heartbeat");
        heartbeat.setDaemon(true);
        heartbeat.start();
        try {
            return work.get();
        } finally {
            done.countDown();
        }
    }

    private void beatUntil(CountDownLatch done, String activity, Supplier<String> detail) {
        long start = System.nanoTime();
        long pause = Math.max(1, firstPause.toMillis());
        try {
            while (!done.await(pause, TimeUnit.MILLISECONDS)) {
                err.println(String.format(
                        Locale.ROOT, "%s: %.0f s so far%s", activity, (System.nanoTime() - start) / 1e9, detail.get()));
                err.flush();
                pause = Math.min(LONGEST_PAUSE_MILLIS, pause + (pause + 1) / 2);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
