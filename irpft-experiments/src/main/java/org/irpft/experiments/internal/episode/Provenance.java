package org.irpft.experiments.internal.episode;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.irpft.api.spi.InputFile;
import org.irpft.core.graph.Knowledge;
import org.irpft.core.internal.providers.BeliefGraphProvider;
import org.irpft.experiments.internal.config.Keys;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.study.AgentFilter;
import org.irpft.experiments.internal.study.Variant;

/**
 * Records the settings under which knowledge was learnt. Comparing them finds differences that the graph's fingerprint
 * can miss.
 */
public final class Provenance {
    /** The key of a variant's settings that names its knowledge. */
    public static final String KEY = "planner.knowledge";

    private static final String BELIEF = "belief";

    /** The notes that may be left out, with the values that they then have. */
    private static final Map<String, String> IMPLIED =
            Map.of(BELIEF, AgentFilter.PARTICLES, "reward.entropy-axes", "[]");

    private Provenance() {}

    public static boolean learns(Variant variant) {
        return variant.planner().provider() instanceof BeliefGraphProvider;
    }

    static Map<String, String> of(Variant variant) {
        Map<String, String> notes = new TreeMap<>(variant.settings());
        notes.keySet().removeIf(key -> !Keys.covers("problem", key) && !Keys.covers("planner.key", key));
        notes.putAll(Keys.flatten(
                Node.Mapping.EMPTY.with("reward", variant.planningReward().toNode(true))));
        Map<String, String> settings = variant.settings();
        Stream.of("planner.belief.type", "planner.belief", "filter.type")
                .map(settings::get)
                .filter(name -> name != null && !name.equals("none"))
                .findFirst()
                .ifPresent(name -> notes.put(BELIEF, name));
        return notes;
    }

    static void check(Variant variant) {
        InputFile file = variant.files().get(KEY);
        if (file != null && learns(variant)) {
            Map<String, String> stored = new TreeMap<>(
                    variant.planner().blame(() -> Knowledge.of(file)).notes());
            Map<String, String> wanted = of(variant);
            // Knowledge that a program wrote has no notes of a study, and nothing can be inferred about it.
            if (stored.containsKey("problem.type")) {
                IMPLIED.forEach(stored::putIfAbsent);
                IMPLIED.forEach(wanted::putIfAbsent);
            }
            wanted.keySet().stream()
                    .filter(key -> stored.containsKey(key) && !stored.get(key).equals(wanted.get(key)))
                    .findFirst()
                    .ifPresent(key -> {
                        throw variant.planner()
                                .origin()
                                .error(
                                        variant.planner().path() + ".knowledge",
                                        file + " was learnt with " + key + " " + stored.get(key) + ", but here it is "
                                                + wanted.get(key) + "; learn again");
                    });
        }
    }
}
