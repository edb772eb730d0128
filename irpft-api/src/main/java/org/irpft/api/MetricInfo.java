package org.irpft.api;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;

/**
 * What a report must know of a {@link Metric}. A results folder stores it, so that a report needs no plugin.
 *
 * @param name the metric's column in {@code episodes.csv}: a letter, and then letters, digits, {@code _} and {@code -}
 * @param kind how the values of the episodes are summarised
 * @param level for {@link Kind#CVAR}, the fraction α of the episodes that count, with 0 &lt; α ≤ 1; otherwise 1
 * @param better the direction in which the metric improves
 * @since 0.3.0
 */
public record MetricInfo(String name, Kind kind, double level, Better better) implements Serializable {
    /** How the values of the episodes are summarised. */
    public enum Kind {
        /** Each value is 0 or 1, and the summary is the fraction of ones. */
        RATE,
        /** The summary is the mean. */
        MEAN,
        /**
         * The summary is the conditional value at risk: the mean of the worst fraction α of the values. The worst values
         * are the lowest if higher is better, and otherwise the highest.
         */
        CVAR
    }

    /** The direction in which a metric improves. */
    public enum Better {
        /** Higher values are better, as for success. */
        HIGHER,
        /** Lower values are better, as for collisions and errors. */
        LOWER
    }

    /** Refuses a name that cannot be a column, and a level that does not suit the kind. */
    public MetricInfo {
        requireNonNull(kind, "kind");
        requireNonNull(better, "better");
        if (!name.matches("[A-Za-z][A-Za-z0-9_-]*")) {
            throw new IllegalArgumentException("the metric's name '" + name
                    + "' must start with a letter, and hold only letters, digits, - and _");
        }
        if (kind == Kind.CVAR && !(level > 0 && level <= 1)) {
            throw new IllegalArgumentException("level must be above 0 and at most 1, but is " + level);
        }
        if (kind != Kind.CVAR && level != 1) {
            throw new IllegalArgumentException("a rate or a mean counts all episodes, so its level must be 1");
        }
    }

    /** Describes a metric whose values are 0 or 1. */
    public static MetricInfo rate(String name, Better better) {
        return new MetricInfo(name, Kind.RATE, 1, better);
    }

    /** Describes a metric that is summarised by its mean. */
    public static MetricInfo mean(String name, Better better) {
        return new MetricInfo(name, Kind.MEAN, 1, better);
    }

    /** Describes a metric that is summarised by the mean of its worst fraction {@code level} of the episodes. */
    public static MetricInfo cvar(String name, double level, Better better) {
        return new MetricInfo(name, Kind.CVAR, level, better);
    }

    /** Returns whether higher values are better. */
    public boolean higherIsBetter() {
        return better == Better.HIGHER;
    }
}
