package org.irpft.experiments.internal.tune;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.irpft.experiments.internal.config.Keys;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.config.Origin;
import org.irpft.experiments.internal.config.Scalars;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.io.Names;
import org.irpft.experiments.internal.study.StudyFile;

/** The values that a key may take in tuning, mapped onto the unit interval. */
public record Range(String key, double low, double high, boolean logarithmic, boolean whole) {
    /** The ranges that are tuned if the user gives none. */
    public static final List<String> DEFAULTS = List.of(
            "search.exploration=0.1:300:log",
            "search.action-widening.k=0.5:10:log",
            "search.action-widening.alpha=0:0.8",
            "search.observation-widening.k=0.5:10:log",
            "search.observation-widening.alpha=0:0.8");

    private static final MathContext DIGITS = new MathContext(3);

    /** Reads {@code KEY=LOW:HIGH} or {@code KEY=LOW:HIGH:log}. */
    public static Range parse(String text) {
        Matcher parts = Pattern.compile("([^=]+)=([^:]+):([^:]+)(:log)?").matcher(text.strip());
        String start = "--range " + Names.shorten(text) + ": ";
        if (!parts.matches()) {
            throw new InputException(start + "expected KEY=LOW:HIGH or KEY=LOW:HIGH:log");
        }
        double[] ends = Stream.of(parts.group(2), parts.group(3))
                .mapToDouble(end -> Scalars.number(end)
                        .map(BigDecimal::doubleValue)
                        .filter(Double::isFinite)
                        .orElseThrow(() -> new InputException(start + "'" + end + "' is not a number")))
                .toArray();
        if (ends[0] >= ends[1] || (parts.group(4) != null && ends[0] <= 0)) {
            throw new InputException(start + "LOW must be below HIGH, and with log above 0");
        }
        return new Range(Keys.normalise(parts.group(1)), ends[0], ends[1], parts.group(4) != null, false);
    }

    Range ofWholeNumbers() {
        return new Range(key, low, high, logarithmic, true);
    }

    /** Returns the value at a fraction of the way from low to high, rounded to about three significant digits. */
    double at(double share) {
        double value = logarithmic ? low * Math.pow(high / low, share) : low + share * (high - low);
        double rounded = whole
                ? Math.rint(value)
                : logarithmic
                        ? new BigDecimal(value).round(DIGITS).doubleValue()
                        : new BigDecimal(value)
                                .setScale(2 - (int) Math.floor(Math.log10(high - low)), RoundingMode.HALF_EVEN)
                                .doubleValue();
        return Math.max(low, Math.min(high, rounded));
    }

    double shareOf(double value) {
        double inside = Math.max(low, Math.min(high, value));
        return logarithmic ? Math.log(inside / low) / Math.log(high / low) : (inside - low) / (high - low);
    }

    StudyFile set(StudyFile file, double value) {
        return file.with(key, new Node.Scalar(Scalars.format(value), new Origin("--range " + key, 0)));
    }
}
