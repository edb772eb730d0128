package org.irpft.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Decides when a particle filter's statistics deserve a warning, for the agent, the report and the model check alike. */
public final class Warnings {
    private static final double MOST_COLLAPSED_SHARE = 0.4;

    /** Fewer effective or distinct particles than this are too few, if they are also a small share of the particles. */
    private static final double FEW = 10;

    private static final double LEAST_DISTINCT_SHARE = 0.15;
    private static final double LEAST_EFFECTIVE_SHARE = 0.05;

    /**
     * The sample that a nonparametric density estimate needs grows by about this factor with each dimension. The bound
     * 4^(d − 1) lies below the sizes that the table in docs/estimators.md measures, so it reports only clear cases.
     */
    private static final double GROWTH_PER_DIMENSION = 4;

    /** Whether a filter rejuvenates its particles, and whether it could. */
    public enum Rejuvenating {
        /** The problem has no {@code Rejuvenation}. */
        IMPOSSIBLE("Give the problem a Rejuvenation and set filter.rejuvenate: true, or raise filter.particles"),
        OFF(
                "Set filter.rejuvenate: true to use the problem's Rejuvenation (in Java, Agent.Builder.rejuvenate), or raise filter.particles"),
        ON("Rejuvenation is already on, so check that it moves this part of the state, or raise filter.particles"),
        /** Rejuvenation is off, and the problem is not at hand. */
        UNKNOWN("Set filter.rejuvenate: true if the problem has a Rejuvenation, or raise filter.particles");

        private final String advice;

        Rejuvenating(String advice) {
            this.advice = advice;
        }

        public static Rejuvenating of(boolean problemHasIt, boolean switchedOn) {
            return switchedOn ? ON : problemHasIt ? OFF : IMPOSSIBLE;
        }
    }

    /**
     * The statistics of a filter. NaN stands for a value that is not known.
     *
     * @param dimensions the number of the state's coordinates that are not categories; 0 if it is not known
     * @param collapsedShare the share of the updates in which one particle took nearly all the weight
     * @param effective the mean effective sample size
     * @param distinct the number of different values on the axis with the fewest
     */
    public record FilterStatistics(
            int particles, int dimensions, double collapsedShare, double effective, double distinct) {}

    private Warnings() {}

    /**
     * Returns a warning if too many updates had degenerate weights.
     *
     * @param whose such as {@code the search's}
     * @param key the setting that gives more particles
     */
    public static Optional<String> ofCollapse(
            String whose, double collapsedShare, double effectiveParticles, String key) {
        return collapsedShare > MOST_COLLAPSED_SHARE
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "one particle took nearly all the weight in %.0f %% of %s updates (the mean effective sample size is %.1f)."
                                + " With such weight degeneracy the planner acts as if the state were known."
                                + " Raise %s, or give the model more observation noise than the world has",
                        100 * collapsedShare,
                        whose,
                        effectiveParticles,
                        key))
                : Optional.empty();
    }

    /** Returns a warning if resampling has left a filter with very few different values of a static part of the state. */
    public static Optional<String> ofImpoverishment(double distinct, int particles, Rejuvenating rejuvenating) {
        return isImpoverished(distinct, particles)
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "the filter's %d particles ended with %.0f different value(s) of a part of the state that has no transition noise,"
                                + " so the filter is more certain of that part than it should be. %s",
                        particles,
                        distinct,
                        rejuvenating.advice))
                : Optional.empty();
    }

    private static boolean isImpoverished(double distinct, int particles) {
        return distinct < FEW && distinct <= LEAST_DISTINCT_SHARE * particles;
    }

    /**
     * Returns a warning if an entropy that is estimated from this filter's particles cannot be trusted.
     *
     * @param subject what includes the entropy, such as {@code the score}
     */
    public static Optional<String> ofEntropy(String subject, FilterStatistics filter) {
        List<String> reasons = new ArrayList<>();
        double needed = Math.pow(GROWTH_PER_DIMENSION, filter.dimensions() - 1);
        if (filter.particles() < needed) {
            reasons.add(String.format(
                    Locale.ROOT,
                    "a nonparametric estimate in %d dimensions needs at least %s particles, and the filter has %d",
                    filter.dimensions(),
                    String.format(Locale.ROOT, needed < 1e7 ? "%.0f" : "%.0e", needed),
                    filter.particles()));
        }
        if (isImpoverished(filter.distinct(), filter.particles())
                || (filter.distinct() < needed && filter.distinct() <= LEAST_DISTINCT_SHARE * filter.particles())) {
            reasons.add(String.format(
                    Locale.ROOT,
                    "resampling left only %.0f distinct value(s) of a static part of the state",
                    filter.distinct()));
        }
        if (filter.collapsedShare() > MOST_COLLAPSED_SHARE
                || (filter.effective() < FEW && filter.effective() <= LEAST_EFFECTIVE_SHARE * filter.particles())) {
            reasons.add(String.format(
                    Locale.ROOT,
                    "the mean effective sample size is only %.1f of %d",
                    filter.effective(),
                    filter.particles()));
        }
        return reasons.isEmpty()
                ? Optional.empty()
                : Optional.of(subject
                        + " is unreliable, because it includes an entropy that is estimated from too few particles: "
                        + String.join("; ", reasons)
                        + ". The estimate then saturates or falls far below the true entropy, so a filter that degenerates earns reward. "
                        + (needed > Limits.PARTICLES
                                ? "No allowed number of particles is enough: use"
                                : "Raise filter.particles, or use")
                        + " the estimator exact, if the problem has a tabular or a Gaussian model");
    }
}
