package org.irpft.experiments.internal.episode;

import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.irpft.api.Pomdp;
import org.irpft.api.SetUp;
import org.irpft.experiments.internal.io.BackgroundHeartbeat;

/**
 * Does the one-off work of variants before their first episode, so that no planner's time includes it. Variants that
 * share a problem object, and hide the same hints, share a {@link SetUp}.
 * Call it from one thread.
 */
public final class Preparation {

    private final PrintWriter err;
    private final BackgroundHeartbeat heartbeat;
    private final IdentityHashMap<Pomdp<?, ?, ?>, Map<List<String>, SetUp>> setUps = new IdentityHashMap<>();
    private volatile String currentTask = "";
    private volatile boolean hasRunTasks;

    /** Creates a preparation that says what it is doing when the work lasts more than two seconds. */
    public Preparation(PrintWriter err) {
        this.err = err;
        heartbeat = new BackgroundHeartbeat(err, Duration.ofMillis(Long.getLong("irpft.heartbeat", 2000)));
    }

    public static Preparation silent() {
        return new Preparation(new PrintWriter(Writer.nullWriter()));
    }

    /**
     * Does a variant's set-up, and returns a player whose new planners are prepared. If each episode draws its own problem,
     * the set-up is left to the episodes. A failure is only announced here: the episodes meet it again and record it.
     */
    public <S, A, O> Player<S, A, O> prepare(Player<S, A, O> wired) {
        Player<S, A, O> player = wired.preparedBy(setUps.computeIfAbsent(
                        wired.objective().problem(), unused -> new HashMap<>())
                .computeIfAbsent(wired.variant().protocol().hide(), unused -> SetUp.reportingTo(this::noteProgress)));
        String activity = "set-up of " + player.variant().cell().planner();
        currentTask = "";
        return heartbeat.during(activity, () -> currentTask, () -> {
            try {
                if (!player.drawsProblems()) {
                    player.decideDry();
                }
            } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError failure) {
                err.println("irpft: the " + activity + " failed: "
                        + Played.describe(failure).lines().findFirst().orElse(""));
            }
            return player;
        });
    }

    /** Returns whether a planner has asked its {@link SetUp} for any work. */
    public boolean hasRunTasks() {
        return hasRunTasks;
    }

    private void noteProgress(String task, double fraction) {
        hasRunTasks = true;
        currentTask = fraction >= 1 ? "" : String.format(Locale.ROOT, " (%s: %.0f %%)", task, 100 * fraction);
    }
}
