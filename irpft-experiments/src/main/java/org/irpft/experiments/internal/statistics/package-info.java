/** Estimates and confidence intervals, as pure functions of numbers. docs/comparing.md has the formulas. */
@NullMarked
package org.irpft.experiments.internal.statistics;

import org.jspecify.annotations.NullMarked;
