package org.irpft.api;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Holds the results of work that is done once for a problem, such as its state values or a solved policy. A study has one
 * instance for each problem, and hands it to {@link Planner#prepare}. Threads may share it.
 *
 * @since 0.3.0
 */
public final class SetUp {
    /** Receives news of the work. */
    @FunctionalInterface
    public interface Listener {
        /** Says that a fraction of the named task, from 0 to 1, is done. */
        void progressed(String task, double fraction);
    }

    /** One result. Its lock makes other threads wait, and lets one task ask for the result of another. */
    private static final class Result {
        private @Nullable Object value;
    }

    private final Listener listener;
    private final Map<List<Object>, Result> results = new ConcurrentHashMap<>();

    private SetUp(Listener listener) {
        this.listener = listener;
    }

    /** Returns an empty instance that reports no progress. */
    public static SetUp silent() {
        return new SetUp((task, fraction) -> {});
    }

    /** Returns an empty instance that reports its progress to the listener. */
    public static SetUp reportingTo(Listener listener) {
        return new SetUp(requireNonNull(listener, "listener"));
    }

    /**
     * Returns the result of a task, and does the work only the first time that it is asked for.
     *
     * @param task names the work for people, such as {@code "state values"}
     * @param settings everything beside the problem that the result depends on; it is compared with {@code equals}
     * @param work computes an immutable result, and may pass the fraction that is done to its argument
     */
    @SuppressWarnings("unchecked") // The class is checked, and the type arguments are those of the one problem.
    public <T> T once(String task, Object settings, Class<? super T> type, Function<DoubleConsumer, T> work) {
        Result result = results.computeIfAbsent(List.of(task, settings, type), key -> new Result());
        synchronized (result) {
            if (result.value == null) {
                listener.progressed(task, 0);
                result.value = requireNonNull(work.apply(fraction -> listener.progressed(task, fraction)), task);
                listener.progressed(task, 1);
            }
            return (T) type.cast(result.value);
        }
    }
}
