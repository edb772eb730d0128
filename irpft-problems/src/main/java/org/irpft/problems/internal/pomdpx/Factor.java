package org.irpft.problems.internal.pomdpx;

import java.util.List;

/** A conditional distribution P(outcomes | parents), or a term of the reward, which has no outcomes. */
record Factor(List<Slot> outcomes, List<Slot> parents, Diagram diagram) {
    /** Returns the part of a joint index that this factor's outcomes contribute. */
    int outcomeIn(int jointIndex) {
        int outcome = 0;
        for (int i = 0; i < outcomes.size(); i++) {
            outcome += outcomes.get(i).valueIn(jointIndex) * outcomes.get(i).stride();
        }
        return outcome;
    }

    boolean dependsOn(Slot.Role role) {
        return parents.stream().anyMatch(parent -> parent.role() == role);
    }
}
