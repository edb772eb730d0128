package org.irpft.core.internal.filter;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.irpft.api.Belief;
import org.irpft.api.Health;

/** An agent's belief through one episode. The methods mean what those of {@code ParticleFilter} mean. */
public interface AgentFilter<S, A, O> {
    Belief<S> belief();

    /** Conditions the initial belief on an observation, without a transition. */
    void observeFirst(A action, O observation);

    double update(A action, O observation);

    double end(A action, O observation);

    OptionalDouble entropy();

    double effectiveParticles();

    int depletions();

    Health health();

    OptionalInt distinctParticles();

    List<String> warnings();
}
