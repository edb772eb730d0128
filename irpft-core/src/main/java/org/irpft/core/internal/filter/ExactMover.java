package org.irpft.core.internal.filter;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.irpft.api.GaussianMotion;
import org.irpft.api.Pomdp;
import org.irpft.core.internal.Model;
import org.jspecify.annotations.Nullable;

/**
 * Detects deterministic transitions. They give all copies of a state the same successor, so each entry of a belief is
 * moved only once.
 */
final class ExactMover<S, A> {
    /**
     * After this many random transitions in a row, only one step in this many is tested, because a failed test wastes a
     * call.
     */
    private static final int PATIENCE = 64;

    /**
     * A generator that records whether it was used. Its numbers are discarded, so a test does not change the search's
     * own stream.
     */
    private static final class DrawDetector implements UniformRandomProvider {
        private final UniformRandomProvider source = new SplitMix64(0L);
        boolean used;

        @Override
        public long nextLong() {
            used = true;
            return source.nextLong();
        }
    }

    private final Pomdp<S, A, ?> problem;
    private final boolean alwaysDraws;
    private final DrawDetector detector = new DrawDetector();
    private long drawingSteps;

    ExactMover(Pomdp<S, A, ?> problem) {
        this.problem = problem;
        alwaysDraws = problem.transitionDensity().orElse(null) instanceof GaussianMotion;
    }

    /** Returns the successor of each entry, or null if the transition is random or was not tested. */
    Object @Nullable [] move(Particles<S> prior, A action) {
        if (alwaysDraws || (drawingSteps++ >= PATIENCE && drawingSteps % PATIENCE != 0)) {
            return null;
        }
        Object[] moved = new Object[prior.size()];
        detector.used = false;
        for (int entry = 0; entry < moved.length; entry++) {
            moved[entry] = Model.nextState(problem, prior.state(entry), action, detector);
            if (detector.used) {
                return null;
            }
        }
        drawingSteps = 0;
        return moved;
    }
}
