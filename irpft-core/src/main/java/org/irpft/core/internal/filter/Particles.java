package org.irpft.core.internal.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.Text;

/** An immutable, ordered set of equally weighted particles. Adjacent copies of a state share one entry. */
public final class Particles<S> implements Belief<S> {
    private final Object[] states;
    /** For each entry, the number of particles up to and including it. */
    final int[] ends;

    private final double share;
    private final double entropy;

    Particles(Object[] states, int[] ends, double entropy) {
        this.states = states;
        this.ends = ends;
        this.entropy = entropy;
        share = 1.0 / ends[ends.length - 1];
    }

    /** Returns one particle for each state, in this order. */
    public static <S> Particles<S> of(List<S> states) {
        if (states.isEmpty()) {
            throw new IllegalArgumentException("a belief needs at least one particle");
        }
        int[] ends = new int[states.size()];
        Arrays.setAll(ends, i -> i + 1);
        return new Particles<>(states.toArray(), ends, 0);
    }

    /** Returns one particle for each state, and refuses a terminal state. */
    public static <S> Particles<S> live(List<S> states, Pomdp<S, ?, ?> problem) {
        for (S state : states) {
            if (problem.isTerminal(state)) {
                throw new IllegalArgumentException("the belief holds the terminal state " + Text.show(state));
            }
        }
        return of(states);
    }

    /** Returns a single particle. */
    public static <S> Particles<S> only(S state) {
        return new Particles<>(new Object[] {state}, new int[] {1}, 0);
    }

    /** Returns the number of particles, including copies. */
    public int count() {
        return ends[ends.length - 1];
    }

    /** Returns the entropy that information gain starts from, or 0 if the reward has no such term. */
    public double entropy() {
        return entropy;
    }

    Particles<S> withEntropy(double estimate) {
        return estimate == entropy ? this : new Particles<>(states, ends, estimate);
    }

    /** Returns every particle in order, including copies. */
    public List<S> toList() {
        List<S> all = new ArrayList<>(count());
        for (int entry = 0; entry < size(); entry++) {
            while (all.size() < ends[entry]) {
                all.add(state(entry));
            }
        }
        return all;
    }

    @Override
    public int size() {
        return states.length;
    }

    @Override
    @SuppressWarnings("unchecked")
    public S state(int index) {
        return (S) states[index];
    }

    @Override
    public double weight(int index) {
        return copies(index) * share;
    }

    int copies(int entry) {
        return entry == 0 ? ends[0] : ends[entry] - ends[entry - 1];
    }

    @Override
    public S sample(UniformRandomProvider random) {
        return state(sampleEntry(random));
    }

    public int sampleEntry(UniformRandomProvider random) {
        int found = Arrays.binarySearch(ends, random.nextInt(count()) + 1);
        return found >= 0 ? found : -found - 1;
    }

    /**
     * Writes the entry of each particle. It marks where each entry ends and then sums the marks, which avoids dependent
     * memory loads.
     */
    void listEntries(int[] into) {
        Arrays.fill(into, 0, count(), 0);
        for (int entry = 0; entry < size() - 1; entry++) {
            into[ends[entry]] = 1;
        }
        for (int i = 1, entry = 0; i < count(); i++) {
            entry += into[i];
            into[i] = entry;
        }
    }
}
