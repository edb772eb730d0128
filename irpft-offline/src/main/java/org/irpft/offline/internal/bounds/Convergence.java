package org.irpft.offline.internal.bounds;

import org.irpft.offline.internal.model.SparseModel;

/** Decides when the sweeps that compute a first bound end. The search improves that bound later, so it need not be exact. */
final class Convergence {
    /** The sweeps end when all further sweeps could move a value by at most this share of its size. */
    private static final double TOLERANCE = 1e-4;

    /** With a discount very near 1, trials are a better use of the time than more sweeps. */
    private static final int MOST_SWEEPS = 5000;

    private final SparseModel model;
    private int sweeps;
    private boolean moved = true;

    Convergence(SparseModel model) {
        this.model = model;
    }

    /** Returns whether another sweep should be made, and starts it. */
    boolean needsSweep() {
        boolean needed = moved && sweeps++ < MOST_SWEEPS;
        moved = false;
        return needed;
    }

    /** Returns the index to visit at a step of the sweep. The direction alternates, so that values spread quickly both ways. */
    int order(int step, int count) {
        return sweeps % 2 == 0 ? step : count - 1 - step;
    }

    void note(double before, double after) {
        double size = Math.max(Math.abs(after), TOLERANCE * model.valueScale);
        moved |= Math.abs(after - before) > TOLERANCE * (1 - model.discount) * size;
    }
}
