package org.irpft.core.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * The children of an action, one for each distinct observation, with the number of times that each
 * observation was drawn.
 */
public final class ByObservation<C> {
    private final List<C> children;
    private final Function<C, Object> observationOf;
    /**
     * One entry for each draw, including repeats. Until an observation repeats, this is the list of
     * children itself.
     */
    private List<C> drawn;

    private boolean repeated;
    private @Nullable ListIndex<C> lookup;

    ByObservation(List<C> children, Function<C, Object> observationOf) {
        this.children = children;
        this.observationOf = observationOf;
        drawn = children;
    }

    /**
     * If the observation already has a child, counts another draw of the observation and returns
     * the child. Otherwise returns null.
     */
    public @Nullable C repeat(Object observation) {
        lookup = ListIndex.of(children, lookup);
        C seen = ListIndex.find(observation, children, observationOf, lookup);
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

    /**
     * Draws a child with probability proportional to the number of times that its observation was
     * drawn.
     */
    public C draw(UniformRandomProvider random) {
        return drawn.get(random.nextInt(drawn.size()));
    }
}
