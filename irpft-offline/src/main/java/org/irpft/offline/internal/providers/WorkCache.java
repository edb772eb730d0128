package org.irpft.offline.internal.providers;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.irpft.api.Pomdp;
import org.irpft.api.SetUp;
import org.irpft.offline.internal.model.ProblemTables;
import org.irpft.offline.internal.model.SparseModel;

/**
 * The offline work of one provider. A study's {@link SetUp} is not enough to share it: a policy is checked before {@code prepare}
 * is called, and episodes that differ only in their first visible value are different problems with the same tables.
 */
final class WorkCache {
    /** Bounds the memory where each episode has other tables. */
    private static final int MOST_MODELS = 4;

    private final Map<Pomdp<?, ?, ?>, SparseModel> models = new WeakHashMap<>();
    private final Map<Long, SetUp> results = new LinkedHashMap<>(MOST_MODELS, 1, true);

    synchronized SparseModel model(ProblemTables<?, ?> tables) {
        return models.computeIfAbsent(tables.problem(), unused -> tables.compile());
    }

    /** Returns the results that belong to a model's tables. */
    synchronized SetUp resultsFor(SparseModel model) {
        SetUp found = results.computeIfAbsent(model.fingerprint, unused -> SetUp.silent());
        if (results.size() > MOST_MODELS) {
            results.remove(results.keySet().iterator().next());
        }
        return found;
    }
}
