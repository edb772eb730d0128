package org.irpft.experiments.internal.results;

import java.util.function.ToDoubleFunction;

/** Receives the recorded steps one at a time, so that they need not fit in memory. */
@FunctionalInterface
public interface StepVisitor {
    /** Receives a step. The function gives its number in a named column, or NaN, and is valid only during this call. */
    void visit(int variant, int episode, int step, ToDoubleFunction<String> numbers);
}
