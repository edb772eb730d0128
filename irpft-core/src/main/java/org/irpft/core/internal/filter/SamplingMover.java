package org.irpft.core.internal.filter;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.PomdpBuilder;

/**
 * Moves particles by the problem's sampler. A sampler that draws nothing gives every copy of a state the same successor,
 * so it is called once for them all. The copies then stay one object, which the rest of the step also looks at only once.
 */
final class SamplingMover<S, A> implements Mover<S, A> {
    /** After so many steps in a row that drew, only one step in so many is watched, for watching has a cost. */
    private static final int PATIENCE = 64;

    /** Notes whether it was used. The other methods of a generator are built on these three. */
    private static final class Watched implements UniformRandomProvider {
        final UniformRandomProvider source;
        boolean used;

        Watched(UniformRandomProvider source) {
            this.source = source;
        }

        @Override
        public long nextLong() {
            used = true;
            return source.nextLong();
        }

        @Override
        public int nextInt() {
            used = true;
            return source.nextInt();
        }

        @Override
        public boolean nextBoolean() {
            used = true;
            return source.nextBoolean();
        }
    }

    private final PomdpBuilder.Sampler<S, A, S> sampler;
    private long drawingSteps;

    SamplingMover(PomdpBuilder.Sampler<S, A, S> sampler) {
        this.sampler = sampler;
    }

    @Override
    public void move(Particles<S> prior, int[] parents, A action, UniformRandomProvider random, Object[] into) {
        int i = 0;
        if (drawingSteps < PATIENCE || drawingSteps % PATIENCE == 0) {
            Watched watched = new Watched(random);
            while (i < into.length && !watched.used) {
                int parent = parents[i];
                S next = sampler.sample(prior.state(parent), action, watched);
                do {
                    into[i++] = next;
                } while (!watched.used && i < into.length && parents[i] == parent);
            }
            drawingSteps = watched.used ? drawingSteps : -1;
        }
        drawingSteps++;
        for (; i < into.length; i++) {
            into[i] = sampler.sample(prior.state(parents[i]), action, random);
        }
    }
}
