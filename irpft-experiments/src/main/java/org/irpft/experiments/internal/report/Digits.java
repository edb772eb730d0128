package org.irpft.experiments.internal.report;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes finite numbers for people, with their significant digits at any scale. */
final class Digits {
    /** Numbers from 10⁻⁴ to below 10⁹ are written without an exponent. */
    private static final int LEAST_PLAIN_EXPONENT = -4;

    private static final int GREATEST_PLAIN_EXPONENT = 8;

    private Digits() {}

    /** Returns ⌊log₁₀ |value|⌋, or 0 for zero. */
    static int exponent(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value);
        return value == 0 ? 0 : decimal.precision() - decimal.scale() - 1;
    }

    /** Writes a number with so many significant digits. Without an exponent, the whole part keeps all its digits. */
    static String significant(double value, int digits) {
        return value == 0 ? "0" : rounded(value, exponent(value) - digits + 1, exponent(value));
    }

    /**
     * Writes a number whose last digit stands for 10^lastPlace.
     *
     * @param exponent the power of ten to write it with, if that power is too large or too small for plain digits
     */
    static String rounded(double value, int lastPlace, int exponent) {
        boolean plain = exponent >= LEAST_PLAIN_EXPONENT && exponent <= GREATEST_PLAIN_EXPONENT;
        int shift = plain ? 0 : exponent;
        return BigDecimal.valueOf(value)
                        .scaleByPowerOfTen(-shift)
                        .setScale(Math.max(0, shift - lastPlace), RoundingMode.HALF_UP)
                        .toPlainString()
                + (plain ? "" : "e" + exponent);
    }
}
