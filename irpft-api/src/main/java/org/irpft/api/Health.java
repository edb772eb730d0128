package org.irpft.api;

/**
 * How evenly the observations of some belief updates spread their weight over the particles. Immutable.
 *
 * <p>An update's effective particles are 1 / Σw². It has collapsed if they are under 1.2, for one particle then has about
 * nine tenths of the weight. Whatever that particle holds, observed or not, then passes for known.
 */
public final class Health {
    /** That of no updates. */
    public static final Health UNKNOWN = new Health(0, 0, 0);

    /** An update with fewer effective particles has collapsed. */
    public static final double COLLAPSED_BELOW = 1.2;

    private final long updates;
    private final double sumOfEffectiveParticles;
    private final long collapses;

    private Health(long updates, double sumOfEffectiveParticles, long collapses) {
        this.updates = updates;
        this.sumOfEffectiveParticles = sumOfEffectiveParticles;
        this.collapses = collapses;
    }

    /** That of so many updates, of which so many collapsed. */
    public static Health of(long updates, double sumOfEffectiveParticles, long collapses) {
        if (collapses < 0 || collapses > updates || !(sumOfEffectiveParticles >= 0)) {
            throw new IllegalArgumentException(updates + " updates cannot have " + collapses + " collapses and "
                    + sumOfEffectiveParticles + " effective particles");
        }
        return new Health(updates, sumOfEffectiveParticles, collapses);
    }

    /** That of these updates and the other's. */
    public Health plus(Health other) {
        return new Health(
                updates + other.updates,
                sumOfEffectiveParticles + other.sumOfEffectiveParticles,
                collapses + other.collapses);
    }

    /** The mean over the updates; NaN if there were none. */
    public double effectiveParticles() {
        return sumOfEffectiveParticles / (double) updates;
    }

    /** The share of the updates that collapsed; NaN if there were none. */
    public double collapsedShare() {
        return (double) collapses / (double) updates;
    }
}
