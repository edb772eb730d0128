package org.irpft.experiments.internal.episode;

import java.util.Map;
import java.util.TreeMap;
import org.irpft.api.spi.InputFile;
import org.irpft.core.graph.Knowledge;
import org.irpft.core.internal.providers.BeliefGraphProvider;
import org.irpft.experiments.internal.config.Keys;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.study.Variant;

/** The settings under which knowledge was learnt. They show a difference that the planner's own test of the model can miss. */
public final class Provenance {
    /** The key of a variant's settings that names its knowledge. */
    public static final String KEY = "planner.knowledge";

    private Provenance() {}

    public static boolean learns(Variant variant) {
        return variant.planner().provider() instanceof BeliefGraphProvider;
    }

    static Map<String, String> of(Variant variant) {
        Map<String, String> notes = new TreeMap<>(variant.settings());
        notes.keySet().removeIf(key -> !Keys.covers("problem", key) && !Keys.covers("planner.key", key));
        notes.putAll(Keys.flatten(
                Node.Mapping.EMPTY.with("reward", variant.planningReward().toNode(true))));
        return notes;
    }

    static void check(Variant variant) {
        InputFile file = variant.files().get(KEY);
        if (file != null && learns(variant)) {
            Map<String, String> stored =
                    variant.planner().blame(() -> Knowledge.of(file)).notes();
            Map<String, String> wanted = of(variant);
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
