package org.irpft.experiments.internal.tune;

import com.google.common.hash.Hashing;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import org.irpft.experiments.internal.io.Checkpoint;
import org.irpft.experiments.internal.io.Json;
import org.irpft.experiments.internal.io.LineLog;
import org.irpft.experiments.internal.study.Variant;

/**
 * The scores of the episodes that tuning has played. The optimiser is deterministic, so after an interruption it asks for
 * the same episodes in the same order, and finds their scores here. A score is stored under a hash of all the settings
 * that it depends on, so it is never used for another candidate or study.
 */
final class ScoreLog implements AutoCloseable {
    private final Map<String, Double> saved = new HashMap<>();
    private final LineLog log;

    ScoreLog(Checkpoint checkpoint) {
        log = new LineLog(checkpoint.work(), line -> {
            int last = line.lastIndexOf(' ');
            saved.put(line.substring(0, last), Double.valueOf(line.substring(last + 1)));
        });
        if (!saved.isEmpty()) {
            checkpoint.announceResumption(saved.size() + " episodes");
        }
    }

    static String identityOf(Variant variant) {
        return Hashing.farmHashFingerprint64()
                .hashUnencodedChars(variant.scoring().score().name() + Json.write(new TreeMap<>(variant.settings())))
                .toString();
    }

    /** Returns the saved score of an episode, or else plays the episode and saves its score. Threads may call this. */
    double scoreOf(String identity, int episode, DoubleSupplier play) {
        String key = identity + " " + episode;
        Double known = saved.get(key);
        if (known != null) {
            return known;
        }
        double score = play.getAsDouble();
        log.append(key + " " + score);
        return score;
    }

    @Override
    public void close() {
        log.close();
    }
}
