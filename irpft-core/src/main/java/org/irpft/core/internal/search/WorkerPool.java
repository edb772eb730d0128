package org.irpft.core.internal.search;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs a few tasks in parallel. All its threads have ended when it returns or throws. */
final class WorkerPool {
    private WorkerPool() {}

    /**
     * The calling thread does the first task. The flag is raised when a task fails or the caller is interrupted, and all
     * should then end soon. The first failure, in the order of the tasks, is thrown.
     */
    static <T> List<T> run(int tasks, AtomicBoolean stop, IntFunction<T> task) {
        List<FutureTask<T>> results = IntStream.range(0, tasks)
                .mapToObj(index -> new FutureTask<>(() -> {
                    boolean done = false;
                    try {
                        T result = task.apply(index);
                        done = !Thread.currentThread().isInterrupted();
                        return result;
                    } finally {
                        stop.compareAndSet(false, !done);
                    }
                }))
                .toList();
        List<Thread> helpers = results.stream()
                .skip(1)
                .map(result -> new Thread(result, "irpft search"))
                .toList();
        try {
            helpers.forEach(Thread::start);
            results.get(0).run();
        } finally {
            stop.compareAndSet(false, !results.get(0).isDone());
            join(helpers, stop);
        }
        return results.stream().map(WorkerPool::resultOf).toList();
    }

    private static void join(List<Thread> helpers, AtomicBoolean stop) {
        boolean interrupted = false;
        for (Thread helper : helpers) {
            while (helper.isAlive()) {
                try {
                    helper.join();
                } catch (InterruptedException told) {
                    interrupted = true;
                    stop.set(true);
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static <T> T resultOf(FutureTask<T> finished) {
        try {
            return finished.get();
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        } catch (InterruptedException neverForAFinishedTask) {
            throw new IllegalStateException(neverForAFinishedTask);
        }
    }
}
