package org.irpft.api;

import static java.util.Objects.requireNonNull;

import java.util.List;

/**
 * The result of planning one step: the chosen action, the estimated action values, and the
 * computation that was spent.
 *
 * <p>A planner builds a decision with {@link #of} and the {@code with} methods. Decisions are
 * immutable.
 */
public final class Decision<A> {
    /**
     * The statistics of one action at the root of a search.
     *
     * @param action the action
     * @param value the estimate of Q(b, a) at the root belief
     * @param visits the number of simulations that began with the action
     */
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

    /** Returns a decision for the action, with no action values and with all counts at 0. */
    public static <A> Decision<A> of(A action) {
        return new Decision<>(action, List.of(), 0, 0, 0, List.of(), Health.UNKNOWN);
    }

    /** Returns a copy of this decision with the given statistics of the root's actions. */
    public Decision<A> withValues(List<ActionValue<A>> values) {
        return new Decision<>(action, values, simulations, beliefUpdates, reusedSimulations, reusedWeights, health);
    }

    /** Returns a copy of this decision with the given numbers of simulations and belief updates. */
    public Decision<A> withEffort(long simulations, long beliefUpdates) {
        return new Decision<>(action, values, simulations, beliefUpdates, reusedSimulations, reusedWeights, health);
    }

    /**
     * Returns a copy of this decision with the given statistics of reuse. See {@link
     * #reusedSimulations()} and {@link #reusedWeights()}.
     */
    public Decision<A> withReuse(long reusedSimulations, List<Double> reusedWeights) {
        return new Decision<>(action, values, simulations, beliefUpdates, reusedSimulations, reusedWeights, health);
    }

    /** Returns a copy of this decision with the given statistics of weight degeneracy. */
    public Decision<A> withHealth(Health health) {
        return new Decision<>(action, values, simulations, beliefUpdates, reusedSimulations, reusedWeights, health);
    }

    /**
     * Returns the statistics of weight degeneracy in the belief updates of the search, or {@link
     * Health#UNKNOWN} if the planner reported none.
     */
    public Health health() {
        return health;
    }

    /** Returns the chosen action. */
    public A action() {
        return action;
    }

    /**
     * Returns the statistics of the root's actions, in the order in which the actions were first
     * tried. The list is empty if the planner reported none.
     */
    public List<ActionValue<A>> values() {
        return values;
    }

    /**
     * Returns the number of simulations that counted toward the budget, including the {@link
     * #reusedSimulations() reused simulations}.
     */
    public long simulations() {
        return simulations;
    }

    /** Returns the number of belief updates (filter steps) that the search made. */
    public long beliefUpdates() {
        return beliefUpdates;
    }

    /** Returns the number of simulations that were reused from the searches of earlier steps. */
    public long reusedSimulations() {
        return reusedSimulations;
    }

    /**
     * Returns one number from 0 to 1 for each root action that has reused children: the fraction of
     * the action's total importance weight that is on those children.
     */
    public List<Double> reusedWeights() {
        return reusedWeights;
    }
}
