package org.irpft.problems.internal.pomdpx;

import java.util.Arrays;
import org.irpft.problems.internal.modelfile.Distribution;

/**
 * A function of some variables, as an immutable decision diagram. Tables are compiled to this form too, so that a wildcard takes
 * no space. A leaf holds a row of probabilities or a reward.
 */
final class Diagram {
    private static final Diagram[] NO_CHILDREN = {};
    private static final Distribution NO_ROW = Distribution.certain(0);

    /** In a leaf of probabilities, an outcome is the sum of value × stride over the variables that the function defines. */
    final Distribution row;

    final double reward;
    private final Slot.Role role;
    private final int stride;
    private final Diagram[] children;

    private Diagram(Slot.Role role, int stride, Diagram[] children, Distribution row, double reward) {
        this.role = role;
        this.stride = stride;
        this.children = children;
        this.row = row;
        this.reward = reward;
    }

    static Diagram ofRow(Distribution row) {
        return new Diagram(Slot.Role.ACTION, 1, NO_CHILDREN, row, 0);
    }

    static Diagram ofReward(double reward) {
        return new Diagram(Slot.Role.ACTION, 1, NO_CHILDREN, NO_ROW, reward);
    }

    /** Returns the diagram that has one child for each value of a variable. */
    static Diagram branch(Slot slot, Diagram[] children) {
        return Arrays.stream(children).allMatch(children[0]::equals)
                ? children[0]
                : new Diagram(slot.role(), slot.stride(), children, NO_ROW, 0);
    }

    /** Returns the leaf of these joint indices. */
    Diagram leaf(int action, int previous, int current, int observation) {
        Diagram node = this;
        while (node.children.length > 0) {
            int index = node.role == Slot.Role.ACTION
                    ? action
                    : node.role == Slot.Role.PREVIOUS
                            ? previous
                            : node.role == Slot.Role.CURRENT ? current : observation;
            int digits = node.stride == 1 ? index : index / node.stride;
            node = node.children[digits < node.children.length ? digits : digits % node.children.length];
        }
        return node;
    }
}
