package org.irpft.core;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.irpft.api.Belief;
import org.irpft.api.Health;
import org.irpft.core.internal.filter.AgentFilter;

/** Lets an agent use a {@link ParticleFilter}, whose public type cannot implement an internal interface. */
record ParticleAgentFilter<S, A, O>(ParticleFilter<S, A, O> filter) implements AgentFilter<S, A, O> {
    @Override
    public Belief<S> belief() {
        return filter.belief();
    }

    @Override
    public void observeFirst(A action, O observation) {
        filter.observeFirst(action, observation);
    }

    @Override
    public double update(A action, O observation) {
        return filter.update(action, observation);
    }

    @Override
    public double end(A action, O observation) {
        return filter.end(action, observation);
    }

    @Override
    public OptionalDouble entropy() {
        return filter.entropy();
    }

    @Override
    public double effectiveParticles() {
        return filter.effectiveParticles();
    }

    @Override
    public int depletions() {
        return filter.depletions();
    }

    @Override
    public Health health() {
        return filter.health();
    }

    @Override
    public OptionalInt distinctParticles() {
        return filter.distinctParticles();
    }

    @Override
    public List<String> warnings() {
        return filter.warnings();
    }
}
