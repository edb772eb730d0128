package org.irpft.core.check;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.irpft.api.ModelException;

/** Tests whether sampled errors have mean 0 and a stated covariance. It assumes nothing else of their distribution. */
final class MomentTest {
    /** The test makes thousands of comparisons, and a product of two errors is skewed, so the limit is high. */
    private static final double STANDARD_ERRORS = 7;

    /** An error this small comes from rounding on an axis that has no noise. */
    private static final double ROUNDING = 1e-9;

    private MomentTest() {}

    /** Throws a {@link ModelException} that names the first moment that disagrees. */
    static void run(String what, List<double[]> errors, double[][] covariance, IntFunction<String> names) {
        for (int row = 0; row < covariance.length; row++) {
            int axis = row;
            compare(what, errors, error -> error[axis], 0, ROUNDING, () -> "the mean error of " + names.apply(axis));
            for (int column = 0; column <= row; column++) {
                int other = column;
                compare(
                        what,
                        errors,
                        error -> error[axis] * error[other],
                        covariance[axis][other],
                        ROUNDING * (ROUNDING + Math.sqrt(covariance[axis][axis]) + Math.sqrt(covariance[other][other])),
                        () -> axis == other
                                ? "the variance of " + names.apply(axis)
                                : "the covariance of " + names.apply(other) + " and " + names.apply(axis));
            }
        }
    }

    private static void compare(
            String what,
            List<double[]> errors,
            ToDoubleFunction<double[]> statistic,
            double stated,
            double rounding,
            Supplier<String> name) {
        double sum = 0;
        double squares = 0;
        for (double[] error : errors) {
            double gap = statistic.applyAsDouble(error) - stated;
            sum += gap;
            squares += gap * gap;
        }
        double meanGap = sum / errors.size();
        double standardError = Math.sqrt(Math.max(0, squares / errors.size() - meanGap * meanGap) / errors.size());
        if (Math.abs(meanGap) > STANDARD_ERRORS * standardError + rounding) {
            throw new ModelException(String.format(
                    Locale.ROOT,
                    "%s disagree: in %d draws %s is %.4g, but the description says %.4g",
                    what,
                    errors.size(),
                    name.get(),
                    stated + meanGap,
                    stated));
        }
    }
}
