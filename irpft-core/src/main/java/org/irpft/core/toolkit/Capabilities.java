package org.irpft.core.toolkit;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.irpft.api.ActionSpace;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.Pomdp;
import org.irpft.api.SetUp;
import org.irpft.api.StateValues;
import org.irpft.api.internal.ContractViolation;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.Streams;

/**
 * Gets a capability of a problem, or throws a {@link MissingCapabilityException} that names the component that needs it and says how to supply it.
 * Call these methods when a planner is created, so that a study is refused before its first episode.
 */
public final class Capabilities {
    private Capabilities() {}

    /** Returns the values of the fully observed problem. */
    public static <S, A> StateValues<S, A> stateValues(Pomdp<S, A, ?> problem, String user) {
        return problem.stateValues()
                .orElseThrow(() -> new MissingCapabilityException(
                        user, "values of its states", "implement Pomdp.stateValues(), perhaps with ValueIteration"));
    }

    /**
     * Computes state values that are not yet known, as the set-up task "state values". Call it from {@link
     * org.irpft.api.Planner#prepare}.
     *
     * @since 0.3.0
     */
    public static void prepare(StateValues<?, ?> values, SetUp setUp) {
        setUp.once("state values", "", Boolean.class, progress -> {
            values.prepare(progress);
            return true;
        });
        // The task may have run for another instance of the same problem. Values that are ready return at once.
        values.prepare(fraction -> {});
    }

    /** Returns the mapping from states to real numbers. */
    public static <S> Coordinates<S> coordinates(Pomdp<S, ?, ?> problem, String user) {
        return Model.coordinates(problem, user, "");
    }

    /** Returns whether the actions are discrete, which is judged at one initial state. */
    public static <S> boolean hasFiniteActions(Pomdp<S, ?, ?> problem) {
        S state = Model.initialState(problem, Streams.of(0));
        return problem.isTerminal(state)
                || problem.actions().list(Belief.certain(state)).isPresent();
    }

    /** Returns a function that lists the legal actions at a belief. The list is never empty. */
    public static <S, A> Function<Belief<S>, List<A>> finiteActions(Pomdp<S, A, ?> problem, String user) {
        Supplier<RuntimeException> missing = () -> new MissingCapabilityException(
                user, "a finite set of actions", "give it ActionSpace.of or ActionSpace.legal");
        if (!hasFiniteActions(problem)) {
            throw missing.get();
        }
        ActionSpace<S, A> space = problem.actions();
        return belief -> {
            List<A> actions = space.list(belief).orElseThrow(missing);
            if (actions.isEmpty()) {
                throw ContractViolation.noActions(belief);
            }
            return actions;
        };
    }

    /** Refuses a problem that can sample observations but has no observation density. */
    public static void requireObservationDensity(Pomdp<?, ?, ?> problem, String user) {
        if (!problem.hasObservationDensity()) {
            throw ContractViolation.noObservationDensity(user);
        }
    }
}
