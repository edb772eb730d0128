package org.irpft.core.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.irpft.api.Belief;
import org.irpft.api.Pomdp;
import org.irpft.api.StateValues;
import org.irpft.api.internal.Text;
import org.irpft.api.internal.ValueKey;
import org.irpft.core.toolkit.Capabilities;

/** Looks for state values that count on an action where it is illegal. They mislead every planner that uses them. */
final class StateValuesCheck {
    private static final double RELATIVE_TOLERANCE = 1e-6;

    private StateValuesCheck() {}

    /** The values may be heuristic, so only a value that equals the Q of an illegal action, and beats every legal Q, counts. */
    static <S, A, O> Optional<String> warning(Pomdp<S, A, O> problem, List<Probe<S, A, O>> probes) {
        if (problem.stateValues().isEmpty() || !Capabilities.hasFiniteActions(problem)) {
            return Optional.empty();
        }
        Map<ValueKey, A> taken = new LinkedHashMap<>();
        probes.forEach(probe -> taken.putIfAbsent(new ValueKey(probe.action()), probe.action()));
        for (Probe<S, A, O> probe : probes) {
            Belief<S> known = Belief.certain(probe.state());
            List<A> illegal = taken.values().stream()
                    .filter(action -> !problem.actions().allows(known, action))
                    .toList();
            if (!illegal.isEmpty()) {
                StateValues<S, A> values = problem.stateValues().orElseThrow();
                double value = values.value(probe.state());
                double bestLegal = problem.actions().list(known).orElseThrow().stream()
                        .mapToDouble(action -> values.actionValue(probe.state(), action))
                        .max()
                        .orElseThrow();
                double tolerance = RELATIVE_TOLERANCE * (Math.abs(value) + Math.abs(bestLegal));
                for (A action : value > bestLegal + tolerance ? illegal : List.<A>of()) {
                    if (Math.abs(values.actionValue(probe.state(), action) - value) <= tolerance) {
                        return Optional.of(
                                "the value of the state " + Text.show(probe.state()) + " is that of the action "
                                        + Text.show(action)
                                        + ", which is illegal there; compute the values over legal actions only, as ValueIteration does");
                    }
                }
            }
        }
        return Optional.empty();
    }
}
