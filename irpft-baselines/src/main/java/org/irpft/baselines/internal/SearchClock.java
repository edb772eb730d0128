package org.irpft.baselines.internal;

import org.irpft.core.toolkit.Budget;

/** Ends a search in the middle of an expansion or a rollout, when its time is up or its thread is interrupted. */
public final class SearchClock {
    /** Asking the meter costs about a tenth of a cheap model's step, so it is asked only after this many steps. */
    private static final int MOVES_PER_CHECK = 8;

    /** Unwinds the work in progress. The planner catches it, discards that work, and answers from the rest of its tree. */
    public static final class OutOfTime extends RuntimeException {
        private static final long serialVersionUID = 1;

        private OutOfTime() {
            super(null, null, false, false);
        }
    }

    private Budget.Meter meter = (simulations, updates) -> false;
    private int moves;

    /** Watches the time limits of this meter. Its limits on simulations and updates are left to the planner. */
    public void start(Budget.Meter started) {
        meter = started;
        moves = 0;
    }

    /** Stops watching, so that the tree can be read after the search. */
    public void stop() {
        meter = (simulations, updates) -> false;
    }

    /** Throws {@link OutOfTime} if the search must end. */
    public void check() {
        if (meter.isSpent(0, 0)) {
            throw new OutOfTime();
        }
    }

    /** Counts one call of the model, and checks the time after every few calls. */
    public void countMove() {
        if (++moves == MOVES_PER_CHECK) {
            moves = 0;
            check();
        }
    }
}
