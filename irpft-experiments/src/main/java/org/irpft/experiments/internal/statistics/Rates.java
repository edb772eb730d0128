package org.irpft.experiments.internal.statistics;

import org.apache.commons.statistics.distribution.BinomialDistribution;

/** Intervals for the probability of an event. Unlike mean ± t · error, they have a width at a rate of 0 or 1. */
public final class Rates {
    /** The 97.5 % quantile of the standard normal distribution. */
    private static final double Z = 1.959963984540054;

    private static final int BISECTIONS = 60;

    private Rates() {}

    /** Returns the rate with Wilson's score interval. */
    public static Estimate wilson(int events, int trials) {
        if (trials == 0) {
            return Estimate.UNKNOWN;
        }
        double rate = (double) events / trials;
        double centre = (events + Z * Z / 2) / (trials + Z * Z);
        double half = Z * Math.sqrt(events * (1 - rate) + Z * Z / 4) / (trials + Z * Z);
        return new Estimate(
                rate,
                Math.sqrt(rate * (1 - rate) / trials),
                events == 0 ? 0 : centre - half,
                events == trials ? 1 : centre + half);
    }

    /**
     * Returns the first rate minus the second over paired trials, with Tango's score interval.
     *
     * @param onlyFirst the pairs in which only the first trial had the event
     * @param onlySecond the pairs in which only the second trial had the event
     */
    public static Estimate pairedDifference(int onlyFirst, int onlySecond, int pairs) {
        if (pairs == 0) {
            return Estimate.UNKNOWN;
        }
        double difference = (double) (onlyFirst - onlySecond) / pairs;
        double variance = (double) (onlyFirst + onlySecond) / pairs - difference * difference;
        return new Estimate(
                difference,
                Math.sqrt(variance / pairs),
                -upperEnd(onlySecond, onlyFirst, pairs),
                upperEnd(onlyFirst, onlySecond, pairs));
    }

    /** Returns the two-sided p-value of McNemar's exact test that two paired rates are equal. */
    public static double pairedPValue(int onlyFirst, int onlySecond) {
        double tail = BinomialDistribution.of(onlyFirst + onlySecond, 0.5)
                .cumulativeProbability(Math.min(onlyFirst, onlySecond));
        return Math.min(1, 2 * tail);
    }

    /** Finds the greatest difference that the score test does not reject. */
    private static double upperEnd(double onlyFirst, double onlySecond, double pairs) {
        double accepted = (onlyFirst - onlySecond) / pairs;
        double rejected = 1;
        for (int i = 0; i < BISECTIONS; i++) {
            double delta = (accepted + rejected) / 2;
            // The maximum-likelihood probability of "only the second", given the difference, solves a quadratic.
            double linear = (2 * pairs - onlyFirst + onlySecond) * delta - onlyFirst - onlySecond;
            double discriminant = linear * linear + 8 * pairs * onlySecond * delta * (1 - delta);
            double second = (Math.sqrt(Math.max(0, discriminant)) - linear) / (4 * pairs);
            double variance = pairs * (2 * second + delta * (1 - delta));
            if (pairs * delta - (onlyFirst - onlySecond) <= Z * Math.sqrt(variance)) {
                accepted = delta;
            } else {
                rejected = delta;
            }
        }
        return accepted;
    }
}
