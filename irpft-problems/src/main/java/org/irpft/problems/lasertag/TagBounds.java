package org.irpft.problems.lasertag;

import org.irpft.api.Belief;
import org.irpft.api.StateValues;
import org.irpft.api.ValueBounds;
import org.irpft.problems.lasertag.LaserTag.Action;
import org.irpft.problems.lasertag.LaserTag.State;

/** Bounds on the value of a belief of LaserTag. */
record TagBounds(StateValues<State, Action> values, double discount) implements ValueBounds<State> {
    /** Returns the value of tagging if the tag is sure to succeed, and otherwise the value of walking for ever. */
    @Override
    public double lower(Belief<State> belief) {
        return belief.expectation(state -> Floor.shareCell(state) ? 0 : 1) == 0
                ? LaserTag.TAG_REWARD
                : -1 / (1 - discount);
    }

    /** Returns the mean value of the fully observed problem. */
    @Override
    public double upper(Belief<State> belief) {
        return belief.expectation(values::value);
    }
}
