package org.irpft.offline;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * An interval that is proved to contain an optimal value. It is not a confidence interval.
 *
 * @since 0.3.0
 */
public record ValueInterval(double lower, double upper) {
    private static final int FEWEST_DIGITS = 6;
    private static final int MOST_DIGITS = 17;
    private static final int DIGITS_OF_GAP = 4;

    /** Returns upper − lower. */
    public double gap() {
        return upper - lower;
    }

    /** Returns the lower end as a decimal, rounded down, with enough digits to show the gap. */
    public String lowerText() {
        return text(lower, RoundingMode.FLOOR);
    }

    /** Returns the upper end as a decimal, rounded up, with enough digits to show the gap. */
    public String upperText() {
        return text(upper, RoundingMode.CEILING);
    }

    private String text(double end, RoundingMode outward) {
        double magnitude = Math.max(Math.abs(lower), Math.abs(upper));
        if (magnitude == 0) {
            return "0";
        }
        int leading = (int) Math.floor(Math.log10(magnitude));
        double digits = leading - Math.floor(Math.log10(Math.max(0, gap()))) + DIGITS_OF_GAP;
        int decimals = (int) Math.max(FEWEST_DIGITS, Math.min(MOST_DIGITS, digits)) - leading - 1;
        BigDecimal rounded = new BigDecimal(end).setScale(decimals, outward);
        return Math.abs(leading) <= 20 ? rounded.toPlainString() : rounded.toString();
    }
}
