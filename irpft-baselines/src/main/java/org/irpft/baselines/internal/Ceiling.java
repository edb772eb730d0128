package org.irpft.baselines.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.irpft.api.Belief;
import org.irpft.api.ModelException;
import org.irpft.api.Pomdp;
import org.irpft.api.StateValues;
import org.irpft.api.ValueBounds;
import org.irpft.core.toolkit.TreeView;
import org.jspecify.annotations.Nullable;

/** An upper bound on a belief's value: the problem's own, else the mean of its state values, else its largest reward at every step. */
public final class Ceiling<S> {
    private final @Nullable ValueBounds<S> bounds;
    private final @Nullable StateValues<S, ?> values;
    private final double discount;
    private final double largestReward;
    private final boolean guessed;

    /** Bounds for an endless horizon say nothing of a finite one, and are then not used. */
    public Ceiling(Pomdp<S, ?, ?> problem, boolean finiteHorizon, OptionalDouble given) {
        bounds = finiteHorizon ? null : problem.valueBounds().orElse(null);
        values = finiteHorizon ? null : problem.stateValues().orElse(null);
        discount = problem.discount();
        guessed = bounds == null && values == null && given.isEmpty();
        largestReward = Math.max(0, guessed ? Suitability.largestReward(problem) : given.orElse(0));
    }

    public double of(Belief<S> belief, int steps) {
        double value = bounds != null
                ? bounds.upper(belief)
                : values != null
                        ? belief.expectation(values::value)
                        : largestReward * (discount == 1 ? steps : (1 - Math.pow(discount, steps)) / (1 - discount));
        return finite(value, "an upper bound", belief);
    }

    public static double finite(double value, String what, Belief<?> belief) {
        if (!Double.isFinite(value)) {
            throw new ModelException(
                    what + " is " + value + " for a belief with the state " + TreeView.labelOf(belief.state(0)));
        }
        return value;
    }

    public List<String> warnings(String user) {
        return !guessed
                ? List.of()
                : List.of(
                        user + " has no upper bound but the largest reward of random play, " + (float) largestReward
                                + ", which is loose and may be too low; set its key largest-reward, or give the problem state values or value bounds");
    }
}
