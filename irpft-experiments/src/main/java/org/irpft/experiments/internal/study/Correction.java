package org.irpft.experiments.internal.study;

/** How the report corrects its comparisons of planners for their number. */
public enum Correction {
    NONE,
    HOLM,
    BONFERRONI
}
