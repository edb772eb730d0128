package org.irpft.core.parts;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.SetUp;
import org.irpft.api.StateValues;
import org.irpft.api.internal.ContractViolation;
import org.irpft.core.toolkit.Capabilities;
import org.irpft.core.toolkit.Simulator;

/** Values a belief by Σ b(s) V(s), where V is the value of the fully observed problem. */
record StateValueLeaf<S, A>(StateValues<S, A> values) implements Leaf<S, A> {
    @Override
    public double value(Belief<S> belief, int steps, Simulator<S, A> simulator, UniformRandomProvider random) {
        double value = belief.expectation(values::value);
        if (!Double.isFinite(value)) {
            throw ContractViolation.returned("StateValues.value", value, "a belief with the state", belief.state(0));
        }
        return value;
    }

    @Override
    public void prepare(SetUp setUp) {
        Capabilities.prepare(values, setUp);
    }
}
