package org.irpft.core.internal.tree;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.irpft.api.Belief;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.AxisNoise;
import org.irpft.api.internal.Text;

/** Describes beliefs for the pages. The description does not depend on the order of a belief's entries. */
public final class BeliefLabels {
    private static final int AXES_NAMED = 8;
    private static final int STATES_NAMED = 3;

    private BeliefLabels() {}

    /** Returns the belief's mean, or its most probable states if no coordinate is a number. */
    public static <S> String of(Belief<S> belief, Pomdp<S, ?, ?> problem) {
        return problem.coordinates()
                .filter(coordinates -> AxisNoise.noisyAxes(coordinates).length > 0)
                .map(coordinates -> ofMean(belief.mean(coordinates)))
                .orElseGet(() -> ofStates(probabilities(belief)));
    }

    /** Returns the states of positive probability, as text, with the most probable first. */
    public static <S> List<Map.Entry<String, Double>> probabilities(Belief<S> belief) {
        Map<String, Double> byState = new HashMap<>();
        for (int i = 0; i < belief.size(); i++) {
            if (belief.weight(i) > 0) {
                byState.merge(Text.show(belief.state(i)), belief.weight(i), Double::sum);
            }
        }
        // Single precision makes ties of sums that differ only by rounding. Shorter names first puts s2 before s10.
        return byState.entrySet().stream()
                .sorted(Comparator.<Map.Entry<String, Double>>comparingDouble(
                                state -> -state.getValue().floatValue())
                        .thenComparingInt(state -> state.getKey().length())
                        .thenComparing(Map.Entry::getKey))
                .toList();
    }

    /** Formats a number with two decimals, or with three significant digits if two decimals would hide or swell it. */
    public static String number(double value) {
        double size = Math.abs(value);
        return String.format(Locale.ROOT, size == 0 || (size >= 0.01 && size < 1e9) ? "%.2f" : "%.3g", value);
    }

    private static String ofMean(double[] mean) {
        return Arrays.stream(mean)
                .limit(AXES_NAMED)
                .mapToObj(BeliefLabels::number)
                .collect(Collectors.joining(", ", "mean (", mean.length > AXES_NAMED ? ", …)" : ")"));
    }

    private static String ofStates(List<Map.Entry<String, Double>> states) {
        return states.stream()
                        .limit(STATES_NAMED)
                        .map(state -> String.format(Locale.ROOT, "%s: %.3g %%", state.getKey(), 100 * state.getValue()))
                        .collect(Collectors.joining(", "))
                + (states.size() > STATES_NAMED ? ", and " + (states.size() - STATES_NAMED) + " more" : "");
    }
}
