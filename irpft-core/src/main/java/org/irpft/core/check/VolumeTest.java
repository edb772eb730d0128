package org.irpft.core.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.irpft.api.internal.Text;

/**
 * Tests a sampler against its density q. If the draws follow q, the expectation of 1(x in B) / q(x)
 * is the volume of the box B. This identity tests both the shape of q and its normalising constant.
 *
 * <p>The draws are first split into strata by their discrete parts. A real value that recurs, for
 * example at a clipped boundary, counts as a discrete part (an atom). A stratum with no continuous
 * part is a single outcome, whose frequency is compared with its probability mass.
 */
final class VolumeTest {
    static final double STANDARD_ERRORS = 6;

    /**
     * The limit on the number of draws times the KL divergence of a frequency from its mass. By the
     * Chernoff bound, a correct model exceeds the limit with probability below e⁻²⁴.
     */
    private static final double DIVERGENCE_LIMIT = 24;

    private static final int RECURRENCES_OF_AN_ATOM = 8;
    private static final int SMALLEST_STRATUM = 400;
    private static final double LEAST_EFFECTIVE_SIZE = 100;
    private static final double SLACK = 0.02;

    @SuppressWarnings("ArrayRecordComponent") // Points are never compared.
    private record Point(double[] position, double logDensity, Object value) {}

    private final ConditionalDistribution<?> conditional;
    private final int draws;

    private VolumeTest(ConditionalDistribution<?> conditional, int draws) {
        this.conditional = conditional;
        this.draws = draws;
    }

    /**
     * Throws if the sampler and the density disagree. Otherwise returns whether more than half of
     * the draws could be tested.
     */
    static <X> boolean run(
            ConditionalDistribution<X> conditional,
            List<ConditionalDistribution.Draw<X>> draws,
            Function<X, Contents> view) {
        VolumeTest test = new VolumeTest(conditional, draws.size());
        int tested = 0;
        for (List<Point> stratum : strata(draws, view)) {
            tested += test.stratum(stratum) ? stratum.size() : 0;
        }
        return 2 * tested > draws.size();
    }

    private static <X> Collection<List<Point>> strata(
            List<ConditionalDistribution.Draw<X>> draws, Function<X, Contents> view) {
        List<Contents> contents =
                draws.stream().map(draw -> view.apply(draw.value())).toList();
        Map<Double, Integer> recurrences = new HashMap<>();
        contents.forEach(parts -> parts.numbers().forEach(number -> recurrences.merge(number, 1, Integer::sum)));
        Map<List<Object>, List<Point>> strata = new LinkedHashMap<>();
        for (int i = 0; i < draws.size(); i++) {
            List<Object> key = new ArrayList<>(contents.get(i).tokens());
            DoubleStream.Builder free = DoubleStream.builder();
            for (Double number : contents.get(i).numbers()) {
                boolean atom =
                        recurrences.getOrDefault(number, 0) >= RECURRENCES_OF_AN_ATOM || number == Math.rint(number);
                key.add(atom ? number : "free");
                if (!atom) {
                    free.add(number);
                }
            }
            strata.computeIfAbsent(key, unused -> new ArrayList<>())
                    .add(new Point(
                            free.build().toArray(),
                            draws.get(i).logDensity(),
                            draws.get(i).value()));
        }
        return strata.values();
    }

    private boolean stratum(List<Point> points) {
        if (points.get(0).position().length == 0) {
            return frequency(points);
        }
        // On a lattice, values that are too rare to be recognised as atoms still recur. Such values
        // have a mass and not a density, so the volume test does not apply.
        if (points.size() < SMALLEST_STRATUM
                || points.stream()
                                .mapToDouble(point -> point.position()[0])
                                .distinct()
                                .count()
                        < 0.95 * points.size()) {
            return false;
        }
        // The boxes are chosen from a quarter of the draws and tested on the other draws, which
        // keeps the test unbiased.
        List<double[]> pilot = points.subList(0, points.size() / 4).stream()
                .map(Point::position)
                .toList();
        List<Point> rest = points.subList(pilot.size(), points.size());
        Box wide = Box.betweenQuantiles(pilot, 0.05, 0.95);
        if (!wide.isFilledBy(rest.stream().map(Point::position).toList())) {
            return false;
        }
        double share = (double) points.size() / draws / rest.size();
        boolean tested = volume(wide, rest, share);
        tested |= volume(Box.betweenQuantiles(pilot, 0.3, 0.7), rest, share);
        for (Box half : wide.halves()) {
            tested |= volume(half, rest, share);
        }
        return tested;
    }

    private boolean frequency(List<Point> points) {
        Point point = points.get(0);
        if (points.stream().anyMatch(other -> other.logDensity() != point.logDensity())) {
            return false;
        }
        double seen = (double) points.size() / draws;
        double mass = Math.exp(point.logDensity());
        double divergence = seen * Math.log(seen / mass)
                + (seen < 1 ? (1 - seen) * Math.log((1 - seen) / Math.max(0, 1 - mass)) : 0);
        // With very many outcomes, every single draw is improbable, so only an outcome that recurs
        // counts as evidence.
        if (mass > 1 + 1e-9 || (points.size() >= RECURRENCES_OF_AN_ATOM && draws * divergence > DIVERGENCE_LIMIT)) {
            throw conditional.disagreement(String.format(
                    Locale.ROOT,
                    "exactly %s came up in %.1f %% of %d draws, but the density gives it %.4g",
                    Text.show(point.value()),
                    100 * seen,
                    draws,
                    mass));
        }
        return true;
    }

    private boolean volume(Box box, List<Point> points, double sharePerPoint) {
        double logVolume = box.logVolume();
        double sum = 0;
        double squares = 0;
        for (Point point : points) {
            if (box.contains(point.position())) {
                double term = sharePerPoint * Math.exp(-point.logDensity() - logVolume);
                sum += term;
                squares += term * term;
            }
        }
        if (sum * sum < LEAST_EFFECTIVE_SIZE * squares || sum == 0) {
            return false;
        }
        double relativeError = Math.sqrt(Math.max(0, squares / (sum * sum) - 1.0 / draws));
        if (!(Math.abs(Math.log(sum)) <= STANDARD_ERRORS * relativeError + SLACK)) {
            throw conditional.disagreement(String.format(
                    Locale.ROOT,
                    "draws fall in %s %.3g times as often as the density says; look for a variance "
                            + "used as a standard deviation, or a missing normalising constant",
                    box,
                    sum));
        }
        return true;
    }
}
