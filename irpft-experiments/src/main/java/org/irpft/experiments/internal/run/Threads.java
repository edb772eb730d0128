package org.irpft.experiments.internal.run;

import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.irpft.experiments.internal.io.RunException;

/** Does tasks on several threads. */
public record Threads(int count) {
    /** Starts the tasks in order. If a task throws, no further task starts, and this method throws the same exception. */
    public void forEach(int tasks, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        Callable<Void> loop = () -> {
            try {
                for (int index = next.getAndIncrement(); index < tasks; index = next.getAndIncrement()) {
                    task.accept(index);
                }
                return null;
            } finally {
                next.set(tasks);
            }
        };
        ExecutorService pool = Executors.newFixedThreadPool(count);
        try {
            for (Future<Void> finished : pool.invokeAll(Collections.nCopies(Math.min(count, tasks), loop))) {
                finished.get();
            }
        } catch (InterruptedException interrupted) {
            next.set(tasks);
            Thread.currentThread().interrupt();
            throw new RunException("interrupted", interrupted);
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        } finally {
            pool.shutdown();
        }
    }
}
