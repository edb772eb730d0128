package org.irpft.problems.internal.pomdpx;

import java.util.Arrays;
import java.util.IdentityHashMap;

/**
 * A decision diagram as a file writes it, with parents and outcomes in any order and a number at each end. Variables are places
 * in {@link DiagramBuilder#slots}. It is immutable.
 */
final class Dag {
    static final Dag ZERO = constant(0);
    private static final Dag ONE = constant(1);

    /** The variables that occur in this diagram, as a bit mask. */
    final long variables;

    /** The variable that the root tests, or −1 for a constant. */
    final int variable;

    /** For an indicator, the only value of the variable that gives 1. Otherwise −1. */
    final int onlyValue;

    final double number;
    private final Dag[] children;

    private Dag(long variables, int variable, int onlyValue, double number, Dag... children) {
        this.variables = variables;
        this.variable = variable;
        this.onlyValue = onlyValue;
        this.number = number;
        this.children = children;
    }

    static Dag constant(double number) {
        return new Dag(0, -1, -1, number);
    }

    /** Returns the function that is 1 where the variable has this value, and 0 elsewhere. */
    static Dag indicator(int variable, int value) {
        return new Dag(1L << variable, variable, value, 0);
    }

    static Dag branch(int variable, Dag[] children) {
        long variables = 1L << variable;
        for (Dag child : children) {
            variables |= child.variables;
        }
        return Arrays.stream(children).allMatch(children[0]::equals)
                ? children[0]
                : new Dag(variables, variable, -1, 0, children);
    }

    /** Returns the variable of a set that is tested first. Some variable of the set must occur. */
    int firstOf(long set) {
        return (set >> variable & 1) == 1
                ? variable
                : Arrays.stream(children)
                        .filter(child -> (child.variables & set) != 0)
                        .findFirst()
                        .orElseThrow()
                        .firstOf(set);
    }

    /** Returns the function that remains when a variable has a value. */
    Dag given(int fixed, int value, DiagramBuilder builder) {
        return given(fixed, value, builder, new IdentityHashMap<>(2));
    }

    private Dag given(int fixed, int value, DiagramBuilder builder, IdentityHashMap<Dag, Dag> done) {
        builder.addSteps(1);
        if ((variables >> fixed & 1) == 0) {
            return this;
        }
        if (onlyValue >= 0) {
            return value == onlyValue ? ONE : ZERO;
        }
        if (variable == fixed) {
            return children[value].given(fixed, value, builder, done);
        }
        Dag result = done.get(this);
        if (result == null) {
            builder.addNode(children.length);
            result = branch(
                    variable,
                    Arrays.stream(children)
                            .map(child -> child.given(fixed, value, builder, done))
                            .toArray(Dag[]::new));
            done.put(this, result);
        }
        return result;
    }
}
