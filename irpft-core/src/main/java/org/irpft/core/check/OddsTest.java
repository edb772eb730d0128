package org.irpft.core.check;

import java.util.List;

/**
 * A two-sample test of densities that needs no coordinates. Among equally many draws from p and
 * from q, a value x came from p with probability p(x) / (p(x) + q(x)). The test compares this
 * probability with the observed frequency. It cannot detect a wrong constant factor that both
 * densities share.
 */
final class OddsTest {
    private static final int BINS = 4;

    private final double[] residuals = new double[BINS];
    private final double[] variances = new double[BINS];

    private OddsTest() {}

    static <X> void run(
            ConditionalDistribution<X> first,
            List<ConditionalDistribution.Draw<X>> draws,
            ConditionalDistribution<X> second) {
        OddsTest test = new OddsTest();
        draws.forEach(draw -> test.add(1, second.logDensity().applyAsDouble(draw.value()) - draw.logDensity()));
        second.draw(draws.size())
                .forEach(draw ->
                        test.add(0, draw.logDensity() - first.logDensity().applyAsDouble(draw.value())));
        for (int bin = 0; bin < BINS; bin++) {
            // The added variance protects against bins with so few draws that the normal
            // approximation fails.
            if (Math.abs(test.residuals[bin]) > VolumeTest.STANDARD_ERRORS * Math.sqrt(test.variances[bin] + 4)) {
                throw first.disagreement("the draws under this condition and the draws one step later overlap more, or "
                        + "less, than the density says");
            }
        }
    }

    private void add(int fromFirst, double logOddsOfSecond) {
        double probability = 1 / (1 + Math.exp(logOddsOfSecond));
        int bin = Math.min(BINS - 1, (int) (probability * BINS));
        residuals[bin] += fromFirst - probability;
        variances[bin] += probability * (1 - probability);
    }
}
