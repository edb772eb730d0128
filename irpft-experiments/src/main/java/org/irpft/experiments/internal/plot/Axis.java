package org.irpft.experiments.internal.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The range of an axis, with its labelled ticks. The ticks of a numeric axis are 1, 2 or 5 times a power of ten apart. */
record Axis(double low, double high, boolean logarithmic, List<Tick> ticks) {
    /** The share of the data's range that is left free at each end. */
    private static final double MARGIN = 0.06;

    /** Values whose relative difference is smaller than this differ by rounding alone. */
    private static final double RESOLUTION = 1e-12;

    /** A label that would be longer than this is written with an exponent, if that is shorter. */
    private static final int LONGEST_PLAIN_LABEL = 7;

    record Tick(double value, String label) {}

    /** An interval of values. Its ends are halved before they are added, so that no finite range overflows. */
    record Range(double low, double high) {
        double middle() {
            return low / 2 + high / 2;
        }

        double halfWidth() {
            return high / 2 - low / 2;
        }

        Range withHalfWidth(double half) {
            return new Range(Math.max(-Double.MAX_VALUE, middle() - half), Math.min(Double.MAX_VALUE, middle() + half));
        }

        boolean isPoint() {
            return halfWidth() <= Math.max(Double.MIN_NORMAL, RESOLUTION * Math.abs(middle()));
        }

        /** Adds the margins. A single value gets a tenth of its size on each side, and zero gets 1. */
        Range padded() {
            double size = Math.abs(middle());
            return withHalfWidth(!isPoint() ? (1 + 2 * MARGIN) * halfWidth() : size > 1e-300 ? size / 10 : 1);
        }
    }

    /**
     * A linear axis over exactly this range.
     *
     * @param intervals the most intervals between ticks that there is room for
     * @param whole whether only whole numbers are labelled
     */
    static Axis linear(Range range, int intervals, boolean whole) {
        BigDecimal step = roundStep(Math.max(whole ? 1 : 0, range.halfWidth() / intervals * 2));
        List<BigDecimal> values = new ArrayList<>();
        BigDecimal first = BigDecimal.valueOf(range.low())
                .divide(step, 0, RoundingMode.CEILING)
                .multiply(step);
        for (BigDecimal value = first; value.doubleValue() <= range.high(); value = value.add(step)) {
            values.add(value);
        }
        return new Axis(range.low(), range.high(), false, labelled(values));
    }

    /** A logarithmic axis around positive data. Over up to three decades, 2 and 5 times a power of ten are labelled too. */
    static Axis logarithmic(Range data) {
        Range exponents = new Range(Math.log10(data.low()), Math.log10(data.high())).padded();
        double decades = 2 * exponents.halfWidth();
        int stride = (int) Math.ceil(decades / 7);
        List<BigDecimal> values = new ArrayList<>();
        for (int power = (int) Math.floor(exponents.low()); power <= exponents.high(); power += stride) {
            for (int factor : decades <= 3 ? List.of(1, 2, 5) : List.of(1)) {
                double exponent = power + Math.log10(factor);
                if (exponent >= exponents.low() && exponent <= exponents.high()) {
                    values.add(BigDecimal.valueOf(factor).scaleByPowerOfTen(power));
                }
            }
        }
        return new Axis(Math.pow(10, exponents.low()), Math.pow(10, exponents.high()), true, labelled(values));
    }

    /** An axis on which the names stand at 0, 1, 2, …. */
    static Axis categories(List<String> names) {
        return new Axis(
                -0.5,
                names.size() - 0.5,
                false,
                IntStream.range(0, names.size())
                        .mapToObj(index -> new Tick(index, names.get(index)))
                        .toList());
    }

    /** Returns where a value lies, from 0 at the low end to 1 at the high end. */
    double fraction(double value) {
        return logarithmic
                ? (Math.log(value) - Math.log(low)) / (Math.log(high) - Math.log(low))
                : (value / 2 - low / 2) / (high / 2 - low / 2);
    }

    private static BigDecimal roundStep(double least) {
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(least)));
        return IntStream.of(1, 2, 5)
                .mapToObj(factor -> power.multiply(BigDecimal.valueOf(factor)))
                .filter(step -> step.doubleValue() >= least)
                .findFirst()
                .orElse(power.scaleByPowerOfTen(1));
    }

    /** Labels are exact decimals, so that neighbouring ticks never read the same. */
    private static List<Tick> labelled(List<BigDecimal> values) {
        int plain = values.stream()
                .mapToInt(value -> plain(value.abs()).length())
                .max()
                .orElse(0);
        boolean exponents = plain > LONGEST_PLAIN_LABEL
                && values.stream().allMatch(value -> scientific(value.abs()).length() < plain);
        return values.stream()
                .map(value -> new Tick(
                        value.doubleValue(),
                        (value.signum() < 0 ? "−" : "") + (exponents ? scientific(value.abs()) : plain(value.abs()))))
                .toList();
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }

    private static String scientific(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        return value.signum() == 0 ? "0" : plain(value.scaleByPowerOfTen(-exponent)) + "e" + exponent;
    }
}
