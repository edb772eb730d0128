package org.irpft.core.internal.filter;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.irpft.api.GaussianMotion;
import org.irpft.api.Pomdp;
import org.irpft.core.internal.Model;
import org.jspecify.annotations.Nullable;

/** Finds the moves that draw nothing. They give every copy of a state one successor, so each entry of a belief is moved only once. */
final class ExactMover<S, A> {
    /** After so many steps in a row that drew, only one step in so many is tried, for a failed try wastes a call. */
    private static final int PATIENCE = 64;

    /** Notes whether it was used. What it gives is thrown away, so a try leaves the search's own stream as it was. */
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

    /** The successor of each entry; null if the move draws, or was not tried. */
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
