package org.irpft.core.internal.filter;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;

/**
 * The belief at a search's root, from which each step out of the root draws its own particles. With one draw for the
 * whole search, every value would share that draw's error, however many simulations were made.
 */
public final class RootBelief<S> {
    private final Belief<S> belief;
    private final int count;
    private final Particles<S> first;
    /** Empty if the belief has just the search's particles, which are then used as they are. */
    private final double[] cumulative;

    public RootBelief(LiveBelief<S> live, int count, BeliefModel<S, ?, ?> model, UniformRandomProvider random) {
        belief = live.belief();
        this.count = count;
        Particles<S> drawn = live.draw(count, random);
        first = model.start(drawn);
        cumulative = new double[drawn == belief ? 0 : belief.size()];
        for (int i = 0; i < cumulative.length; i++) {
            cumulative[i] = (i == 0 ? 0 : cumulative[i - 1]) + belief.weight(i);
        }
    }

    /** All of it, for choosing legal actions. */
    public Belief<S> whole() {
        return belief;
    }

    /** One draw, to stand for the root in a tree. */
    public Particles<S> first() {
        return first;
    }

    /** A systematic draw. All share one starting entropy, which shifts every action's value alike. */
    public Particles<S> draw(UniformRandomProvider random) {
        if (cumulative.length == 0) {
            return first;
        }
        Object[] states = new Object[count];
        int[] ends = new int[count];
        double offset = random.nextDouble();
        int entries = 0;
        int previous = -1;
        for (int i = 0; i < count; i++) {
            int found =
                    Arrays.binarySearch(cumulative, Math.max(0, previous), cumulative.length - 1, (i + offset) / count);
            int index = found >= 0 ? found : -found - 1;
            entries += index == previous ? 0 : 1;
            states[entries - 1] = belief.state(index);
            ends[entries - 1] = i + 1;
            previous = index;
        }
        return new Particles<>(Arrays.copyOf(states, entries), Arrays.copyOf(ends, entries), first.entropy());
    }
}
