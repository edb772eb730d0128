package org.irpft.core.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** An action's children, each for one observation, and how often each observation was drawn. */
public final class ByObservation<C> {
    private final List<C> children;
    private final Function<C, Object> observationOf;
    /** A child for each draw, repeats included; the list of children itself while none has repeated. */
    private List<C> drawn;

    private boolean repeated;
    private @Nullable Lookup<C> lookup;

    ByObservation(List<C> children, Function<C, Object> observationOf) {
        this.children = children;
        this.observationOf = observationOf;
        drawn = children;
    }

    /** Counts a draw and returns its child, if it has one. */
    public @Nullable C repeat(Object observation) {
        lookup = Lookup.of(children, lookup);
        C seen = Lookup.find(observation, children, observationOf, lookup);
        if (seen != null) {
            drawn = repeated ? drawn : new ArrayList<>(children);
            repeated = true;
            drawn.add(seen);
        }
        return seen;
    }

    /** Adds the child of a new observation. */
    public C add(C child) {
        children.add(child);
        if (repeated) {
            drawn.add(child);
        }
        return child;
    }

    /** A child, as often as its observation was drawn. */
    public C draw(UniformRandomProvider random) {
        return drawn.get(random.nextInt(drawn.size()));
    }
}
