package org.irpft.api;

/**
 * Statistics of weight degeneracy over a number of particle filter updates. Use these statistics to
 * judge whether a filter or a search has enough particles. Instances are immutable.
 *
 * <p>The effective sample size of an update is 1 / Σᵢ wᵢ², where wᵢ are the normalised weights
 * after the observation. An update is degenerate, or <em>collapsed</em>, if its effective sample
 * size is below 1.2. One particle then has at least about 90 % of the weight, so the planner acts
 * as if the whole state were known, including the parts that were not observed.
 */
public final class Health {
    /** The statistics of zero updates. */
    public static final Health UNKNOWN = new Health(0, 0, 0);

    /** The effective sample size below which an update counts as degenerate. */
    public static final double COLLAPSED_BELOW = 1.2;

    private final long updates;
    private final double sumOfEffectiveParticles;
    private final long collapses;

    private Health(long updates, double sumOfEffectiveParticles, long collapses) {
        this.updates = updates;
        this.sumOfEffectiveParticles = sumOfEffectiveParticles;
        this.collapses = collapses;
    }

    /**
     * Returns the statistics with the given totals.
     *
     * @param updates the number of updates
     * @param sumOfEffectiveParticles the sum of the effective sample sizes of the updates
     * @param collapses the number of degenerate updates
     * @throws IllegalArgumentException if the sum is negative or NaN, or {@code collapses} is not
     *     from 0 to {@code updates}
     */
    public static Health of(long updates, double sumOfEffectiveParticles, long collapses) {
        if (collapses < 0 || collapses > updates || !(sumOfEffectiveParticles >= 0)) {
            throw new IllegalArgumentException(updates + " updates cannot have " + collapses
                    + " degenerate updates and effective sample sizes that sum to " + sumOfEffectiveParticles);
        }
        return new Health(updates, sumOfEffectiveParticles, collapses);
    }

    /**
     * Returns the combined statistics of the updates of this object and the updates of {@code
     * other}.
     */
    public Health plus(Health other) {
        return new Health(
                updates + other.updates,
                sumOfEffectiveParticles + other.sumOfEffectiveParticles,
                collapses + other.collapses);
    }

    /** Returns the mean effective sample size of the updates, or NaN if there were no updates. */
    public double effectiveParticles() {
        return sumOfEffectiveParticles / (double) updates;
    }

    /**
     * Returns the fraction of the updates that were degenerate, or NaN if there were no updates.
     */
    public double collapsedShare() {
        return (double) collapses / (double) updates;
    }
}
