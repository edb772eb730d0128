package org.irpft.experiments.internal.study;

import java.util.Map;
import java.util.TreeMap;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.AxisNoise;

/**
 * Facts about a variant's problem that its settings do not show. They are stored with the results, because a report must
 * give advice that fits the problem without loading the problem. A folder of an earlier release has none.
 */
public final class VariantFacts {
    /** The number of the state's coordinates that are not categories. */
    public static final String DIMENSIONS = "dimensions";

    /** Whether the problem has a {@code Rejuvenation}: {@code true} or {@code false}. */
    public static final String REJUVENATION = "rejuvenation";

    private VariantFacts() {}

    /** Returns the facts of a variant that has this problem. */
    public static Map<String, String> of(Pomdp<?, ?, ?> problem) {
        Map<String, String> facts = new TreeMap<>();
        facts.put(REJUVENATION, Boolean.toString(problem.rejuvenation().isPresent()));
        problem.coordinates()
                .ifPresent(axes -> facts.put(DIMENSIONS, Integer.toString(AxisNoise.noisyAxes(axes).length)));
        return facts;
    }
}
