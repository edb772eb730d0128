package org.irpft.api;

import static java.util.Objects.requireNonNull;

import java.util.List;

/** A planner's answer: the action, the values behind it and what it cost. Immutable. */
public final class Decision<A> {
    /** What a search found for one action at its root. */
    public record ActionValue<A>(A action, double value, long visits) {}

    private final A action;
    private final List<ActionValue<A>> values;
    private final long simulations;
    private final long beliefUpdates;
    private final long reusedSimulations;
    private final List<Double> reusedWeights;
    private final Health health;

    private Decision(
            A action,
            List<ActionValue<A>> values,
            long simulations,
            long beliefUpdates,
            long reusedSimulations,
            List<Double> reusedWeights,
            Health health) {
        this.health = requireNonNull(health, "health");
        this.action = requireNonNull(action, "the action");
        this.values = List.copyOf(values);
        this.simulations = simulations;
        this.beliefUpdates = beliefUpdates;
        this.reusedSimulations = reusedSimulations;
        this.reusedWeights = List.copyOf(reusedWeights);
    }

    /** An action, with no values and no cost. */
    public static <A> Decision<A> of(A action) {
        return new Decision<>(action, List.of(), 0, 0, 0, List.of(), Health.UNKNOWN);
    }

    /** Adds the values of the actions considered. */
    public Decision<A> withValues(List<ActionValue<A>> values) {
        return new Decision<>(action, values, simulations, beliefUpdates, reusedSimulations, reusedWeights, health);
    }

    /** Adds what the decision cost. */
    public Decision<A> withEffort(long simulations, long beliefUpdates) {
        return new Decision<>(action, values, simulations, beliefUpdates, reusedSimulations, reusedWeights, health);
    }

    /** Adds what was inherited from earlier planning. */
    public Decision<A> withReuse(long reusedSimulations, List<Double> reusedWeights) {
        return new Decision<>(action, values, simulations, beliefUpdates, reusedSimulations, reusedWeights, health);
    }

    /** Adds the health of the belief updates made. */
    public Decision<A> withHealth(Health health) {
        return new Decision<>(action, values, simulations, beliefUpdates, reusedSimulations, reusedWeights, health);
    }

    /** The health of the belief updates made. */
    public Health health() {
        return health;
    }

    /** The action chosen. */
    public A action() {
        return action;
    }

    /** The root's actions, in the order in which they were first tried. */
    public List<ActionValue<A>> values() {
        return values;
    }

    /** All simulations that counted toward the budget, inherited ones included. */
    public long simulations() {
        return simulations;
    }

    /** The particle filter steps made. */
    public long beliefUpdates() {
        return beliefUpdates;
    }

    /** The simulations inherited. */
    public long reusedSimulations() {
        return reusedSimulations;
    }

    /** For each root action with reused children, their share of its importance weight. */
    public List<Double> reusedWeights() {
        return reusedWeights;
    }
}
