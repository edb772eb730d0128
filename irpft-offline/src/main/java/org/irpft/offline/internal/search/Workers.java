package org.irpft.offline.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Runs the trials of one or more threads in rounds. Between two rounds, the calling thread maintains the search alone. */
public final class Workers {
    private final Search search;
    private final List<Trials> trials = new ArrayList<>();
    private final List<UniformRandomProvider> randoms = new ArrayList<>();
    private volatile boolean roundIsOver;
    private boolean stopped;

    public Workers(Search search) {
        this.search = search;
    }

    /** Works until the gap is at most the precision, the memory is full, or it is told to stop, which it asks after each step. */
    public void run(int threads, double precision, BooleanSupplier stop) {
        while (trials.size() < threads) {
            // The seeds are fixed, so one thread always makes the same trials.
            randoms.add(RandomSource.XO_SHI_RO_256_PP.create((long) trials.size() + 1));
            trials.add(new Trials(search));
        }
        stopped = false;
        BooleanSupplier done = () -> {
            stopped = stopped || stop.getAsBoolean();
            return stopped || search.isWithin(precision);
        };
        ExecutorService pool = Executors.newCachedThreadPool();
        try {
            while (!search.isFull() && !done.getAsBoolean()) {
                runRound(threads, pool, done);
                search.maintain();
            }
        } finally {
            pool.shutdown();
        }
    }

    private void runRound(int threads, ExecutorService pool, BooleanSupplier done) {
        roundIsOver = false;
        CompletableFuture<?>[] helpers = new CompletableFuture<?>[threads - 1];
        for (int thread = 1; thread < threads; thread++) {
            int index = thread;
            helpers[thread - 1] = CompletableFuture.runAsync(() -> work(index, () -> false), pool);
        }
        try {
            work(0, done);
        } finally {
            join(helpers);
        }
    }

    private static void join(CompletableFuture<?>[] helpers) {
        try {
            CompletableFuture.allOf(helpers).join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure;
        }
    }

    private void work(int thread, BooleanSupplier done) {
        Trials own = trials.get(thread);
        UniformRandomProvider random = randoms.get(thread);
        try {
            do {
                own.step(random);
            } while (!roundIsOver && !search.needsMaintenance() && !done.getAsBoolean());
        } finally {
            roundIsOver = true;
        }
    }
}
